import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** The edges and the number of vertices of a closed 3-manifold, at a fraction of the cost of the face tables. */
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

/**
 * Returns null unless this is a closed 3-manifold. With no edge reversed, the Euler characteristic is zero exactly when
 * every vertex link is a sphere.
 */
export function closedSkeleton(triangulation: Triangulation): ClosedSkeleton | null {
  const { dimension, size, neighbours } = triangulation;
  if (dimension !== 3 || neighbours.includes(BOUNDARY)) return null;
  const edges: number[][] = [];
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++)
    edges.push([UNSEEN, UNSEEN, UNSEEN, UNSEEN, UNSEEN, UNSEEN]);
  const firstSeen: number[] = [];
  let edgeCount = 0;
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++) {
    let mask = 0;
    for (let side = 0; side < 6; side++) {
      if (edges[tetrahedron][side] !== UNSEEN) continue;
      if (!walkAround(triangulation, tetrahedron, side, edgeCount++, edges)) return null;
      mask |= 1 << side;
    }
    for (let face = 0, port = 4 * tetrahedron; face < 4; face++, port++)
      if (port < triangulation.partnerPort(port)) mask |= 1 << (FIRST_TRIANGLE_BIT + face);
    firstSeen.push(mask);
  }
  const vertexCount = countVertices(triangulation);
  return vertexCount - edgeCount + size === 0 ? { edges, firstSeen, edgeCount, vertexCount } : null;
}

/** Walks around an edge, and records where it lies. Returns false if the edge comes back reversed. */
function walkAround(
  { neighbours, gluings }: Triangulation,
  start: number,
  side: number,
  edge: number,
  edges: readonly number[][],
): boolean {
  let tetrahedron = start;
  let tail = SIDE_VERTICES[4 * side];
  let head = SIDE_VERTICES[4 * side + 1];
  let exit = SIDE_VERTICES[4 * side + 2];
  while (edges[tetrahedron][SIDE_BETWEEN[4 * tail + head]] === UNSEEN) {
    edges[tetrahedron][SIDE_BETWEEN[4 * tail + head]] = edge;
    const port = 4 * tetrahedron + exit;
    exit = gluings[4 * port + 6 - tail - head - exit];
    tail = gluings[4 * port + tail];
    head = gluings[4 * port + head];
    tetrahedron = neighbours[port];
  }
  return tail === SIDE_VERTICES[4 * side];
}

function countVertices({ size, neighbours, gluings }: Triangulation): number {
  const seen = new Array<boolean>(4 * size).fill(false);
  const waiting: number[] = [];
  let count = 0;
  for (let start = 0; start < seen.length; start++) {
    if (seen[start]) continue;
    count++;
    seen[start] = true;
    for (let corner: number | undefined = start; corner !== undefined; corner = waiting.pop()) {
      for (let step = 1; step < 4; step++) {
        const port = corner ^ step;
        const next = 4 * neighbours[port] + gluings[4 * port + (corner & 3)];
        if (!seen[next]) waiting.push(next);
        seen[next] = true;
      }
    }
  }
  return count;
}
