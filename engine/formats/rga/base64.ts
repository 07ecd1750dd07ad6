import { InputError } from "../../errors.ts";

/** The bytes in one line of 76 characters. */
const LINE_BYTES = 57;

/** The length of what `toBase64` gives for this many bytes, with a line end after the last line too. */
export function base64Length(bytes: number): number {
  return 4 * Math.ceil(bytes / 3) + Math.ceil(bytes / LINE_BYTES);
}

export function toBase64(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += LINE_BYTES) {
    lines.push(btoa(String.fromCharCode(...bytes.subarray(start, start + LINE_BYTES))));
  }
  return lines.join("\n");
}

export function fromBase64(text: string): Uint8Array {
  let characters: string;
  try {
    characters = atob(text.replace(/\s+/g, ""));
  } catch {
    throw new InputError("The attachment is damaged: it is not valid base 64.");
  }
  return new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
}
