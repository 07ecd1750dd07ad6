import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";

/** An exact integer. A result is a number while that is safe, and a bigint only past 2⁵³. */
export type Integer = number | bigint;

/** The options of any call that can run long. */
export interface Tracked {
  /** The tracker hears how far the work has come, and can cancel it. */
  readonly progress?: ProgressTracker;
}
