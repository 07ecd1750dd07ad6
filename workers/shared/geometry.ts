/** The units that the layouts in the workers and the pictures on the page agree on. */

export type Point = [x: number, y: number, z: number];

/** The length that an edge of a flat graph tends to. */
export const EDGE_LENGTH = 100;

/** Past this many simplices a picture says nothing, and the stage is left empty. */
export const LARGEST_DRAWN = 20_000;

/**
 * The corners of a simplex about the origin, at distance one: a regular triangle or tetrahedron, and from dimension 4
 * the projection onto a regular polygon in which every edge can be seen.
 */
export function referenceCorners(dimension: number): Point[] {
  if (dimension === 3) {
    // Turned and tipped a little, so that from the front no edge hides another.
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

export function cross([x, y, z]: Point, other: Point): Point {
  return [y * other[2] - z * other[1], z * other[0] - x * other[2], x * other[1] - y * other[0]];
}

export function distance(first: Point, second: Point): number {
  return Math.sqrt((first[0] - second[0]) ** 2 + (first[1] - second[1]) ** 2 + (first[2] - second[2]) ** 2);
}

export function pointAt(coordinates: ArrayLike<number>, index: number): Point {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
}
