import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { buildBoundary, realBoundaryComponents } from "../triangulation/real-boundary.ts";
import { eulerCharacteristic } from "../triangulation/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { isTrivial } from "./abelian-group.ts";
import { firstHomology } from "./first-homology.ts";

/**
 * Whether a connected compact 3-manifold, triangulated without ideal vertices, is the sphere or the ball.
 * Null where its algebra does not settle that.
 */
export function isSphereOrBall(manifold: Triangulation, progress?: ProgressTracker): boolean | null {
  progress?.poll();
  const boundary = realBoundaryComponents(manifold);
  if (boundary.length > 1) return false;
  if (boundary.length === 1 && eulerCharacteristic(buildBoundary(manifold, boundary[0]).triangulation) !== 2)
    return false;
  return isTrivial(firstHomology(manifold)) ? null : false;
}
