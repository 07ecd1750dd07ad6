/** Arithmetic on points and vectors of 3-space. It imports nothing, so the page and the layouts load it cheaply. */

export type Point = [x: number, y: number, z: number];

/** Returns `first + times × second`. */
export function add(first: Readonly<Point>, second: Readonly<Point>, times = 1): Point {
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

/** The two vectors may have any number of coordinates. */
export function dot(first: readonly number[], second: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

export function cross([x, y, z]: Point, other: Point): Point {
  return [y * other[2] - z * other[1], z * other[0] - x * other[2], x * other[1] - y * other[0]];
}

/** The squares may overflow for huge coordinates, against which the slower `segmentLength` guards. */
export function distance(first: Point, second: Point): number {
  return Math.sqrt((first[0] - second[0]) ** 2 + (first[1] - second[1]) ** 2 + (first[2] - second[2]) ** 2);
}

export function withLength(vector: Point, length: number): Point {
  return scaled(vector, length / (Math.hypot(...vector) || 1));
}

export function pointAt(coordinates: ArrayLike<number>, index: number): Point {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
}
