import { LimitError } from "../../errors.ts";
import { MAX_FILE_BYTES } from "../../limits.ts";
import { concatenate } from "../text/decode-text.ts";

/** Refuses an .rga file, or a part of one, that is too long to be read back. The size is that before compression. */
export function checkWrittenSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new LimitError(
      "As an .rga file, the document would be past the limit of 500 MB before compression, and could not be opened again.",
    );
}

const CHUNK_CHARACTERS = 1 << 16;
const encoder = new TextEncoder();

/**
 * The text of an .rga file as it is written. It is refused as soon as it is too long to be read back. A long one is
 * kept as UTF-8, outside the heap, where its millions of parts would take several times its length.
 */
export class WrittenText {
  readonly #chunks: Uint8Array[] = [];
  #bytes = 0;
  #parts: string[] = [];
  #characters = 0;

  push(...parts: string[]): void {
    for (const part of parts) {
      checkWrittenSize(this.#bytes + (this.#characters += part.length));
      this.#parts.push(part);
      if (this.#characters > CHUNK_CHARACTERS) this.#encodeParts();
    }
  }

  /** The size of the text so far, in UTF-8. */
  bytes(): number {
    this.#encodeParts();
    return this.#bytes;
  }

  join(): string {
    if (this.#chunks.length === 0) return this.#parts.join("");
    return new TextDecoder().decode(concatenate(this.#chunks, this.bytes()));
  }

  #encodeParts(): void {
    const chunk = encoder.encode(this.#parts.join(""));
    checkWrittenSize((this.#bytes += chunk.length));
    this.#chunks.push(chunk);
    [this.#parts, this.#characters] = [[], 0];
  }
}
