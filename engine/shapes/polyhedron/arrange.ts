/** Sets the pieces of a shape apart, by moving each without turning it until their bounding spheres are disjoint. */
import { add, distance, pointAt, scaled, type Point } from "../../maths/point.ts";
import { TYPICAL_EDGE } from "../shape.ts";

interface Sphere {
  readonly simplices: readonly number[];
  readonly centre: Point;
  /** This includes half of the clear space between pieces. */
  readonly radius: number;
}

const CLEARANCE = 0.2 * TYPICAL_EDGE;
/** The width of a row beside the side of a square with the same total area. Panes are wider than they are tall. */
const ROW_STRETCH = 1.3;

/** The mean of the corners of some tetrahedra. */
export function centreOf(corners: Float64Array, simplices: readonly number[]): Point {
  const sum: Point = [0, 0, 0];
  for (const simplex of simplices) for (let at = 0; at < 12; at++) sum[at % 3] += corners[12 * simplex + at];
  return scaled(sum, 1 / (4 * simplices.length));
}

function sphereOf(corners: Float64Array, simplices: readonly number[]): Sphere {
  const centre = centreOf(corners, simplices);
  let radius = 0;
  for (const simplex of simplices)
    for (let corner = 4 * simplex; corner < 4 * simplex + 4; corner++)
      radius = Math.max(radius, distance(centre, pointAt(corners, corner)));
  return { simplices, centre, radius: radius + CLEARANCE };
}

export function translate(corners: Float64Array, simplices: readonly number[], shift: Point): void {
  for (const simplex of simplices)
    for (let at = 0; at < 12; at++) corners[12 * simplex + at] += shift[at % 3];
}

/** Lays the pieces out in rows about the origin, in the plane z = 0 and in their order. */
export function layInRows(corners: Float64Array, pieces: readonly (readonly number[])[]): void {
  const spheres = pieces.map((simplices) => sphereOf(corners, simplices));
  const widest = 2 * ROW_STRETCH * Math.sqrt(spheres.reduce((sum, { radius }) => sum + radius * radius, 0));
  const rows: { spheres: Sphere[]; width: number; height: number }[] = [];
  for (const sphere of spheres) {
    if (rows.length === 0 || rows.at(-1)!.width + sphere.radius > widest)
      rows.push({ spheres: [], width: 0, height: 0 });
    const row = rows.at(-1)!;
    row.spheres.push(sphere);
    row.width += 2 * sphere.radius;
    row.height = Math.max(row.height, 2 * sphere.radius);
  }
  let top = rows.reduce((sum, { height }) => sum + height, 0) / 2;
  for (const row of rows) {
    let left = -row.width / 2;
    for (const { simplices, centre, radius } of row.spheres) {
      translate(corners, simplices, add([left + radius, top - row.height / 2, 0], centre, -1));
      left += 2 * radius;
    }
    top -= row.height;
  }
}
