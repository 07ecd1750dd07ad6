import { frameOf, tetrahedronOf, turnOf, vertexOf, type Frame } from "../manifold/blocks/frame.ts";
import { isSelfIdentified } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { vertexLinks } from "../triangulation/skeleton/vertex-links.ts";
import { Explorer } from "./explorer.ts";

const EDGE_FRAMES = ["0123", "0213", "0312", "1203", "1302", "2301"].map(turnOf);

/**
 * Whether a triangulation is valid and has no ideal vertex. For a closed one, counting is much quicker than building
 * the skeleton: with no edge reversed, the Euler characteristic is zero exactly when every vertex link is a sphere.
 */
export function isCompactManifold(
  triangulation: Triangulation,
  explorer = new Explorer(triangulation),
): boolean {
  if (!triangulation.neighbours.includes(BOUNDARY))
    return countEdges(explorer) === countVertices(triangulation) + explorer.size;
  const edges = facesOf(triangulation, 1);
  for (let edge = 0; edge < edges.count; edge++) if (isSelfIdentified(edges, edge)) return false;
  return vertexLinks(triangulation).every(({ type }) => type === "sphere" || type === "disc");
}

/** The number of edges of a triangulation without boundary, or −1 if an edge is glued to itself backwards. */
function countEdges(explorer: Explorer): number {
  /** Each tetrahedron has the `edgeBit` set for those of its edges that have been met. */
  const seen = new Array<number>(explorer.size).fill(0);
  let count = 0;
  for (let tetrahedron = 0; tetrahedron < explorer.size; tetrahedron++) {
    for (const roles of EDGE_FRAMES) {
      const start = frameOf(tetrahedron, roles);
      if (seen[tetrahedron] & edgeBit(start)) continue;
      count++;
      let frame = start;
      do {
        if (seen[tetrahedronOf(frame)] & edgeBit(frame)) return -1;
        seen[tetrahedronOf(frame)] |= edgeBit(frame);
        frame = explorer.roundEdge(frame);
      } while (frame !== start);
    }
  }
  return count;
}

function edgeBit(frame: Frame): number {
  return 1 << ((1 << vertexOf(frame, 0)) | (1 << vertexOf(frame, 1)));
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
