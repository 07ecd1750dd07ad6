/**
 * Two torus bundles are homeomorphic exactly when their monodromies are conjugate in GL₂(Z), up to inverting (Hatcher,
 * "Notes on basic 3-manifold topology"). The trace nearly settles the class of a periodic or reducible monodromy. An
 * Anosov one is conjugated along a continued fraction, in steps about as many as its entries have digits.
 */
import { compareVectors, least } from "../maths/order.ts";
import { abs, bezout, floorDivide, squareRoot } from "./arithmetic.ts";
import type { TorusBundle } from "./manifold.ts";
import { determinant, inverted, negated, times, type Matrix } from "./matrix.ts";

/** These are the rotations of trace −1, 0 and 1. */
const ROTATIONS: readonly Matrix[] = [
  [-1n, 1n, -1n, 0n],
  [0n, 1n, -1n, 0n],
  [1n, 1n, -1n, 0n],
];

/** The bundle with this monodromy, presented by the one matrix that stands for its class. */
export function torusBundle(monodromy: Matrix): TorusBundle {
  return { kind: "torus-bundle", monodromy: representative(monodromy) };
}

function representative(matrix: Matrix): Matrix {
  const [a, b, c, d] = matrix;
  const trace = a + d;
  const orientable = determinant(matrix) > 0n;
  if (trace < 0n && !orientable) return representative(inverted(matrix));
  if (trace < -1n) return negated(representative(negated(matrix)));
  if (!orientable && trace === 0n)
    return b % 2n === 0n && c % 2n === 0n ? [1n, 0n, 0n, -1n] : [0n, 1n, 1n, 0n];
  if (orientable && trace === 2n) return [1n, bezout(b, c).divisor, 0n, 1n];
  if (orientable && abs(trace) < 2n) return ROTATIONS[Number(trace) + 1];
  const cycle = reducedConjugates(matrix);
  const transposes = orientable ? cycle.map(([e, f, g, h]): Matrix => [e, g, f, h]) : [];
  return least([...cycle, ...transposes], (first, second) => compareVectors(sortKey(first), sortKey(second)));
}

/** Conjugates are sorted by this key, which puts symmetric matrices first, as Regina's census does. */
function sortKey([a, b, c, d]: Matrix): bigint[] {
  return [b === c ? 0n : 1n, d, c, a];
}

/** Conjugates along the continued fraction of the attracting fixed point, which is periodic, and gives one period. */
function reducedConjugates(start: Matrix): Matrix[] {
  const root = squareRoot((start[0] + start[3]) ** 2n - 4n * determinant(start));
  const path: Matrix[] = [];
  const places = new Map<string, number>();
  for (let matrix = start; ;) {
    const earlier = places.get(matrix.join());
    if (earlier !== undefined) return path.slice(earlier);
    places.set(matrix.join(), path.push(matrix) - 1);
    const [a, , c, d] = matrix;
    const step: Matrix = [floorDivide(a - d + root + (c < 0n ? 1n : 0n), 2n * c), 1n, 1n, 0n];
    matrix = times(inverted(step), times(matrix, step));
  }
}
