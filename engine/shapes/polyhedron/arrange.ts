/** Sets the pieces of a shape apart, by moving each without turning it until their bounding spheres are disjoint. */
import { add, distance, pointAt, scaled, withLength, type Point } from "../../maths/point.ts";
import { middlesInRows } from "../rows.ts";
import { TYPICAL_EDGE } from "../shape.ts";

interface Sphere {
  readonly simplices: readonly number[];
  readonly centre: Point;
  /** This includes half of the clear space between pieces. */
  readonly radius: number;
}

const CLEARANCE = 0.2 * TYPICAL_EDGE;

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
  middlesInRows(spheres.map(({ radius }) => ({ width: 2 * radius, height: 2 * radius }))).forEach(
    ([x, y], at) => translate(corners, pieces[at], add([x, y, 0], spheres[at].centre, -1)),
  );
}

/** The directions in which a piece may give way: twelve in the plane z = 0, and then some above and below it. */
const DIRECTIONS = [0, 0.8, -0.8].flatMap((z) =>
  Array.from({ length: 12 }, (_, hour): Point => {
    const angle = (hour * Math.PI) / 6;
    return withLength([Math.cos(angle), Math.sin(angle), z], 1);
  }),
);

/**
 * Leaves each piece where it is if it can, and otherwise moves it to a free place nearby. Larger pieces have the first
 * choice. The time is worse than quadratic in the number of pieces.
 */
export function nudgeApart(
  corners: Float64Array,
  pieces: readonly (readonly number[])[],
  inPlane: boolean,
): void {
  const directions = inPlane ? DIRECTIONS.slice(0, 12) : DIRECTIONS;
  const spheres = pieces.map((simplices) => sphereOf(corners, simplices));
  spheres.sort((first, second) => second.simplices.length - first.simplices.length);
  const placed: Sphere[] = [];
  for (const sphere of spheres) {
    const { centre, radius } = sphere;
    // A piece may take some of the clear space, so that one that has been set down does not move again.
    const isFree = (shift: Point): boolean =>
      placed.every(
        (other) =>
          distance(add(centre, shift), other.centre) >
          radius + other.radius - (shift === STILL ? CLEARANCE : 0),
      );
    let shift = isFree(STILL) ? STILL : undefined;
    for (let length = radius / 2; !shift; length += radius / 2)
      shift = directions.map((direction) => scaled(direction, length)).find(isFree);
    translate(corners, sphere.simplices, shift);
    placed.push({ ...sphere, centre: add(centre, shift) });
  }
}

const STILL: Point = [0, 0, 0];
