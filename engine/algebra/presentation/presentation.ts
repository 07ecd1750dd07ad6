import { SparseMatrix } from "../../maths/sparse-matrix.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { presentedGroup, type AbelianGroup } from "../abelian-group.ts";
import { wordLength, type Word } from "./word.ts";

/** A finitely presented group. Its generators are numbered from 0, and each relation is a word that equals 1. */
export interface Presentation {
  readonly generators: number;
  readonly relations: readonly Word[];
}

export function abelianisation(
  { generators, relations }: Presentation,
  progress?: ProgressTracker,
): AbelianGroup {
  const matrix = new SparseMatrix(generators);
  for (const relation of relations) {
    matrix.startRow();
    for (const [generator, exponent] of relation) matrix.add(generator, exponent);
  }
  return presentedGroup(matrix, progress);
}

/** The number of letters in all the relations together. */
export function totalLength({ relations }: Pick<Presentation, "relations">): number {
  return relations.reduce((sum, relation) => sum + wordLength(relation), 0);
}
