import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { orientWithCurves } from "./carry-curves.ts";
import { withCurves } from "./cusp-shapes.ts";
import { withoutFiniteVertices } from "./retriangulate.ts";

/** As SnapPea keeps a triangulation: without finite vertices, oriented if it can be, and with the curves of `withCurves`. */
export function asSnapPea(source: Triangulation, progress?: ProgressTracker): Triangulation {
  return orientWithCurves(withoutFiniteVertices(withCurves(source, progress), progress));
}
