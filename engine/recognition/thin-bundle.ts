/**
 * A thin I-bundle over the torus: T × I, one tetrahedron thick, with two triangles on each boundary. Every vertex is
 * on the top or the bottom. Besides the four tetrahedra on the boundary, each has one top edge and one bottom edge.
 *
 * Such a layer is a product when the walks round the three top edges pass every one of those, and the walks round
 * the three bottom edges do too: the central surface then collapses onto each boundary along arcs and one disc.
 */
import { EDGES, type Annulus } from "../manifold/blocks/annulus.ts";
import { NO_FRAME, tetrahedronOf, turn, turnOf, vertexOf, type Frame } from "../manifold/blocks/frame.ts";
import type { Matrix } from "../manifold/matrix.ts";
import { ALONG_EDGE, OTHER_TRIANGLE, SWAP_ENDS, type Explorer } from "./explorer.ts";

/** These are the edges as vectors in the curves (f, o), directed as `ALONG_EDGE` directs them in a first triangle. */
const EDGE_VECTORS = [
  [1, 1],
  [0, -1],
  [-1, 0],
];
const FROM_EDGE = ["2013", "1203", "0123"].map(turnOf);

/** A tetrahedron with roles 0 and 1 on the top, and the vector of that edge. */
interface MiddleTetrahedron {
  readonly frame: Frame;
  readonly vector: readonly number[];
}

/** Claims a thin I-bundle outside a torus, and gives its far side, with the curves there in terms of the torus's. */
export function claimThinBundle(explorer: Explorer, torus: Annulus): { far: Annulus; curves: Matrix } | null {
  const mark = explorer.claimed;
  const top = explorer.outside(torus);
  const middles =
    explorer.claim(top.first) && explorer.claim(top.second) ? claimMiddles(explorer, top) : null;
  const first = middles && bottomTriangle(explorer, middles);
  if (!middles || first === null || !explorer.claim(first)) return explorer.release(mark);

  const walks = EDGES.map((edge) => walkBottomEdge(explorer, turn(first, ALONG_EDGE[edge]), middles));
  const seconds = walks.map(({ end }, edge) => turn(turn(end, SWAP_ENDS), FROM_EDGE[edge]));
  const far = { first, second: seconds[0] };
  const closesUp =
    seconds.every((second) => second === far.second) &&
    walks.reduce((sum, walk) => sum + walk.length, 0) === middles.size;
  if (!closesUp || !explorer.claim(far.second) || !explorer.isTorus(far)) return explorer.release(mark);
  // Across an edge, the second triangle lies at its midpoint doubled. So two shifts differ by the third edge.
  const [diagonal, horizontal, vertical] = walks.map((walk) => walk.shift.map(BigInt));
  return {
    far,
    curves: [
      horizontal[0] - diagonal[0],
      horizontal[1] - diagonal[1],
      diagonal[0] - vertical[0],
      diagonal[1] - vertical[1],
    ],
  };
}

/** Walks round each top edge from the first triangle to the second. */
function claimMiddles(explorer: Explorer, top: Annulus): Map<number, MiddleTetrahedron> | null {
  const middles = new Map<number, MiddleTetrahedron>();
  for (const edge of EDGES) {
    const end = turn(turn(turn(top.second, ALONG_EDGE[edge]), SWAP_ENDS), OTHER_TRIANGLE);
    for (
      let frame = explorer.roundEdge(turn(top.first, ALONG_EDGE[edge]));
      frame !== end;
      frame = explorer.roundEdge(frame)
    ) {
      if (!explorer.claim(frame)) return null;
      middles.set(tetrahedronOf(frame), { frame, vector: EDGE_VECTORS[edge] });
    }
  }
  return middles;
}

/** The tetrahedron beyond a face with two bottom vertices, if it is not a middle one, has a bottom triangle. */
function bottomTriangle(explorer: Explorer, middles: ReadonlyMap<number, MiddleTetrahedron>): Frame | null {
  for (const { frame } of middles.values()) {
    for (const roles of BOTTOM_EDGE_FIRST) {
      const beyond = explorer.across(turn(frame, roles), 2);
      if (explorer.isFree(beyond)) return beyond;
    }
  }
  return null;
}

const BOTTOM_EDGE_FIRST = ["2301", "2310"].map(turnOf);

/** Follows the top vertex as it swings round a bottom edge, from one bottom triangle to the next. */
function walkBottomEdge(
  explorer: Explorer,
  start: Frame,
  middles: ReadonlyMap<number, MiddleTetrahedron>,
): { end: Frame; shift: number[]; length: number } {
  const shift = [0, 0];
  let frame = explorer.roundEdge(start);
  for (let length = 0; ; length++, frame = explorer.roundEdge(frame)) {
    const middle = middles.get(tetrahedronOf(frame));
    if (!middle) return { end: turn(frame, OTHER_TRIANGLE), shift, length };
    const [from, to] = [vertexOf(frame, 2), vertexOf(frame, 3)];
    const [tail, head] = [vertexOf(middle.frame, 0), vertexOf(middle.frame, 1)];
    const sign = from === tail && to === head ? 1 : from === head && to === tail ? -1 : 0;
    if (sign === 0) return { end: NO_FRAME, shift, length };
    shift[0] += sign * middle.vector[0];
    shift[1] += sign * middle.vector[1];
  }
}
