import { Deflate, Inflate } from "pako";
import { checkFileSize } from "../../limits.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { concatenate } from "./decode-text.ts";
import { checkUnpackedSize, LARGEST_UNMEASURED } from "./gzip-size.ts";

export interface Unpacked {
  readonly bytes: Uint8Array;
  /** If the data is cut short or corrupt, why; the bytes are then those before that place. */
  readonly damage: string | null;
}

const PIECE_BYTES = 1 << 16;
/** zlib's status for input that ends before its stream does. */
const BUFFER_ERROR = -5;

/**
 * Reads every member of a gzip file, as Regina's censuses have several. Large data is first only measured, so that a
 * file past the limit is refused without filling memory.
 */
export function gunzip(packed: Uint8Array, progress?: ProgressTracker): Unpacked {
  const chunks: Uint8Array[] = [];
  const { length, damage } = inflate(packed, progress, (chunk, position) => {
    if (position >= LARGEST_UNMEASURED) return;
    chunks.push(chunk);
    if (position + chunk.length >= LARGEST_UNMEASURED) checkUnpackedSize(packed);
  });
  if (length <= LARGEST_UNMEASURED) return { bytes: concatenate(chunks, length), damage };
  chunks.length = 0;
  const bytes = new Uint8Array(length);
  inflate(packed, progress, (chunk, position) => bytes.set(chunk, position));
  return { bytes, damage };
}

function inflate(
  packed: Uint8Array,
  progress: ProgressTracker | undefined,
  take: (chunk: Uint8Array, position: number) => void,
): { length: number; damage: string | null } {
  let length = 0;
  const inflater = new Inflate({ chunkSize: PIECE_BYTES });
  inflater.onData = (chunk) => {
    checkFileSize(length + chunk.length);
    progress?.poll();
    take(chunk, length);
    length += chunk.length;
  };
  inflater.push(packed, true);
  return { length, damage: inflater.err ? describeDamage(inflater) : null };
}

function describeDamage({ err, msg }: Inflate): string {
  return err === BUFFER_ERROR
    ? "The file is incomplete: its compressed data breaks off."
    : `The file is damaged: its compressed data is corrupt (${msg}).`;
}

export function gzipText(text: string, progress?: ProgressTracker): Uint8Array<ArrayBuffer> {
  const bytes = new TextEncoder().encode(text);
  const deflater = new Deflate({ gzip: true });
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    progress?.advance(start, bytes.length);
    deflater.push(bytes.subarray(start, start + PIECE_BYTES));
  }
  deflater.push(new Uint8Array(0), true);
  return deflater.result;
}
