/** Surfaces and angle structures as the command line prints them. */
import type { Integer } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { fractionsOf, type AngleStructure } from "./angle-structures.ts";
import { vectorOf, type Coordinates, type NormalSurface } from "./coordinates.ts";
import { propertiesOf } from "./properties.ts";

/** Past 2⁵³ it is a string of digits, since a reader of JSON may round a number. */
export type JsonInteger = number | string;

export type SurfaceReport = {
  vector: JsonInteger[];
  compact: boolean;
  euler: JsonInteger | null;
  orientable: boolean | null;
  twoSided: boolean | null;
  realBoundary: boolean;
};

export function jsonInteger(value: Integer): JsonInteger {
  return typeof value === "bigint" ? `${value}` : value;
}

export function reportSurfaces(
  surfaces: readonly NormalSurface[],
  coordinates: Coordinates,
  progress?: ProgressTracker,
): SurfaceReport[] {
  progress?.stage("Describing surfaces");
  return surfaces.map((surface, done) => {
    progress?.advance(done, surfaces.length);
    const { compact, euler, orientable, twoSided, realBoundary } = propertiesOf(surface, progress);
    const vector = vectorOf(surface, coordinates).map(jsonInteger);
    return {
      vector,
      compact,
      euler: euler === null ? null : jsonInteger(euler),
      orientable,
      twoSided,
      realBoundary,
    };
  });
}

/** In units of π: "0", "1/2", "1". */
export function reportAngles(structure: AngleStructure): string[] {
  return fractionsOf(structure).map(([above, below]) => (below === 1 ? `${above}` : `${above}/${below}`));
}
