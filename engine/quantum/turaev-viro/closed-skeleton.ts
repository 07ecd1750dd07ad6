import { filled } from "../../maths/bits.ts";
import { UnionFind } from "../../maths/union-find.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";

/** The little of a closed 3-manifold's skeleton that a state sum needs, at a fraction of the cost of the face tables. */
export interface ClosedSkeleton {
  /** For each tetrahedron, the numbers of its edges 01, 02, 03, 12, 13 and 23. */
  readonly edges: readonly (readonly number[])[];
  /** For each tetrahedron, bits 0 to 5 mark the edges that are first seen in it, and 6 to 9 such triangles. */
  readonly firstSeen: readonly number[];
  readonly edgeCount: number;
  readonly vertexCount: number;
}

export const FIRST_TRIANGLE_BIT = 6;

const UNSEEN = -1;
/** Each of the six edges of a tetrahedron lists here its two vertices, and then the other two. */
const SIDE_VERTICES = [0, 1, 2, 3, 0, 2, 1, 3, 0, 3, 1, 2, 1, 2, 0, 3, 1, 3, 0, 2, 2, 3, 0, 1];
/** The edge between two vertices is found here at four times the one plus the other. */
const SIDE_BETWEEN = [UNSEEN, 0, 1, 2, 0, UNSEEN, 3, 4, 1, 3, UNSEEN, 5, 2, 4, 5, UNSEEN];

/** Returns null unless this is a closed 3-manifold: one with no reversed edge, and Euler characteristic 0. */
export function closedSkeleton(triangulation: Triangulation): ClosedSkeleton | null {
  const { dimension, size, neighbours } = triangulation;
  if (dimension !== 3 || neighbours.includes(BOUNDARY)) return null;
  const edges: number[][] = [];
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++)
    edges.push([UNSEEN, UNSEEN, UNSEEN, UNSEEN, UNSEEN, UNSEEN]);
  const firstSeen: number[] = [];
  // Each corner of a tetrahedron holds the end of some edge that lies there. Edge e has the ends 2e and 2e + 1.
  const corners = filled(4 * size, UNSEEN);
  const meetings: number[] = [];
  let edgeCount = 0;
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++) {
    let mask = 0;
    for (let side = 0; side < 6; side++) {
      if (edges[tetrahedron][side] !== UNSEEN) continue;
      if (!walkAround(triangulation, tetrahedron, side, edgeCount++, { edges, corners, meetings }))
        return null;
      mask |= 1 << side;
    }
    for (let face = 0, port = 4 * tetrahedron; face < 4; face++, port++)
      if (port < triangulation.partnerPort(port)) mask |= 1 << (FIRST_TRIANGLE_BIT + face);
    firstSeen.push(mask);
  }
  const vertices = new UnionFind(2 * edgeCount);
  for (let at = 0; at < meetings.length; at += 2) vertices.unite(meetings[at], meetings[at + 1]);
  const vertexCount = vertices.count;
  return vertexCount - edgeCount + size === 0 ? { edges, firstSeen, edgeCount, vertexCount } : null;
}

interface EdgeFindings {
  readonly edges: number[][];
  readonly corners: number[];
  /** Pairs of ends of edges that lie at one vertex. */
  readonly meetings: number[];
}

/** Walks around an edge, and records where it lies. Returns false if the edge comes back reversed. */
function walkAround(
  { neighbours, gluings }: Triangulation,
  start: number,
  side: number,
  edge: number,
  { edges, corners, meetings }: EdgeFindings,
): boolean {
  let tetrahedron = start;
  let tail = SIDE_VERTICES[4 * side];
  let head = SIDE_VERTICES[4 * side + 1];
  let exit = SIDE_VERTICES[4 * side + 2];
  while (edges[tetrahedron][SIDE_BETWEEN[4 * tail + head]] === UNSEEN) {
    edges[tetrahedron][SIDE_BETWEEN[4 * tail + head]] = edge;
    for (let end = 0; end < 2; end++) {
      const corner = 4 * tetrahedron + (end === 0 ? tail : head);
      if (corners[corner] !== UNSEEN) meetings.push(corners[corner], 2 * edge + end);
      corners[corner] = 2 * edge + end;
    }
    const port = 4 * tetrahedron + exit;
    exit = gluings[4 * port + 6 - tail - head - exit];
    tail = gluings[4 * port + tail];
    head = gluings[4 * port + head];
    tetrahedron = neighbours[port];
  }
  return tail === SIDE_VERTICES[4 * side];
}
