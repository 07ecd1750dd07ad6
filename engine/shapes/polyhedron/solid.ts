/** A ball whose vertices have places, and the measures by which one is preferred to another. */
import { add, cross, pointAt, type Point } from "../../maths/point.ts";
import type { Ball } from "./ball.ts";

export interface Solid {
  readonly ball: Ball;
  /** The x, y and z of each vertex. */
  readonly points: Float64Array;
}

/** The points have room for the origin after the vertices. */
export function pointsFor(ball: Ball): Float64Array {
  return new Float64Array(3 * ball.vertexCount + 3);
}

/** Plumpness is this times the determinant of three edges, over the sum of the six squared edges to the power 3/2. */
export const PLUMPNESS_FACTOR = 12 * Math.sqrt(3);

/** A thinner tetrahedron than this is hard to see into. */
export const PLUMP = 0.115;

/** This is 1 for a regular tetrahedron, 0 for a flat one, and negative for one that is inside out. */
export function plumpnessOf(points: Float64Array, a: number, b: number, c: number, d: number): number {
  let squares = 0;
  for (let axis = 0; axis < 3; axis++) {
    const u = points[3 * b + axis] - points[3 * a + axis];
    const v = points[3 * c + axis] - points[3 * a + axis];
    const w = points[3 * d + axis] - points[3 * a + axis];
    squares += 4 * (u * u + v * v + w * w) - (u + v + w) * (u + v + w);
  }
  return (PLUMPNESS_FACTOR * determinantOf(points, a, b, c, d)) / (squares * Math.sqrt(squares));
}

/** This is six times the volume, and is positive if a, b and c run anticlockwise as seen from d. */
export function determinantOf(points: Float64Array, a: number, b: number, c: number, d: number): number {
  const x = points[3 * a];
  const y = points[3 * a + 1];
  const z = points[3 * a + 2];
  const vx = points[3 * c] - x;
  const vy = points[3 * c + 1] - y;
  const vz = points[3 * c + 2] - z;
  const wx = points[3 * d] - x;
  const wy = points[3 * d + 1] - y;
  const wz = points[3 * d + 2] - z;
  return (
    (points[3 * b] - x) * (vy * wz - vz * wy) +
    (points[3 * b + 1] - y) * (vz * wx - vx * wz) +
    (points[3 * b + 2] - z) * (vx * wy - vy * wx)
  );
}

export function plumpnessIn({ ball, points }: Solid, simplex: number): number {
  const { vertexAt: at, signs } = ball;
  const first = 4 * simplex;
  return signs[simplex] * plumpnessOf(points, at[first], at[first + 1], at[first + 2], at[first + 3]);
}

export function leastPlumpness(solid: Solid): number {
  let least = 1;
  for (const simplex of solid.ball.order) least = Math.min(least, plumpnessIn(solid, simplex));
  return least;
}

export function volumeOf({ ball, points }: Solid): number {
  const at = ball.vertexAt;
  let sum = 0;
  for (const simplex of ball.order) {
    const first = 4 * simplex;
    sum += Math.abs(determinantOf(points, at[first], at[first + 1], at[first + 2], at[first + 3]));
  }
  return sum / 6;
}

/** Lists the corners of the ball's tetrahedra, in the order of their attachment. */
export function cornersOf({ ball, points }: Solid): Float64Array {
  const corners = new Float64Array(12 * ball.order.length);
  for (let at = 0; at < corners.length; at++) {
    const corner = 4 * ball.order[Math.floor(at / 12)] + (Math.floor(at / 3) % 4);
    corners[at] = points[3 * ball.vertexAt[corner] + (at % 3)];
  }
  return corners;
}

export function facePoints({ ball, points }: Solid, port: number): Point[] {
  return [0, 1, 2].map((place) => pointAt(points, ball.faceVertex(port, place)));
}

/** The normal of a triangle is twice as long as its area. */
export function normalOf([first, second, third]: readonly Point[]): Point {
  return cross(add(second, first, -1), add(third, first, -1));
}

/** The corners of a regular tetrahedron of positive volume, on the unit sphere. */
export const REGULAR = [1, 1, 1, -1, 1, -1, 1, -1, -1, -1, -1, 1].map((value) => value / Math.sqrt(3));

/** This is 1 for a sphere, and less for a solid with more surface for its volume. */
export function roundnessOf(solid: Solid): number {
  let area = 0;
  for (const port of solid.ball.outerFaces()) area += Math.hypot(...normalOf(facePoints(solid, port))) / 2;
  return Math.cbrt(36 * Math.PI * volumeOf(solid) ** 2) / area;
}

/** The share that a solid fills of the least sphere about the origin that holds it. Cracks hardly count against this. */
export function bulkOf(solid: Solid): number {
  let radius = 0;
  for (let vertex = 0; vertex < solid.ball.vertexCount; vertex++)
    radius = Math.max(radius, Math.hypot(...pointAt(solid.points, vertex)));
  return volumeOf(solid) / ((4 / 3) * Math.PI * radius ** 3);
}
