import { CancelledError, InputError } from "../errors.ts";

export interface ProgressReport {
  readonly description: string;
  /** How much of the whole task is done, from 0 to 100. It is null while the stage is open-ended. */
  readonly percent: number | null;
  /** The number of steps that an open-ended stage has taken. */
  readonly steps: number;
  readonly elapsedMilliseconds: number;
  /** The processor time is reported only if the tracker was given a `cpuClock`. */
  readonly cpuMilliseconds?: number;
  readonly finished: boolean;
}

export interface ProgressOptions {
  /** This function is called about ten times a second while the work runs, and once at the end. */
  readonly onReport?: (report: ProgressReport) => void;
  /** A non-zero first entry cancels. Over a SharedArrayBuffer, another thread can set it. */
  readonly cancelFlag?: Int32Array;
  /** The processor time used so far, in milliseconds. Only the host can know it, and a browser does not. */
  readonly cpuClock?: () => number;
}

/** Reports this far apart look smooth, and cost the task next to nothing. */
const REPORT_MILLISECONDS = 100;

/** The library exports the tracker as it is, and its callers may have no types. */
function checked(options: ProgressOptions): ProgressOptions {
  const { onReport, cancelFlag, cpuClock, ...others } = options ?? {};
  const fits =
    typeof options === "object" &&
    options !== null &&
    Object.keys(others).length === 0 &&
    [onReport, cpuClock].every((given) => given === undefined || typeof given === "function") &&
    (cancelFlag === undefined || (cancelFlag instanceof Int32Array && cancelFlag.length > 0));
  if (fits) return options;
  throw new InputError(
    "A tracker's options are the functions onReport and cpuClock, and an Int32Array cancelFlag.",
  );
}

/**
 * Follows one long task through its stages. Each call from the task polls for cancellation, and throws
 * `CancelledError` once that has been asked for, so no half-made result is ever returned.
 */
export class ProgressTracker {
  readonly #onReport: ProgressOptions["onReport"];
  readonly #cancelFlag: Int32Array;
  readonly #started = Date.now();
  #ended: number | null = null;
  /** This clock gives the processor time since the start, and stops at the end. */
  #cpuTime: (() => number) | undefined;
  #reported = this.#started;
  #description = "Starting";
  #earlierWeight = 0;
  /** The present stage's share of the whole task, or null if the stage is open-ended. */
  #weight: number | null = null;
  #fraction = 0;
  #steps = 0;

  constructor(options: ProgressOptions = {}) {
    const { onReport, cancelFlag = new Int32Array(1), cpuClock } = checked(options);
    this.#onReport = onReport;
    this.#cancelFlag = cancelFlag;
    const cpuAtStart = cpuClock?.() ?? 0;
    this.#cpuTime = cpuClock && (() => cpuClock() - cpuAtStart);
  }

  /** Begins a stage that is the given share of the whole task; by default, all that is left. */
  stage(description: string, weight?: number): void {
    this.#begin(description);
    if (this.#earlierWeight >= 1) this.#earlierWeight = 0;
    this.#weight = weight ?? 1 - this.#earlierWeight;
    this.poll();
  }

  /** Begins a stage whose end is not known, and which counts its steps. */
  openStage(description: string): void {
    this.#begin(description);
    this.#weight = null;
    this.poll();
  }

  advance(done: number, total: number): void {
    this.#fraction = total > 0 ? Math.min(1, done / total) : 1;
    this.poll();
  }

  count(steps = 1): void {
    this.#steps += steps;
    this.poll();
  }

  poll(): void {
    if (this.isCancelled) throw new CancelledError();
    if (!this.#onReport) return;
    const now = Date.now();
    if (now - this.#reported < REPORT_MILLISECONDS) return;
    this.#reported = now;
    this.#onReport(this.report);
  }

  finish(): void {
    this.#ended = Date.now();
    const total = this.#cpuTime?.();
    if (total !== undefined) this.#cpuTime = () => total;
    this.#description = "Finished";
    this.#onReport?.(this.report);
  }

  cancel(): void {
    Atomics.store(this.#cancelFlag, 0, 1);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.#cancelFlag, 0) !== 0;
  }

  get report(): ProgressReport {
    const finished = this.#ended !== null;
    const share = this.#weight === null ? null : this.#earlierWeight + this.#weight * this.#fraction;
    return {
      description: this.#description,
      percent: finished ? 100 : share === null ? null : 100 * Math.min(1, share),
      steps: this.#steps,
      elapsedMilliseconds: (this.#ended ?? Date.now()) - this.#started,
      ...(this.#cpuTime && { cpuMilliseconds: this.#cpuTime() }),
      finished,
    };
  }

  #begin(description: string): void {
    this.#earlierWeight += this.#weight ?? 0;
    this.#description = description;
    this.#fraction = 0;
    this.#steps = 0;
  }
}
