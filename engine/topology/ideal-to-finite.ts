import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Edited } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { truncateVertices } from "../triangulation/constructions/truncation.ts";
import { vertexKinds } from "./manifold-conditions.ts";

/** Truncates every ideal or invalid vertex. */
export function idealToFinite(source: Triangulation, progress?: ProgressTracker): Edited {
  const kinds = vertexKinds(source, progress);
  const chosen = kinds.flatMap((kind, vertex) => (kind === "ideal" || kind === "invalid" ? [vertex] : []));
  return truncateVertices(source, chosen, progress);
}
