import { closeSync, createReadStream, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { FacetryError, InputError, messageOf } from "../engine/errors.ts";
import { decodeText, ENCODING_DOUBT } from "../engine/formats/text/decode-text.ts";
import { isGzip } from "../engine/formats/detect.ts";
import { guessNotation } from "../engine/formats/list/codes.ts";
import { doubtsAbout } from "../engine/formats/list/read.ts";
import {
  LONGEST_HELD_LIST,
  openFile,
  openLongList,
  toTree,
  type OpenedFile,
  type OpenOptions,
} from "../engine/formats/open.ts";
import { checkFileSize } from "../engine/limits.ts";
import { uncapitalised } from "../engine/words.ts";
import { NO_LABELS, type InputOptions } from "./input-options.ts";
import { reportFailure, reportNote, reportNoteOnce } from "./output.ts";
import { withProgress } from "./progress.ts";

const CHUNK_BYTES = 1 << 15;

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder.",
  EACCES: "permission is denied.",
  EISDIR: "it is a folder, not a file.",
  ENOSPC: "the disk is full.",
};

export function displayName(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Turns a refusal or a system error into one line that starts with the file's name. Other errors stay as they are. */
export function aboutFile(file: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!(error instanceof FacetryError) && !syscall) return error;
  return new InputError(
    `${displayName(file)}: ${SYSTEM_FAULTS[code ?? ""] ?? uncapitalised(messageOf(error))}`,
  );
}

/** Does some work, whose refusal or system error then starts with the file's name. */
export async function namingFile<Result>(
  file: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw aboutFile(file, error);
  }
}

/** Reports a fault that begins with its place in a file, such as a line or a packet. The command goes on. */
export function reportFaultIn(file: string, fault: string): void {
  reportFailure(`${displayName(file)}, ${fault}`);
}

export function reportNoteOn(file: string, note: string): void {
  reportNote(`${displayName(file)}: ${uncapitalised(note)}`);
}

/** Reads the bytes of a file, of standard input, or of a signature or link code that is given in place of a file. */
export async function readBytes(file: string, links = false): Promise<Uint8Array> {
  if (file === "-") return readStream(process.stdin);
  if (!existsSync(file)) {
    const isBare = !/[/\\]|\.[a-z]\w*$/i.test(file);
    const isCode = links ? isBare : guessNotation(file) !== null || (isBare && (await isLinkCode(file)));
    if (isCode) return new TextEncoder().encode(file);
    if (isBare) throw new InputError("There is no such file, and it is not a signature.");
  }
  const status = statSync(file);
  checkFileSize(status.size);
  // A named pipe does not tell its size.
  return status.isFile() ? readFileSync(file) : readStream(createReadStream(file));
}

/** Passes on each line of standard input that is not blank. A refused line is reported, and the rest go on. */
export async function forEachLine(whenEmpty: string, take: (line: string) => Promise<void>): Promise<void> {
  const lines = decodeText(await readBytes("-")).split(/\r\n?|\n/);
  if (lines.every((line) => line.trim() === "")) throw new InputError(`${displayName("-")}: ${whenEmpty}`);
  for (const [at, line] of lines.entries()) {
    try {
      if (line.trim() !== "") await take(line);
    } catch (error) {
      if (!(error instanceof FacetryError)) throw error;
      reportFaultIn("-", `line ${at + 1}: ${error.message}`);
    }
  }
}

/** A word without brackets or a colon is likelier to be a file that is missing. */
async function isLinkCode(text: string): Promise<boolean> {
  return /[:[({]/.test(text) && (await import("../engine/formats/link/codes.ts")).looksLikeLinkCodes(text);
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    checkFileSize((length += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Opens a file, and says what it had to guess. One that is cut short is refused, unless it is to be recovered. */
export function readInput(file: string, options: InputOptions, recover = false): Promise<OpenedFile> {
  return namingFile(file, async () => {
    const opened = await withProgress((progress) => open(file, { ...openOptions(file, options), progress }));
    if (opened.format === "list") {
      for (const doubt of doubtsAbout(opened.list)) reportNoteOn(file, `${doubt} Choose with --dim.`);
    } else if (opened.damage && !recover) {
      throw new InputError(`${opened.damage} To save what comes before that, use facetry convert --recover.`);
    }
    return opened;
  });
}

/** Opens a file as packets. A list may prove to be too long for that. */
export async function readTree(file: string, options: InputOptions): Promise<ReturnType<typeof toTree>> {
  const opened = await readInput(file, options);
  return namingFile(file, () => toTree(opened));
}

function openOptions(file: string, { dim, dehydrations, labelColumn, ...rest }: InputOptions): OpenOptions {
  const { column, skip, separator, encoding, links } = rest;
  return {
    notation: dehydrations ? "dehydration" : dim,
    labelColumn: labelColumn === NO_LABELS ? null : labelColumn,
    column,
    skip,
    separator,
    encoding,
    links,
    onGuess: () =>
      reportNoteOnce(`${displayName(file)}: ${uncapitalised(ENCODING_DOUBT)} Choose with --encoding.`),
    onNote: (note) => reportNoteOn(file, note),
  };
}

async function open(file: string, options: OpenOptions): Promise<OpenedFile> {
  const size = file !== "-" && existsSync(file) ? statSync(file).size : 0;
  checkFileSize(size);
  const list = size > LONGEST_HELD_LIST && openLongList(() => chunksOf(file), options);
  if (list) return list;
  const bytes = await readBytes(file, options.links);
  return openFile(bytes, {
    ...options,
    gunzip: isGzip(bytes) ? (await import("./gunzip.ts")).nativeGunzip : undefined,
  });
}

/** Reads a file in chunks, each of which is overwritten by the next. */
function* chunksOf(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, "r");
  const buffer = new Uint8Array(CHUNK_BYTES);
  try {
    for (let length; (length = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
