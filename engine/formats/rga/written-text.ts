import { LimitError } from "../../errors.ts";
import { MAX_FILE_BYTES, MAX_PACKET_DEPTH } from "../../limits.ts";

/** Takes the size of an .rga file, or of a part of one, before it is compressed. */
export function checkWrittenSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new LimitError(
      "As an .rga file, the document would be past the limit of 500 MB before compression, and could not be opened again.",
    );
}

/** Takes the number of packets from the root down to a packet, both included. */
export function checkWrittenLevel(level: number): void {
  if (level > MAX_PACKET_DEPTH) throw new LimitError("Packets would be nested past the limit of 1,000 deep.");
}

/** The text of an .rga file as it is written. It is refused as soon as it is too long to be read back. */
export class WrittenText {
  readonly #parts: string[] = [];
  #characters = 0;

  push(...parts: string[]): void {
    for (const part of parts) checkWrittenSize((this.#characters += part.length));
    this.#parts.push(...parts);
  }

  /** The size in UTF-8. */
  bytes(): number {
    const bytes = this.#parts.reduce((sum, part) => sum + utf8Length(part), 0);
    checkWrittenSize(bytes);
    return bytes;
  }

  join(): string {
    // A UTF-16 code unit takes three bytes at most, so a shorter text needs no counting.
    if (3 * this.#characters > MAX_FILE_BYTES) this.bytes();
    return this.#parts.join("");
  }
}

const encoder = new TextEncoder();
const scratch = new Uint8Array(1 << 16);

function utf8Length(text: string): number {
  let bytes = 0;
  for (let at = 0; at < text.length;) {
    const { read, written } = encoder.encodeInto(text.slice(at, at + scratch.length), scratch);
    at += read;
    bytes += written;
  }
  return bytes;
}
