/**
 * The units and the vector arithmetic that the layouts in the workers and the pictures on the page share. The page does
 * not load `engine/maths/space.ts` for these, since that brings matrices with it, and its `distance` pays to guard
 * against overflow.
 */

export type Point = [x: number, y: number, z: number];
/** A point of a flat picture, with y downwards. */
export type Spot = readonly [x: number, y: number];
/** The four control points of a cubic Bézier curve in a flat picture. */
export type Curve = readonly [Spot, Spot, Spot, Spot];

/** The length that an edge of a flat graph tends to. */
export const EDGE_LENGTH = 100;

/** The most simplices or vertices that are drawn. A larger picture says nothing, so the stage is left empty. */
export const LARGEST_DRAWN = 20_000;

/**
 * The corners of a simplex about the origin, at distance one: a regular triangle or tetrahedron, and from dimension 4
 * the projection onto a regular polygon in which every edge can be seen.
 */
export function referenceCorners(dimension: number): Point[] {
  if (dimension === 3) {
    // It is turned and tipped a little, so that from the front no edge hides another.
    const [turn, tip] = [0.35, 0.36];
    const base = [-1, 0, 1].map((third): Point => {
      const angle = turn + (2 * Math.PI * third) / 3;
      return [Math.sqrt(8 / 9) * Math.sin(angle), -1 / 3, Math.sqrt(8 / 9) * Math.cos(angle)];
    });
    return [[0, 1, 0], ...base].map(([x, y, z]) => [
      x,
      y * Math.cos(tip) - z * Math.sin(tip),
      y * Math.sin(tip) + z * Math.cos(tip),
    ]);
  }
  return Array.from({ length: dimension + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / (dimension + 1);
    return [-Math.sin(angle), Math.cos(angle), 0];
  });
}

export function add(first: Point, second: Point, times = 1): Point {
  return [first[0] + times * second[0], first[1] + times * second[1], first[2] + times * second[2]];
}

export function scaled(point: Point, factor: number): Point {
  return [point[0] * factor, point[1] * factor, point[2] * factor];
}

export function between(from: Point, to: Point, share: number): Point {
  const rest = 1 - share;
  return [rest * from[0] + share * to[0], rest * from[1] + share * to[1], rest * from[2] + share * to[2]];
}

export function centroid(points: readonly Point[]): Point {
  const sum: Point = [0, 0, 0];
  for (const point of points) for (let axis = 0; axis < 3; axis++) sum[axis] += point[axis];
  return scaled(sum, 1 / points.length);
}

export function dot(first: readonly number[], second: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

export function cross([x, y, z]: Point, other: Point): Point {
  return [y * other[2] - z * other[1], z * other[0] - x * other[2], x * other[1] - y * other[0]];
}

export function distance(first: Point, second: Point): number {
  return Math.sqrt((first[0] - second[0]) ** 2 + (first[1] - second[1]) ** 2 + (first[2] - second[2]) ** 2);
}

export function withLength(vector: Point, length: number): Point {
  return scaled(vector, length / (Math.hypot(...vector) || 1));
}

/** The point of a cubic Bézier curve, flat or in space, at a parameter from 0 to 1. */
export function alongCurve<Vector extends Spot | Point>(controls: readonly Vector[], share: number): Vector {
  const rest = 1 - share;
  const weights = [rest ** 3, 3 * rest ** 2 * share, 3 * rest * share ** 2, share ** 3];
  return controls[0].map((_, axis) =>
    controls.reduce((sum, control, at) => sum + weights[at] * control[axis], 0),
  ) as unknown as Vector;
}

/** The largest of a list that may be too long to spread into `Math.max`, or 0 if it is empty. */
export function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), numbers[0] ?? 0);
}

export function pointAt(coordinates: ArrayLike<number>, index: number): Point {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
}
