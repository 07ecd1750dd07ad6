import { PreconditionError } from "../errors.ts";
import { addProduct, type Integer } from "../maths/integer.ts";
import { identity } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { hasOctagonIn, vectorOf, type NormalSurface } from "../normal/coordinates.ts";
import { isCompact } from "../normal/discs.ts";
import { vertexSurfaces } from "../normal/enumerate.ts";
import { isOrientable } from "../triangulation/components.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { slopeEquations } from "./equations.ts";

/**
 * How often a spun surface's boundary crosses a cusp's meridian and its longitude, with signs. For [M, L], it runs L
 * times along the meridian and −M times along the longitude, so its slope is −L/M.
 */
export type Crossings = [meridian: Integer, longitude: Integer];

export function whyNoSlopes(triangulation: Triangulation): string | null {
  if (!triangulation.peripheral)
    return "Boundary slopes need the meridians and longitudes of a SnapPea triangulation.";
  return isOrientable(triangulation) ? null : "Boundary slopes need an orientable manifold.";
}

/** A surface's crossings on each cusp. Fillings are ignored. */
export function boundarySlopes(surface: NormalSurface): Crossings[] {
  const { triangulation, discs } = surface;
  const reason =
    whyNoSlopes(triangulation) ?? (hasOctagonIn(discs) && "Boundary slopes need a surface without octagons.");
  if (reason) throw new PreconditionError(reason);
  const quads = vectorOf(surface, "quad");
  const crossings = triangulation
    .derived("slope equations", () => slopeEquations(triangulation))
    .map((row) => row.reduce<Integer>((sum, entry, at) => addProduct(sum, entry, quads[at]), 0));
  return identity(crossings.length / 2).map((cusp) => [crossings[2 * cusp], crossings[2 * cusp + 1]]);
}

/** The boundary slopes of each spun vertex surface in quad coordinates. */
export function vertexSlopes(triangulation: Triangulation, progress?: ProgressTracker): Crossings[][] {
  const reason = whyNoSlopes(triangulation);
  if (reason) throw new PreconditionError(reason);
  return vertexSurfaces(triangulation, "quad", { progress })
    .filter((surface) => !isCompact(surface))
    .map(boundarySlopes);
}
