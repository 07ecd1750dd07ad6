/**
 * Finds a measured lamination that a mapping class stretches. On curves a flip sets e to max(a + c, b + d) − e, so the
 * class is linear piece by piece. Near such a lamination, it is an eigenvector of the piece, which is then checked
 * exactly. The cost is that of finding and factorising the characteristic polynomial of a matrix with a row for each
 * edge.
 */
import { irreducibleFactors } from "../maths/factorise.ts";
import { minus, PerronRing, plus, type Algebraic } from "../maths/perron-ring.ts";
import { characteristicPolynomial, divide, dot, type Polynomial } from "../maths/polynomial.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { relabelled, type Flip, type Relabelling } from "./moves.ts";
import { edgeOf, previous, type Surface } from "./surface.ts";
import type { Weights } from "./weights.ts";

export interface StretchedLamination {
  /** The ring that holds the weights. Its root λ is the factor of the stretch. */
  readonly ring: PerronRing;
  readonly weights: readonly Algebraic[];
}

type Vectors = readonly (readonly bigint[])[];
type Moves = readonly (Flip | Relabelling)[];

/** A lamination that the moves stretch, or null if the multicurve `near` is not yet near enough to one. */
export function stretchedLamination(
  surface: Surface,
  moves: Moves,
  near: Weights,
  progress?: ProgressTracker,
): StretchedLamination | null {
  const units = near.map((_, row) => near.map((_, column) => (row === column ? 1n : 0n)));
  const matrix = applyToVectors(moves, units, (row) => dot(row, near) > 0n, progress);
  const characteristic = characteristicPolynomial(matrix, () => progress?.poll());
  for (const factor of irreducibleFactors(characteristic)) {
    const ring = PerronRing.of(factor);
    if (!ring) continue;
    const weights = eigenvector(matrix, characteristic, ring, near);
    if (!isMeasure(surface, { ring, weights })) continue;
    const image = applyToVectors(moves, weights, (number) => ring.sign(number) > 0, progress);
    if (image.every((weight, edge) => ring.compare(weight, ring.timesRoot(weights[edge])) === 0))
      return { ring, weights };
  }
  return null;
}

function applyToVectors(
  moves: Moves,
  start: Vectors,
  isPositive: (vector: readonly bigint[]) => boolean,
  progress?: ProgressTracker,
): Vectors {
  let vectors = [...start];
  for (const move of moves) {
    progress?.poll();
    if (move.kind === "relabel") vectors = relabelled(vectors, move);
    else {
      const [e, a, b, c, d] = move.sides.map((side) => vectors[edgeOf(side)]);
      const [first, second] = [plus(a, c), plus(b, d)];
      vectors[edgeOf(move.sides[0])] = minus(isPositive(minus(first, second)) ? first : second, e);
    }
  }
  return vectors;
}

/** A multiple of the part of `near` in λ's eigenspace: the characteristic polynomial, without t − λ, kills the rest. */
function eigenvector(
  matrix: Vectors,
  characteristic: Polynomial,
  ring: PerronRing,
  near: Weights,
): Algebraic[] {
  const minimal = ring.polynomial;
  let others = characteristic;
  while (divide(others, minimal).remainder.length === 0) others = divide(others, minimal).quotient;
  const horner = (vector: Weights, coefficient: bigint, base: Weights): Weights =>
    matrix.map((row, edge) => dot(row, vector) + coefficient * base[edge]);
  const zero: Weights = near.map(() => 0n);
  const part = others.reduceRight((vector, coefficient) => horner(vector, coefficient, near), zero);
  // In m(t) / (t − λ), the coefficients of the powers of λ are the partial sums of Horner's rule for m(t).
  const byPower: Weights[] = [];
  for (let at = minimal.length - 1; at > 0; at--)
    byPower.unshift(horner(byPower[0] ?? zero, minimal[at], part));
  const weights = near.map((_, edge) => byPower.map((vector) => vector[edge]));
  return ring.sign(weights.reduce<Algebraic>(plus, minimal.slice(1).fill(0n))) < 0
    ? weights.map((weight) => weight.map((value) => -value))
    : weights;
}

/** Twice the measure that cuts off the corner opposite a side. */
export function doubledCorner(surface: Surface, weights: readonly Algebraic[], side: number): Algebraic {
  return minus(
    plus(weights[edgeOf(surface.next[side])], weights[edgeOf(previous(surface, side))]),
    weights[edgeOf(side)],
  );
}

function isMeasure(surface: Surface, { ring, weights }: StretchedLamination): boolean {
  const signs = surface.next.map((_, side) => ring.sign(doubledCorner(surface, weights, side)));
  return signs.includes(1) && !signs.includes(-1);
}
