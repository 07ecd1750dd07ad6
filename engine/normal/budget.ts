import { LimitError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";

/** An enumeration stops well before a browser would end its worker for want of memory. */
const MEMORY_BUDGET_BYTES = 600_000_000;

export interface EnumerationOptions {
  readonly progress?: ProgressTracker;
  /** The most memory, in bytes, that the enumeration's vectors may take. */
  readonly memoryBudget?: number;
}

const BYTES_PER_ENTRY = 8;
const BYTES_PER_VECTOR = 100;

/** Refuses to hold this many vectors of this length, if they would outgrow the budget. */
export function checkBudget(
  vectors: number,
  length: number,
  { memoryBudget = MEMORY_BUDGET_BYTES }: EnumerationOptions,
): void {
  if (vectors * (BYTES_PER_VECTOR + BYTES_PER_ENTRY * length) <= memoryBudget) return;
  throw new LimitError(
    `The enumeration outgrew its budget of ${memoryBudget / 1e6} MB of memory. ` +
      "Simplify the triangulation, or ask for vertex surfaces in quad coordinates, which are fewest.",
  );
}
