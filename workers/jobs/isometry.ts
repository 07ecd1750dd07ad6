import { isometrySig } from "../../engine/hyperbolic/canonical.ts";
import { markingOf } from "../../engine/hyperbolic/peripheral.ts";
import type { Solution } from "../../engine/hyperbolic/solve.ts";
import { findStructure } from "../../engine/hyperbolic/volume.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export interface IsometryClass extends Pick<Solution, "volume" | "precision"> {
  readonly cusps: number;
  readonly signature: string;
}

/** Null if the canonical cells are not found. */
export function isometryClass(
  triangulation: Triangulation,
  _: null,
  progress: ProgressTracker,
): IsometryClass | null {
  const signature = isometrySig(triangulation, progress);
  if (signature === null) return null;
  const { volume, precision } = findStructure(triangulation, 1, progress)!.solution;
  return { volume, precision, cusps: markingOf(triangulation).cusps.length, signature };
}
