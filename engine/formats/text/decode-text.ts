/** The one place where a file's bytes become text. */
import { InputError } from "../../errors.ts";
import { quoted } from "../../words.ts";
import { lineAt } from "./lines.ts";

/** Regina wrote Latin-1, without saying so, up to this version. */
const LAST_LATIN_ENGINE = 4.4;
const WESTERN = "windows-1252";
const HEAD_BYTES = 1000;
/** What Windows-1252 has from 0x80 to 0x9f, where some versions of Node give Latin-1's control codes. */
const WESTERN_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export const ENCODING_DOUBT = "It is not in UTF-8, so its accents are read as Windows-1252.";

export interface Decoding {
  /** A label of the Encoding Standard. Without one, the file's own mark or declaration counts, or else UTF-8. */
  readonly encoding?: string;
  /** This is called if the text is not UTF-8 and does not say what it is. */
  readonly onGuess?: () => void;
}

export function decodeText(bytes: Uint8Array, { encoding, onGuess }: Decoding = {}): string {
  const head = decodeWestern(bytes.subarray(0, HEAD_BYTES));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  const known =
    wideEncoding(bytes) ?? encoding ?? (declared && !/^utf-?(8|16)/i.test(declared) ? declared : null);
  if (known)
    return decoderFor(known).encoding === WESTERN ? decodeWestern(bytes) : decoderFor(known).decode(bytes);
  const isXml = /^(ï»¿)?\s*</.test(head);
  try {
    // Streaming forgives a last character that was cut in two, so such a file is reported as incomplete.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, {
      stream: isXml && bytes[bytes.length - 1] > 0x7f,
    });
  } catch {
    const engine = /<regina(?:data)?\s+engine\s*=\s*["']([^"']*)/.exec(head)?.[1];
    if (engine === undefined) onGuess?.();
    if (engine === undefined || parseFloat(engine) <= LAST_LATIN_ENGINE) return decodeWestern(bytes);
    throw new InputError(
      `Line ${firstUndecodableLine(bytes)} is not in UTF-8. Save the file as UTF-8, or declare its encoding.`,
    );
  }
}

/** Decodes plain text that comes in chunks. They may have any length, but the first must hold any byte-order mark. */
export function* decodePieces(
  chunks: Iterable<Uint8Array>,
  { encoding, onGuess }: Decoding = {},
): Generator<string> {
  let decoder: TextDecoder | undefined;
  let isGuessed = false;
  for (const chunk of chunks) {
    const known = decoder ? null : (wideEncoding(chunk) ?? encoding);
    decoder ??= known ? decoderFor(known) : new TextDecoder("utf-8", { fatal: true });
    const piece: string | null =
      isGuessed || decoder.encoding === WESTERN ? null : decodeNext(decoder, chunk);
    if (piece === null && decoder.fatal && !isGuessed) onGuess?.();
    isGuessed ||= piece === null;
    yield piece ?? decodeWestern(chunk);
  }
  if (decoder && !isGuessed) yield decodeNext(decoder) ?? "\ufffd";
}

function decodeNext(decoder: TextDecoder, chunk?: Uint8Array): string | null {
  try {
    return decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    return null;
  }
}

function decodeWestern(bytes: Uint8Array): string {
  return new TextDecoder(WESTERN)
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => WESTERN_EXTRAS[code.charCodeAt(0) - 0x80]);
}

/**
 * The kind of UTF-16 that a file is in, if any, by its byte-order mark or by the zero bytes in its first two characters.
 */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | null {
  const marks = [first, second, third, fourth].join();
  if (marks === "255,254,0,0" || marks === "0,0,254,255")
    throw new InputError("The file is in UTF-32. Save it as UTF-8.");
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0))
    return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0))
    return "utf-16be";
  return null;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`The encoding ${quoted(encoding)} is not known. Save the file as UTF-8.`);
  }
}

function firstUndecodableLine(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  return lineAt(text, text.indexOf("\ufffd"));
}

export function concatenate(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let position = 0;
  for (const chunk of chunks) {
    whole.set(chunk, position);
    position += chunk.length;
  }
  return whole;
}
