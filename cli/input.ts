import { existsSync, readFileSync, statSync } from "node:fs";
import { FacetryError, InputError, messageOf } from "../engine/errors.ts";
import { openFile, type OpenedFile } from "../engine/formats/open.ts";
import { guessDimension } from "../engine/formats/signature-list.ts";
import { checkFileSize, MAX_FILE_BYTES } from "../engine/limits.ts";
import { uncapitalised } from "../engine/words.ts";
import { terminalProgress } from "./progress.ts";

export interface InputOptions {
  readonly dim?: number;
  readonly links?: boolean;
}

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder.",
  EACCES: "permission is denied.",
  EISDIR: "it is a folder, not a file.",
  ENOSPC: "the disk is full.",
};

export function displayName(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** A refusal or a system error as one line that starts with the file's name. Any other error is returned as it is. */
export function aboutFile(file: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!(error instanceof FacetryError) && !syscall) return error;
  return new InputError(
    `${displayName(file)}: ${SYSTEM_FAULTS[code ?? ""] ?? uncapitalised(messageOf(error))}`,
  );
}

/** The bytes of a file, of standard input, or of a signature or link code that is given in place of a file. */
export async function readBytes(file: string, links = false): Promise<Uint8Array> {
  if (file === "-") return readStandardInput();
  if (!existsSync(file) && (links ? !/[./\\]/.test(file) : guessDimension([file]) !== null))
    return new TextEncoder().encode(file);
  checkFileSize(statSync(file).size);
  return readFileSync(file);
}

async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkFileSize((length += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Opens a whole file; one that is cut short is refused. */
export async function readInput(file: string, { dim, links }: InputOptions): Promise<OpenedFile> {
  const progress = terminalProgress();
  try {
    const bytes = await readBytes(file, links);
    const gunzip = bytes[0] === 0x1f ? await nativeGunzip() : undefined;
    const opened = await openFile(bytes, { dimension: dim, links, progress, gunzip });
    if (opened.format === "tree" && opened.damage) throw new InputError(opened.damage);
    return opened;
  } catch (error) {
    throw aboutFile(file, error);
  } finally {
    progress?.finish();
  }
}

/** Several times as fast as the engine's own, which is left to say what is wrong with damaged data. */
async function nativeGunzip(): Promise<(packed: Uint8Array) => Uint8Array | null> {
  const { gunzipSync } = await import("node:zlib");
  return (packed) => {
    try {
      return gunzipSync(packed, { maxOutputLength: MAX_FILE_BYTES, chunkSize: 1 << 20 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") checkFileSize(Infinity);
      return null;
    }
  };
}
