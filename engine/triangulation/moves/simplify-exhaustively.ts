import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { followedBy, type Edited } from "../edit.ts";
import type { Triangulation } from "../triangulation.ts";
import { nearbyTriangulations, type SearchOptions } from "./pachner-graph.ts";
import { simplify } from "./simplify.ts";

const SEARCHING = "Searching nearby triangulations";

/**
 * Where `simplify` sticks, this searches the Pachner graph for a triangulation with fewer simplices, and simplifies
 * that. If there is none within the height and `simplify` gains nothing, the result holds the very same value.
 */
export function simplifyExhaustively(
  source: Triangulation,
  options: SearchOptions,
  progress?: ProgressTracker,
): Edited {
  const quick = simplify(source, {}, progress);
  if (quick.triangulation.size < source.size) return quick;
  progress?.openStage(SEARCHING);
  for (const { triangulation, retrace } of nearbyTriangulations(source, options, progress)) {
    // Flattening moves often lead down from here long before Pachner moves alone would.
    if (simplify(triangulation, { effort: 0 }).triangulation.size >= source.size) continue;
    const found = retrace();
    const result = followedBy(found, simplify(found.triangulation, {}, progress));
    if (result.triangulation.size < source.size) return result;
    progress?.openStage(SEARCHING);
  }
  return quick;
}
