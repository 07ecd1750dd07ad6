import { MAX_OUTPUT_CHARACTERS } from "../../engine/limits.ts";
import type { Stream } from "./messages.ts";

/** Output goes to the page at most this often, so that a loop of prints does not flood it with messages. */
const BATCH_MILLISECONDS = 100;

/** Gathers a flood of output into a few messages, and sends a line after a pause at once. */
export class Printer {
  readonly #send: (stream: Stream, text: string) => void;
  #stream: Stream = "output";
  #text = "";
  #sent = 0;

  constructor(send: (stream: Stream, text: string) => void) {
    this.#send = send;
  }

  writer(stream: Stream): { write: (bytes: Uint8Array) => number } {
    const decoder = new TextDecoder();
    return {
      write: (bytes) => {
        if (stream !== this.#stream) this.flush();
        this.#stream = stream;
        this.#text += decoder.decode(bytes, { stream: true });
        if (Date.now() - this.#sent >= BATCH_MILLISECONDS) this.flush();
        return bytes.length;
      },
    };
  }

  flush(): void {
    if (!this.#text) return;
    // The page is sent one character more than it keeps, so that it knows that some is missing.
    this.#send(this.#stream, this.#text.slice(-MAX_OUTPUT_CHARACTERS - 1));
    this.#text = "";
    this.#sent = Date.now();
  }
}
