import type { Values } from "../../engine/catalogue/construction-record.ts";
import { constructions, type ConstructionName } from "../../engine/catalogue/constructions.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { TriangulationBuilder } from "../../engine/triangulation/builder.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export async function construct(
  name: ConstructionName,
  values: Values,
  progress: ProgressTracker,
): Promise<Triangulation> {
  return (await constructions[name].load())(values, progress);
}

export function looseSimplices(dimension: number, size: number): Triangulation {
  return new TriangulationBuilder(dimension, size).build();
}
