/**
 * Recognises the 3-sphere, the ball, the solid torus and 0-efficiency. Each refuses an invalid triangulation, and else
 * always answers. Cheap invariants come first, and then normal surfaces, whose worst case is exponential.
 */
import { isTrivial } from "../algebra/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { idealToFinite } from "./ideal-to-finite.ts";
import { isSimplyConnected, realBoundaryEulers } from "./sphere-or-ball.ts";
import { crush } from "../normal/crush.ts";
import { findSphereOrDisc } from "../normal/find-sphere.ts";
import {
  recogniseHomologySphere,
  simplified,
  withoutLocks,
  type Decision,
} from "../normal/homology-sphere.ts";
import { checkFit } from "../normal/matching-equations.ts";
import { hasRealBoundary } from "../normal/properties.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf, isOrientable } from "../triangulation/components.ts";
import { splitIntoComponents } from "../triangulation/constructions/disjoint-union.ts";
import { finiteToIdeal } from "../triangulation/constructions/finite-to-ideal.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { isCusp, vertexLinks } from "../triangulation/skeleton/vertex-links.ts";

/** Up to this size it costs little to find a surface for an answer that the group has given. */
const QUICK_SIZE = 8;

function no(reason: string, surface: Decision["surface"] = null): Decision {
  return { answer: false, reason, surface };
}

/** The Euler characteristic of each boundary component, real or ideal. */
export function boundaryEulers(manifold: Triangulation): number[] {
  const cusps = vertexLinks(manifold).filter(isCusp);
  return [...realBoundaryEulers(manifold), ...cusps.map(({ euler }) => euler)];
}

/** Answers no for a manifold that is not connected and orientable with just this boundary, and otherwise null. */
function ruleOut(manifold: Triangulation, boundary: readonly number[], otherwise: string): Decision | null {
  checkFit(manifold);
  if (componentsOf(manifold).count !== 1) return no(manifold.size ? "It is not connected." : "It is empty.");
  if (!isOrientable(manifold)) return no("It is not orientable.");
  return boundaryEulers(manifold).join() === boundary.join() ? null : no(otherwise);
}

export function decideSphere(manifold: Triangulation, progress?: ProgressTracker): Decision {
  const ruledOut = ruleOut(manifold, [], "It is not closed.");
  if (ruledOut) return ruledOut;
  if (!isTrivial(firstHomology(manifold, progress))) return no("Its first homology is not trivial.");
  const simple = simplified(manifold, progress);
  const simplyConnected = isSimplyConnected(simple, progress);
  if (simplyConnected === false) return no("Its fundamental group is not trivial.");
  if (simplyConnected && simple.size > QUICK_SIZE)
    return { answer: true, reason: "It is closed and simply connected.", surface: null };
  return recogniseHomologySphere(simple, progress);
}

export function decideBall(manifold: Triangulation, progress?: ProgressTracker): Decision {
  const ruledOut = ruleOut(manifold, [2], "Its boundary is not one sphere.");
  if (ruledOut) return ruledOut;
  const filled = decideSphere(finiteToIdeal(withoutLocks(manifold)), progress);
  return {
    ...filled,
    reason: `Filling in its boundary ${filled.answer ? "gives" : "does not give"} the 3-sphere.`,
  };
}

/** An ideal boundary counts as if truncated, so this recognises the unknot from its complement. */
export function decideSolidTorus(manifold: Triangulation, progress?: ProgressTracker): Decision {
  const ruledOut = ruleOut(manifold, [0], "Its boundary is not one torus.");
  if (ruledOut) return ruledOut;
  const { rank, torsion } = firstHomology(manifold, progress);
  if (rank !== 1 || torsion.length > 0) return no("Its first homology is not Z.");
  let rest = idealToFinite(simplified(manifold, progress), progress).triangulation;
  // With this homology, crushing can lose only spheres and balls, and the solid torus once its disc is found.
  for (;;) {
    const surface = findSphereOrDisc(simplified(rest, progress), progress);
    if (!surface) return no("No normal disc compresses its boundary.");
    const pieces = splitIntoComponents(crush(surface));
    const withTorus = pieces.find((piece) => boundaryEulers(piece).includes(0));
    const isTrivialPiece = (piece: Triangulation): boolean =>
      piece === withTorus || decideSphere(finiteToIdeal(piece), progress).answer;
    if (!pieces.every(isTrivialPiece))
      return no("A normal surface cuts off a summand that is not a 3-sphere.", surface);
    if (!withTorus)
      return { answer: true, reason: "Crushing a normal surface leaves only balls and spheres.", surface };
    rest = withTorus;
  }
}

/** Whether every normal sphere and disc is a vertex link, and no boundary component is a sphere. */
export function decideZeroEfficient(triangulation: Triangulation, progress?: ProgressTracker): Decision {
  checkFit(triangulation);
  if (realBoundaryEulers(triangulation).includes(2)) return no("It has a boundary sphere.");
  const surface = findSphereOrDisc(triangulation, progress);
  if (!surface) return { answer: true, reason: "Every normal sphere and disc is a vertex link.", surface };
  const kind = hasRealBoundary(surface) ? "disc" : "sphere";
  return no(`It has a normal ${kind} that is not a vertex link.`, surface);
}
