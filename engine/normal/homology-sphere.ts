/**
 * Recognises the 3-sphere by crushing normal spheres and then looking for an almost normal one (Jaco and Rubinstein
 * 2003, "0-efficient triangulations of 3-manifolds"). It always answers, at worst in exponential time.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { splitIntoComponents } from "../triangulation/constructions/disjoint-union.ts";
import { simplify } from "../triangulation/moves/simplify.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import type { NormalSurface } from "./coordinates.ts";
import { crush } from "./crush.ts";
import { findOctagonalSphere, findSphereOrDisc } from "./find-sphere.ts";

export interface Decision {
  readonly answer: boolean;
  /** The reason for the answer, as one sentence. */
  readonly reason: string;
  /** The surface that settled the question, which may lie in a simplified or crushed triangulation. */
  readonly surface: NormalSurface | null;
}

/** Locks guard a triangulation against edits, and must not hinder a question about its manifold. */
export function withoutLocks(triangulation: Triangulation): Triangulation {
  const { dimension, neighbours, gluings, locks } = triangulation;
  return locks ? new Triangulation({ dimension, neighbours, gluings }) : triangulation;
}

export function simplified(triangulation: Triangulation, progress?: ProgressTracker): Triangulation {
  return simplify(withoutLocks(triangulation), {}, progress).triangulation;
}

/** Whether a closed connected 3-manifold with trivial first homology, from which crushing loses nothing else, is S³. */
export function recogniseHomologySphere(manifold: Triangulation, progress?: ProgressTracker): Decision {
  let settled: Decision = {
    answer: true,
    reason: "It is 0-efficient with more than one vertex.",
    surface: null,
  };
  for (const pending = [manifold]; pending.length > 0;) {
    const piece = simplified(pending.pop()!, progress);
    const sphere = findSphereOrDisc(piece, progress);
    if (sphere) {
      pending.push(...splitIntoComponents(crush(sphere)));
      settled = { answer: true, reason: "Crushing normal spheres leaves only 3-spheres.", surface: sphere };
    } else if (facesOf(piece, 0).count === 1) {
      const surface = findOctagonalSphere(piece, progress);
      if (!surface)
        return { answer: false, reason: "A 0-efficient summand has no almost normal sphere.", surface };
      settled = { answer: true, reason: "Once 0-efficient, it has an almost normal sphere.", surface };
    }
  }
  return settled;
}
