import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { buildBoundary, realBoundaryComponents } from "../triangulation/real-boundary.ts";
import { eulerCharacteristic } from "../triangulation/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { isTrivial } from "./abelian-group.ts";
import { firstHomology } from "./first-homology.ts";
import { fundamentalGroup } from "./fundamental-group.ts";
import { groupOrder } from "./presentation/coset-enumeration.ts";
import { leastProperIndex } from "./presentation/permutation-action.ts";

/**
 * Whether a connected compact 3-manifold, triangulated without ideal vertices, is the sphere or the ball.
 * By the Poincaré conjecture (Perelman), that is when it is simply connected and its boundary is at most one sphere.
 * Null where its group is neither shown to be trivial nor shown not to be.
 */
export function isSphereOrBall(manifold: Triangulation, progress?: ProgressTracker): boolean | null {
  progress?.poll();
  const boundary = realBoundaryComponents(manifold);
  if (boundary.length > 1) return false;
  if (boundary.length === 1 && eulerCharacteristic(buildBoundary(manifold, boundary[0]).triangulation) !== 2)
    return false;
  return isTrivial(firstHomology(manifold)) && isSimplyConnected(manifold, progress);
}

function isSimplyConnected(manifold: Triangulation, progress: ProgressTracker | undefined): boolean | null {
  const group = fundamentalGroup(manifold, progress);
  const order = groupOrder(group, progress);
  if (order !== null) return order === 1;
  return leastProperIndex(group, progress) === null ? null : false;
}
