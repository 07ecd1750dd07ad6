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

/** The group with a generator for each column and a relation for each row. The matrix is overwritten. */
export function presentedGroup(relations: SparseMatrix, progress?: ProgressTracker): AbelianGroup {
  const { rank, factors } = smithForm(relations, progress);
  return { rank: relations.columnCount - rank, torsion: factors };
}

export function isTrivial({ rank, torsion }: AbelianGroup): boolean {
  return rank === 0 && torsion.length === 0;
}
