/**
 * Layered triangulations (Jaco and Rubinstein 2006, "Layered-triangulations of 3-manifolds"). All come oriented.
 *
 * A layered solid torus is bounded by the faces 012 and 103 of its last tetrahedron. In that order of vertices, edge k
 * of the boundary is opposite the kth vertex of both faces, and runs in opposite directions in them.
 */
import { PreconditionError } from "../../errors.ts";
import { checkSize } from "../../limits.ts";
import { addProduct, gcd, quotient, remainder, type Integer } from "../../maths/integer.ts";
import { compose, sign } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { TriangulationBuilder } from "../builder.ts";
import { orient, reflect } from "../orientation.ts";
import type { Triangulation } from "../triangulation.ts";

/** This glues face 123 of a tetrahedron to its face 230, which makes LST(1, 2, 3) with those weights on edges 0, 1, 2. */
const CORE = [1, 2, 3, 0];
/** This takes the face 012 to the face 103, and back. */
const HALF_TURN = [1, 0, 3, 2];

/** The boundary's edges by weight, which is how often the meridian disc meets each. */
interface BoundaryEdges {
  readonly lighter: number;
  readonly heavier: number;
  readonly sum: number;
}

/** LST(a, b, a + b), with its tetrahedra in order from the core outwards. */
export function layeredSolidTorus(
  first: Integer,
  second: Integer,
  progress?: ProgressTracker,
): Triangulation {
  checkCoprime("a and b", first, second);
  const builder = new TriangulationBuilder(3);
  layerUpTo(builder, first, second, progress);
  return builder.build();
}

/** L(p, q), oriented so that L(p, p − q) is its mirror image. L(0, 1) is S² × S¹, and L(1, 0) the sphere. */
export function layeredLensSpace(p: Integer, q: Integer, progress?: ProgressTracker): Triangulation {
  checkCoprime("p and q", p, q);
  const builder = new TriangulationBuilder(3);
  // Folding along an edge kills the other diagonal of the square around it, whose weight is then p.
  if (p <= 2) return fold(builder, layerUpTo(builder, 1, addProduct(p, 1, 1)).sum);
  const residue = remainder(q, p);
  const opposite = addProduct(p, -1, residue);
  const least = residue < opposite ? residue : opposite;
  const hinge = addProduct(p, -2, least);
  const { lighter, heavier } = layerUpTo(builder, least, hinge, progress);
  const [leastEdge, hingeEdge] = least <= hinge ? [lighter, heavier] : [heavier, lighter];
  const lens = fold(builder, hingeEdge);
  return ((leastEdge + 1) % 3 === hingeEdge) === (least === residue) ? lens : reflect(lens);
}

/** A chain of tetrahedra, each layered on the last, closed up. Untwisted it is L(n, 1), and twisted S³/Q₄ₙ. */
export function layeredLoop(length: number, twisted: boolean): Triangulation {
  const builder = new TriangulationBuilder(3, length);
  for (let tetrahedron = 0; tetrahedron < length; tetrahedron++) {
    const next = (tetrahedron + 1) % length;
    const turn = twisted && next === 0 ? [3, 2, 1, 0] : [0, 1, 2, 3];
    builder.join(tetrahedron, 0, next, compose(turn, [1, 0, 2, 3]));
    builder.join(tetrahedron, 3, next, compose(turn, [0, 1, 3, 2]));
  }
  return builder.build();
}

/**
 * The orientable handlebody in 3g − 2 tetrahedra, which is the least possible: a row of solid tori. Between each two
 * is a triangle with an edge on either, and a tetrahedron is layered on each of those edges.
 */
export function handlebody(genus: number): Triangulation {
  const builder = new TriangulationBuilder(3, Math.max(1, 3 * genus - 2));
  for (let core = 0; core < 3 * genus; core += 3) {
    builder.join(core, 0, core, CORE);
    if (core === 0) continue;
    builder.join(core - 3, 2, core - 2, [0, 1, 3, 2]);
    builder.join(core - 2, 2, core - 1, [1, 3, 2, 0]);
    builder.join(core - 1, 3, core, [1, 0, 2, 3]);
  }
  return orient(builder.build());
}

function checkCoprime(names: string, first: Integer, second: Integer): void {
  if (gcd(first, second) !== 1)
    throw new PreconditionError(
      `The parameters ${names} must be coprime, and ${first} and ${second} are not.`,
    );
}

/** Runs Euclid's algorithm backwards from (1, 2), with a layer for each subtraction. */
function layerUpTo(
  builder: TriangulationBuilder,
  first: Integer,
  second: Integer,
  progress?: ProgressTracker,
): BoundaryEdges {
  const [low, high] = first < second ? [first, second] : [second, first];
  if (high < 2) return layerDownTo(builder, low);
  const quotients = continuedFraction(high, low).map(Number);
  const size = quotients.reduce((sum, term) => sum + term) - 1;
  checkSize(size);
  progress?.stage("Layering");
  builder.join(builder.addSimplices(), 0, 0, CORE);
  let edges: BoundaryEdges = { lighter: 0, heavier: 1, sum: 2 };
  quotients.toReversed().forEach((term, run) => {
    for (let step = run === 0 ? 2 : 0; step < term; step++) {
      if (builder.size % 4096 === 0) progress?.advance(builder.size, size);
      const [covered, kept] = step === 0 ? [edges.lighter, edges.heavier] : [edges.heavier, edges.lighter];
      const places = layer(builder, covered);
      edges = { lighter: places[kept], heavier: places[edges.sum], sum: places[covered] };
    }
  });
  return edges;
}

/** LST(1, 1, 2) and LST(0, 1, 1) come from LST(1, 2, 3) by covering the heaviest edge, once or twice. */
function layerDownTo(builder: TriangulationBuilder, low: Integer): BoundaryEdges {
  const above = layerUpTo(builder, 1, Number(low) + 1);
  const places = layer(builder, above.sum);
  return { lighter: places[above.sum], heavier: places[above.lighter], sum: places[above.heavier] };
}

function continuedFraction(numerator: Integer, denominator: Integer): Integer[] {
  const terms: Integer[] = [];
  for (
    let [top, bottom] = [numerator, denominator];
    bottom !== 0;
    [top, bottom] = [bottom, remainder(top, bottom)]
  )
    terms.push(quotient(top, bottom));
  return terms;
}

/** Covers an edge with a new tetrahedron's edge 23. Returns each edge's new number; the covered one's is its replacement's. */
function layer(builder: TriangulationBuilder, edge: number): number[] {
  const added = builder.addSimplices();
  const ends = [(edge + 1) % 3, (edge + 2) % 3];
  if (sign([edge, 3, ...ends]) > 0) ends.reverse();
  const gluing = [edge, 3, ...ends];
  builder.join(added, 1, added - 1, gluing);
  builder.join(added, 0, added - 1, compose(HALF_TURN, compose(gluing, HALF_TURN)));
  return [0, 1, 2].map((old) => (old === edge ? 2 : ends.indexOf(old)));
}

/** Closes the boundary like a book whose spine is the given edge. */
function fold(builder: TriangulationBuilder, edge: number): Triangulation {
  const last = builder.size - 1;
  const mirror = [0, 1, 2].map((vertex) => (vertex === edge ? edge : 3 - edge - vertex));
  return builder.join(last, 3, last, compose(HALF_TURN, [...mirror, 3])).build();
}
