import { groupReport, type GroupReport } from "../../engine/algebra/group-report.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { FaceTable } from "../../engine/triangulation/skeleton/face-table.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

/** With the faces of codimension two, which the raw relations go around. */
export function describeGroup(
  triangulation: Triangulation,
  _: null,
  progress: ProgressTracker,
): GroupReport & { ridges: FaceTable } {
  return {
    ...groupReport(triangulation, progress),
    ridges: facesOf(triangulation, triangulation.dimension - 2),
  };
}
