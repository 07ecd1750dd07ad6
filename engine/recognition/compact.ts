import { closedSkeleton } from "../triangulation/skeleton/closed-skeleton.ts";
import { isSelfIdentified } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { vertexLinks } from "../triangulation/skeleton/vertex-links.ts";

/** Whether a triangulation is valid and has no ideal vertex. A closed one is spared the cost of the face tables. */
export function isCompactManifold(triangulation: Triangulation): boolean {
  if (!triangulation.neighbours.includes(BOUNDARY)) return closedSkeleton(triangulation) !== null;
  const edges = facesOf(triangulation, 1);
  for (let edge = 0; edge < edges.count; edge++) if (isSelfIdentified(edges, edge)) return false;
  return vertexLinks(triangulation).every(({ type }) => type === "sphere" || type === "disc");
}
