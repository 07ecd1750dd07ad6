/**
 * Looks for a projective representation of a two-generator group by 2 × 2 matrices modulo a prime. A hyperbolic
 * manifold's group has many, even where it has no subgroup of low index.
 *
 * Matrices A and B of determinant 1 span an algebra with basis 1, A, B, AB. By Cayley and Hamilton its products depend
 * only on the traces x, y and z of A, B and AB, so each triple of traces is tried in that algebra. A prime p costs about
 * p³/4 readings of the relations, and finding nothing proves nothing.
 */
import { isPrime } from "../../maths/integer.ts";
import { identity } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { totalLength, type Presentation } from "./presentation.ts";
import { spelledOut } from "./word.ts";

const PRIMES = identity(100).filter(isPrime);
/** Longer presentations are not tried, since the relations are read for every triple of traces. */
const MOST_LETTERS = 500;

/** Whether a representation is found. A is not a scalar in it, so it proves that the group is not trivial. */
export function findsMatrixRepresentation(presentation: Presentation, progress?: ProgressTracker): boolean {
  if (presentation.generators !== 2 || totalLength(presentation) > MOST_LETTERS) return false;
  const relations = presentation.relations.map(spelledOut);
  for (const prime of PRIMES) {
    // Negating A or B changes nothing projectively.
    for (let x = 0; 2 * x <= prime; x++) {
      progress?.poll();
      for (let y = 0; 2 * y <= prime; y++)
        for (let z = 0; z < prime; z++)
          if (relations.every((word) => isScalar(word, prime, x, y, z))) return true;
    }
  }
  return false;
}

function isScalar(letters: readonly number[], prime: number, x: number, y: number, z: number): boolean {
  let [one, a, b, ab] = [1, 0, 0, 0];
  for (const letter of letters) {
    const isA = letter < 2;
    // An inverse is the trace less the matrix, here negated.
    const shift = letter & 1 ? (isA ? x : y) : 0;
    const nextOne = isA ? (z - x * y) * b - a - y * ab : -b;
    const nextA = isA ? one + x * a + y * b + z * ab : -ab;
    const nextB = isA ? x * b + ab : one + y * b;
    const nextAB = isA ? -b : a + y * ab;
    one = (nextOne - shift * one) % prime;
    a = (nextA - shift * a) % prime;
    b = (nextB - shift * b) % prime;
    ab = (nextAB - shift * ab) % prime;
  }
  return a === 0 && b === 0 && ab === 0;
}
