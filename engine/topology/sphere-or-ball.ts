import { recogniseHomologySphere } from "../normal/homology-sphere.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { finiteToIdeal } from "../triangulation/constructions/finite-to-ideal.ts";
import { simplify } from "../triangulation/moves/simplify.ts";
import { buildBoundary, realBoundaryComponents } from "../triangulation/skeleton/real-boundary.ts";
import { eulerCharacteristic } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { isTrivial } from "../algebra/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { fundamentalGroup } from "../algebra/fundamental-group.ts";
import { groupOrder } from "../algebra/presentation/coset-enumeration.ts";
import { findsMatrixRepresentation } from "../algebra/presentation/matrix-representation.ts";
import { leastProperIndex } from "../algebra/presentation/permutation-action.ts";

/** The Euler characteristic of each real boundary component. */
export function realBoundaryEulers(manifold: Triangulation): number[] {
  return realBoundaryComponents(manifold).map((ports) =>
    eulerCharacteristic(buildBoundary(manifold, ports).triangulation),
  );
}

/**
 * Whether a connected compact 3-manifold, triangulated without ideal vertices, is the sphere or the ball.
 * By the Poincaré conjecture (Perelman), that is when it is simply connected and its boundary is at most one sphere.
 * Its group nearly always tells, and quickly; where it does not, normal surfaces do.
 */
export function isSphereOrBall(manifold: Triangulation, progress?: ProgressTracker): boolean {
  progress?.poll();
  const boundary = realBoundaryEulers(manifold);
  if (boundary.length > 1 || boundary.some((euler) => euler !== 2)) return false;
  if (!isTrivial(firstHomology(manifold))) return false;
  return (
    isSimplyConnected(manifold, progress) ?? recogniseHomologySphere(finiteToIdeal(manifold), progress).answer
  );
}

/** Says whether the fundamental group is trivial, or returns null if neither answer could be shown. */
export function isSimplyConnected(manifold: Triangulation, progress?: ProgressTracker): boolean | null {
  const first = fundamentalGroup(manifold, progress);
  if (first.generators === 0) return true;
  // Moves on the triangulation often get past where moves on the presentation stick.
  const second = fundamentalGroup(simplify(manifold, {}, progress).triangulation, progress);
  const group = second.generators <= first.generators ? second : first;
  const order = groupOrder(group, progress);
  if (order !== null) return order === 1;
  return findsMatrixRepresentation(group, progress) || leastProperIndex(group, progress) !== null
    ? false
    : null;
}
