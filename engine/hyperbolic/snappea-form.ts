import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Filling, Triangulation } from "../triangulation/triangulation.ts";
import { orientWithCurves } from "./carry-curves.ts";
import { withCurves } from "./cusp-shapes.ts";
import { withFillings } from "./peripheral.ts";
import { randomise, withoutFiniteVertices } from "./retriangulate.ts";

/** SnapPea's form has no finite vertices, is oriented if it can be, and has the curves of `withCurves`. */
export function asSnapPea(source: Triangulation, progress?: ProgressTracker): Triangulation {
  return orientWithCurves(withoutFiniteVertices(withCurves(source, progress), progress));
}

/** The same cusped manifold with other fillings, if they are given, and retriangulated at random, if a seed is. */
export function refilledAndRandomised(
  source: Triangulation,
  { fillings, seed }: { readonly fillings: readonly Filling[] | null; readonly seed: number | null },
  progress?: ProgressTracker,
): Triangulation {
  const filled = fillings ? withFillings(source, fillings) : source;
  return seed === null ? filled : orientWithCurves(randomise(filled, seed, progress));
}
