import { compare, compareLists, compareVectors } from "../maths/order.ts";
import { abs } from "./arithmetic.ts";

/** A change of basis on a torus, row by row: the new curves in terms of the old. Its determinant is ±1. */
export type Matrix = readonly [bigint, bigint, bigint, bigint];

export const IDENTITY: Matrix = [1n, 0n, 0n, 1n];

export function times([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix {
  return [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h];
}

export function determinant([a, b, c, d]: Matrix): bigint {
  return a * d - b * c;
}

export function negated([a, b, c, d]: Matrix): Matrix {
  return [-a, -b, -c, -d];
}

export function inverted(matrix: Matrix): Matrix {
  const [a, b, c, d] = matrix;
  return determinant(matrix) > 0n ? [d, -b, -c, a] : [-d, b, c, -a];
}

/** Keeps the fibre f, and replaces the base curve o by o + `count` f. */
export function twist(count: bigint): Matrix {
  return [1n, 0n, count, 1n];
}

/** Orders lists of matrices with the simpler first: smaller entries, then more zeros, then fewer minus signs. */
export function compareMatrices(first: readonly Matrix[], second: readonly Matrix[]): number {
  const [ours, theirs] = [complexity(first), complexity(second)];
  return (
    compare(ours.largest, theirs.largest) ||
    theirs.zeros - ours.zeros ||
    ours.negatives - theirs.negatives ||
    compareLists(first, second, compareVectors)
  );
}

function complexity(matrices: readonly Matrix[]): { largest: bigint; zeros: number; negatives: number } {
  let [largest, zeros, negatives] = [0n, 0, 0];
  for (const matrix of matrices) {
    for (const entry of matrix) {
      if (entry === 0n) zeros++;
      else if (entry < 0n) negatives++;
      if (abs(entry) > largest) largest = abs(entry);
    }
  }
  return { largest, zeros, negatives };
}
