import { countBits } from "../../maths/bits.ts";
import { FIRST_TRIANGLE_BIT, type ClosedSkeleton } from "../../triangulation/skeleton/closed-skeleton.ts";
import { TRIANGLE_EDGES } from "./quantum-weights.ts";

/** A set of edges must fit in one word, and with more colourings than this the tables are quicker. */
const MAX_EDGES = 31;
const MAX_COLOURINGS = 64;

/**
 * The Turaev–Viro invariant for r = 3, summed directly, or null if there are too many terms for that to be quick.
 * The admissible colourings are the cocycles modulo 2. For an odd root each counts as −1 to the Euler characteristic of
 * its dual surface, and for an even root as 1.
 */
export function twoColourSum(
  { edges, firstSeen, edgeCount, vertexCount }: ClosedSkeleton,
  root: number,
): number | null {
  if (edgeCount > MAX_EDGES) return null;
  const basis: number[] = [];
  for (let edge = 0; edge < edgeCount; edge++) basis.push(1 << edge);
  // The edges of each tetrahedron and triangle. The surface has a disc or an arc in each that it meets.
  const cells: number[] = [];
  edges.forEach((sides, tetrahedron) => {
    cells.push(sides.reduce((mask, edge) => mask | (1 << edge), 0));
    for (let face = 0; face < 4; face++) {
      if ((firstSeen[tetrahedron] & (1 << (FIRST_TRIANGLE_BIT + face))) === 0) continue;
      const triangle = TRIANGLE_EDGES[face];
      const first = 1 << sides[triangle[0]];
      const second = 1 << sides[triangle[1]];
      const third = 1 << sides[triangle[2]];
      cells.push(first | second | third);
      keepEvenOn(basis, first ^ second ^ third);
    }
  });
  if (2 ** basis.length > MAX_COLOURINGS) return null;
  let sum = 0;
  for (let choice = 0; choice < 1 << basis.length; choice++) {
    const cocycle = basis.reduce((total, vector, at) => (choice & (1 << at) ? total ^ vector : total), 0);
    const parity = cells.reduce((count, cell) => (cell & cocycle ? count + 1 : count), countBits(cocycle));
    sum += root % 2 === 1 && parity % 2 === 1 ? -1 : 1;
  }
  return sum / 2 ** vertexCount;
}

/** Cuts a space of sets down to those that meet a given set evenly. */
function keepEvenOn(basis: number[], set: number): void {
  let pivot = 0;
  let kept = 0;
  for (const vector of basis) {
    if (countBits(vector & set) % 2 === 0) basis[kept++] = vector;
    else if (pivot === 0) pivot = vector;
    else basis[kept++] = vector ^ pivot;
  }
  if (pivot !== 0) basis.pop();
}
