/** How much work each effort may spend, in the units of `Budget`. A million take about a tenth of a second. */
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { Budget } from "./budget.ts";
import type { Allowance } from "./search.ts";

export type Effort = "first" | "settled";

/** More tetrahedra than this are not packed. */
export const MOST_PACKED = 2500;
/** Up to this size, the first shape is the settled one. */
export const MOST_SETTLED_AT_ONCE = 10;
/** What a clump may spend for each tetrahedron, which is also the least that any component may. */
const CLUMP_WORK = 400;

const WORK: Record<Effort, Record<keyof Allowance, (size: number) => number>> = {
  first: {
    star: (size) => Math.min(2000 * size, 320_000),
    packing: () => 0,
  },
  settled: {
    star: (size) => Math.min(45 * size * size * (size + 3), 1.2e6 + 4000 * size, 3e7),
    packing: (size) => (size > MOST_PACKED ? 0 : Math.min(1e6 + 25_000 * size, 8e6 + 7000 * size)),
  },
};

/** A component gets what it would get alone, or its share of what the whole triangulation gets if that is less. */
export function allowanceFor(
  effort: Effort,
  size: number,
  total: number,
  progress?: ProgressTracker,
): Allowance {
  const { star, packing } = WORK[effort];
  const share = (work: (size: number) => number): number =>
    Math.min(work(size), (work(total) * size) / total);
  return {
    star: new Budget(Math.max(share(star), size <= 50 ? CLUMP_WORK * size : 0), progress),
    packing: new Budget(
      Math.min(packing(size), (packing(Math.min(total, MOST_PACKED)) * size) / total),
      progress,
    ),
  };
}

/** After an edit, even the first shape may pack, since nearly every tetrahedron goes straight to its old place. */
export function guidedAllowance(allowance: Allowance, size: number, progress?: ProgressTracker): Allowance {
  const packing = size > MOST_PACKED ? 0 : Math.max(allowance.packing.left, 700 * size);
  return { star: new Budget(allowance.star.left, progress), packing: new Budget(packing, progress) };
}

export function clumpAllowance(size: number, progress?: ProgressTracker): Allowance {
  return { star: new Budget(CLUMP_WORK * size, progress), packing: new Budget(0) };
}
