/** Lists of surfaces and angle structures, with what is known of each member. */
import type { Integer } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { angleKind, fractionsOf } from "./angle-structures.ts";
import { vectorOf, type Coordinates, type NormalSurface } from "./coordinates.ts";
import type { AngleList } from "./lists.ts";
import { propertiesOf, type SurfaceProperties } from "./properties.ts";

export interface SurfaceReport extends SurfaceProperties {
  readonly vector: readonly Integer[];
}

export interface AngleRow {
  readonly index: number;
  readonly kind: "strict" | "taut" | null;
  /** Each angle as a fraction of π. */
  readonly angles: readonly (readonly [Integer, Integer])[];
}

export interface DescribedAngles extends AngleList {
  readonly rows: readonly AngleRow[];
}

export function reportSurfaces(
  surfaces: readonly NormalSurface[],
  coordinates: Coordinates,
  progress?: ProgressTracker,
): SurfaceReport[] {
  progress?.stage("Describing surfaces");
  return surfaces.map((surface, done) => {
    progress?.advance(done, surfaces.length);
    return { ...propertiesOf(surface, progress), vector: vectorOf(surface, coordinates) };
  });
}

export function describeAngles(list: AngleList): DescribedAngles {
  const rows = list.structures.map((structure, index) => ({
    index,
    kind: angleKind(structure),
    angles: fractionsOf(structure),
  }));
  return { ...list, rows };
}
