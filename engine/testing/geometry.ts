/** Hyperbolic figures as users get them, for tests of the geometry behind them. */
import type { Complex } from "../maths/complex.ts";
import { loadProperty } from "../operations/properties.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export const readVolume = await loadProperty("triangulation", "volume");
const readCuspShapes = await loadProperty("triangulation", "cuspShapes");

export function volume(triangulation: Triangulation): number | null {
  return readVolume(triangulation).value as number | null;
}

export function cuspShapes(triangulation: Triangulation): (Complex | null)[] | null {
  const shapes = readCuspShapes(triangulation).value as (number[] | null)[] | null;
  return shapes && shapes.map((shape) => shape && { re: shape[0], im: shape[1] });
}
