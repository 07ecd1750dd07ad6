import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { followedBy, type Edited } from "../edit.ts";
import type { Triangulation } from "../triangulation.ts";
import { checkHeight, nearbyTriangulations, type SearchOptions } from "./pachner-graph.ts";
import { simplify } from "./simplify.ts";

/**
 * For when `simplify` sticks: searches the Pachner graph for a triangulation with fewer simplices, and simplifies
 * that. If there is none within the height and `simplify` gains nothing, the result holds the very same value.
 */
export function simplifyExhaustively(
  source: Triangulation,
  options: SearchOptions,
  progress?: ProgressTracker,
): Edited {
  checkHeight(options.height);
  const quick = simplify(source, {}, progress);
  if (quick.triangulation.size < source.size) return quick;
  progress?.openStage("Searching nearby triangulations");
  for (const { triangulation, retrace } of nearbyTriangulations(source, options, progress)) {
    if (triangulation.size >= source.size) continue;
    const found = retrace();
    return followedBy(found, simplify(found.triangulation, {}, progress));
  }
  return quick;
}
