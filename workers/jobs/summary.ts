import { findInvalidFace, isClosed, isIdeal, isValid } from "../../engine/topology/manifold-conditions.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { componentsOf, isOrientable, isOriented } from "../../engine/triangulation/components.ts";
import { countBoundaryFacets } from "../../engine/triangulation/dual-graph.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { faceTarget, type Target } from "../shared/target.ts";

/** What the summary says of a triangulation. Above dimension 4, `closed` and `ideal` are unknown, and null. */
export interface SummaryFacts {
  readonly valid: boolean;
  readonly fault: { readonly reason: string; readonly target: Target } | null;
  readonly closed: boolean | null;
  readonly ideal: boolean | null;
  readonly freeFacets: number;
  readonly orientable: boolean;
  readonly oriented: boolean;
  readonly components: number;
}

export function summarise(triangulation: Triangulation, _: null, progress: ProgressTracker): SummaryFacts {
  const fault = findInvalidFace(triangulation, progress);
  const linksKnown = triangulation.dimension <= 4;
  return {
    valid: isValid(triangulation, progress),
    fault: fault && {
      reason: fault.reason,
      target: faceTarget(facesOf(triangulation, fault.faceDimension), fault.face),
    },
    closed: linksKnown ? isClosed(triangulation, progress) : null,
    ideal: linksKnown ? isIdeal(triangulation, progress) : null,
    freeFacets: countBoundaryFacets(triangulation),
    orientable: isOrientable(triangulation),
    oriented: isOriented(triangulation),
    components: componentsOf(triangulation).count,
  };
}
