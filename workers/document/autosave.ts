import { FacetryError, messageOf } from "../../engine/errors.ts";
import { keep, type KeptDocument } from "../shared/browser-store.ts";

export interface AutosaveStatus {
  /** The number of requests whose state is now in the store. */
  readonly kept: number;
  readonly failure: string | null;
}

type Snapshot = () => { kept: KeptDocument; contents: Uint8Array | string };

/** Writes the document to the browser's store after each change. Changes that come during a write share the next. */
export class Autosave {
  requested = 0;
  #kept = 0;
  #writing: Promise<void> | null = null;
  readonly #snapshot: Snapshot;
  readonly #onStatus: (status: AutosaveStatus) => void;

  constructor(snapshot: Snapshot, onStatus: (status: AutosaveStatus) => void) {
    this.#snapshot = snapshot;
    this.#onStatus = onStatus;
  }

  request(): void {
    this.requested++;
    void this.flush();
  }

  /** Whether everything is in the store, once any write has ended. A write that failed earlier is tried again. */
  async flush(): Promise<boolean> {
    await (this.#writing ??= this.#writeAll().finally(() => (this.#writing = null)));
    return this.#kept === this.requested;
  }

  async #writeAll(): Promise<void> {
    try {
      while (this.#kept < this.requested) {
        // The answer to the change goes out first.
        await new Promise((resolve) => setTimeout(resolve));
        const { requested } = this;
        const { kept, contents } = this.#snapshot();
        await keep(kept, contents);
        this.#kept = requested;
        this.#onStatus({ kept: this.#kept, failure: null });
      }
    } catch (error) {
      this.#onStatus({ kept: this.#kept, failure: describeFailure(error) });
    }
  }
}

function describeFailure(error: unknown): string {
  if (error instanceof FacetryError) return `${error.message} Delete more, or save it a branch at a time.`;
  const isFull = error instanceof Error && error.name === "QuotaExceededError";
  return isFull ? "The browser's store is full." : `The browser's store failed (${messageOf(error)}).`;
}
