/** The units and shapes that the layouts in the workers and the pictures on the page share. */
import { add, between, scaled, type Point } from "../../engine/maths/point.ts";

/** A point of a flat picture, with y downwards. */
export type Spot = readonly [x: number, y: number];
/** The four control points of a cubic Bézier curve in a flat picture. */
export type Curve = readonly [Spot, Spot, Spot, Spot];

/** The length that an edge of a flat graph tends to. */
export const EDGE_LENGTH = 100;
/** The least distance between two nodes of a flat graph that has just been laid out. */
export const NODE_SPACING = 36;
/** The usual ratio of a pane's width to its height, which layouts aim for. */
export const PANE_ASPECT = 1.5;

/** The most simplices or vertices that are drawn. A larger picture says nothing, so the stage is left empty. */
export const LARGEST_DRAWN = 20_000;

/** Turning by this angle again and again spreads points evenly. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A distance in the 3-D view that is too small to see. Points that are closer than this count as one. */
export const UNSEEN_DISTANCE = 1e-4;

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

/** The least box with sides along the axes that holds some points. `reach` runs from its middle to a corner. */
export function boxOf(points: readonly Point[]): { middle: Point; reach: Point } {
  const low: Point = [Infinity, Infinity, Infinity];
  const high: Point = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  return { middle: between(low, high, 0.5), reach: scaled(add(high, low, -1), 0.5) };
}
