/** The one place where a file's bytes become text. */
import { InputError } from "../errors.ts";
import { quoted } from "../words.ts";

/** Regina wrote Latin-1, without saying so, up to this version. */
const LAST_LATIN_ENGINE = 4.4;

export function decodeText(bytes: Uint8Array): string {
  const marked = wideEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  const head = new TextDecoder("windows-1252").decode(bytes.subarray(0, 1000));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  if (declared && !/^utf-?(8|16)/i.test(declared)) return decoderFor(declared).decode(bytes);
  try {
    // Streaming forgives a last character that was cut in two, so such a file is reported as incomplete.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, {
      stream: bytes[bytes.length - 1] > 0x7f,
    });
  } catch {
    const engine = /<regina(?:data)?\s+engine\s*=\s*["']([^"']*)/.exec(head)?.[1];
    if (engine === undefined || parseFloat(engine) <= LAST_LATIN_ENGINE)
      return new TextDecoder("windows-1252").decode(bytes);
    throw new InputError(
      `Line ${firstUndecodableLine(bytes)} is not in UTF-8. Save the file as UTF-8, or declare its encoding.`,
    );
  }
}

/** UTF-16, by its byte-order mark or by the zero bytes in its first two characters. */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | null {
  if (first === 0xff && second === 0xfe && third === 0 && fourth === 0) {
    throw new InputError("The file is in UTF-32. Save it as UTF-8.");
  }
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
    throw new InputError(`The file declares an unknown encoding, ${quoted(encoding)}. Save it as UTF-8.`);
  }
}

function firstUndecodableLine(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  return text.slice(0, text.indexOf("\ufffd")).split("\n").length;
}
