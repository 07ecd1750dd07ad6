import { markingOf } from "../../engine/hyperbolic/peripheral.ts";
import type { Solution } from "../../engine/hyperbolic/solve.ts";
import { run } from "../../engine/operations/run.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { isUnknown, type Unknown } from "../../engine/unknown.ts";

export interface IsometryClass extends Pick<Solution, "volume" | "precision"> {
  readonly cusps: number;
  readonly signature: string;
}

/** What the isometry test shows of one manifold. */
export async function isometryClass(
  triangulation: Triangulation,
  _: null,
  progress: ProgressTracker,
): Promise<IsometryClass | Unknown> {
  const signature = await run("isometrySignature", triangulation, {}, progress);
  if (isUnknown(signature)) return signature;
  const structure = await run("hyperbolicStructure", triangulation, {}, progress);
  if (isUnknown(structure)) return structure;
  const { volume, precision } = structure.solution;
  return { volume, precision, cusps: markingOf(triangulation).cusps.length, signature };
}
