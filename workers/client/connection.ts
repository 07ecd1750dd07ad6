import { proxy, wrap, type Remote } from "comlink";
import { CancelledError } from "../../engine/errors.ts";
import { received, type OnReport, type Reply } from "../shared/messages.ts";

export interface Watcher {
  readonly signal: AbortSignal;
  readonly onReport: OnReport;
}

/** A call to a worker that is given the means to report progress and to learn that it is cancelled. */
type WatchedCall<Api, Value> = (
  remote: Remote<Api>,
  onReport: OnReport,
  cancelFlag?: Int32Array,
) => Promise<Reply<Value>>;

/** A worker whose pending calls are rejected if it ends or fails; Comlink would leave them waiting for ever. */
export class Connection<Api> {
  readonly #worker: Worker;
  readonly #remote: Remote<Api>;
  readonly #pending = new Set<(error: Error) => void>();
  #failure: Error | null = null;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#remote = wrap<Api>(worker);
    worker.addEventListener("error", (event) =>
      this.end(new Error(event.message || "A worker could not be started.")),
    );
  }

  get ended(): boolean {
    return this.#failure !== null;
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  end(reason: Error = new CancelledError()): void {
    this.#failure ??= reason;
    this.#worker.terminate();
    for (const reject of this.#pending) reject(reason);
  }

  call<Value>(send: (remote: Remote<Api>) => Promise<Reply<Value>>): Promise<Value> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      this.#pending.add(reject);
      void send(this.#remote)
        .then(received)
        .then(resolve, reject)
        .finally(() => this.#pending.delete(reject));
    });
  }

  /** Makes a call that reports progress. If the page can share memory, aborting raises a flag that the work polls. */
  watch<Value>({ signal, onReport }: Watcher, send: WatchedCall<Api, Value>): Promise<Value> {
    const cancelFlag = crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
    if (cancelFlag) signal.addEventListener("abort", () => Atomics.store(cancelFlag, 0, 1));
    const report = proxy<OnReport>((latest) => onReport(latest));
    return this.call((remote) => send(remote, report, cancelFlag));
  }

  /** Makes a watched call that is rejected as soon as it is aborted, even if the worker goes on. */
  untilAborted<Value>(watcher: Watcher, send: WatchedCall<Api, Value>): Promise<Value> {
    return untilAborted(watcher.signal, this.watch(watcher, send));
  }
}

/** Settles with the work, or as soon as it is aborted, so that a late result is never used. */
export function untilAborted<Value>(signal: AbortSignal, work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(new CancelledError());
    signal.addEventListener("abort", () => reject(new CancelledError()));
    work.then(resolve, reject);
  });
}
