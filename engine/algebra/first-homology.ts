import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { presentedGroup, type AbelianGroup } from "./abelian-group.ts";
import { collapsedRelations } from "./collapsed-relations.ts";

/**
 * First homology in any dimension, with ideal vertices truncated. An invalid triangulation gets that of its dual
 * 2-skeleton.
 */
export function firstHomology(triangulation: Triangulation, progress?: ProgressTracker): AbelianGroup {
  return triangulation.invariant("first homology", () => {
    progress?.stage("Listing relations", 0.3);
    const relations = collapsedRelations(triangulation, progress);
    progress?.stage("Eliminating generators");
    return presentedGroup(relations, progress);
  });
}
