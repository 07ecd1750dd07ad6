import type { Integer } from "../maths/integer.ts";
import { smithForm } from "../maths/smith-form.ts";
import type { SparseMatrix } from "../maths/sparse-matrix.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";

/** A finitely generated abelian group. */
export interface AbelianGroup {
  readonly rank: number;
  /** The orders of the finite cyclic summands, each dividing the next. */
  readonly torsion: readonly Integer[];
}

/** The group with a generator for each column and a relation for each row. Uses up the matrix. */
export function presentedGroup(relations: SparseMatrix, progress?: ProgressTracker): AbelianGroup {
  const { rank, factors } = smithForm(relations, progress);
  return { rank: relations.columnCount - rank, torsion: factors };
}

export function isTrivial({ rank, torsion }: AbelianGroup): boolean {
  return rank === 0 && torsion.length === 0;
}

/** As Regina spells it: "2 Z + Z_3 + 2 Z_6", or "0". */
export function spellGroup({ rank, torsion }: AbelianGroup): string {
  const times = (count: number, summand: string): string => (count === 1 ? summand : `${count} ${summand}`);
  const summands = rank > 0 ? [times(rank, "Z")] : [];
  for (let start = 0, end = 0; start < torsion.length; start = end) {
    while (end < torsion.length && torsion[end] === torsion[start]) end++;
    summands.push(times(end - start, `Z_${torsion[start]}`));
  }
  return summands.join(" + ") || "0";
}
