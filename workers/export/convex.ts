/**
 * Convex polygons on the screen. A corner is x and y in pixels, and then its nearness to the eye. Corners go round so
 * that the area is positive. A polygon of two corners is a segment, and of one a point.
 */
import { between, type Point } from "../../engine/maths/point.ts";

export type Polygon = readonly Point[];
/** A function that is linear in space, such as the signed distance from a plane. */
export type Height = (point: Point) => number;
export type Box = readonly [left: number, top: number, right: number, bottom: number];

/** The part of a polygon where a height is not negative. */
export function clipped(polygon: Polygon, height: Height): Polygon {
  const heights = polygon.map(height);
  if (heights.every((value) => value >= 0)) return polygon;
  const kept: Point[] = [];
  const sides = polygon.length === 2 ? 1 : polygon.length;
  for (let at = 0; at < polygon.length; at++) {
    const next = (at + 1) % polygon.length;
    if (heights[at] >= 0) kept.push(polygon[at]);
    if (at < sides && heights[at] * heights[next] < 0)
      kept.push(between(polygon[at], polygon[next], heights[at] / (heights[at] - heights[next])));
  }
  return kept;
}

export function opposite(height: Height): Height {
  return (point) => -height(point);
}

/** The distance on the screen from the line of a side, which is positive inside the polygon. */
export function insideOf(from: Point, to: Point): Height {
  const length = span(from, to) || 1;
  const [across, down] = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  return (point) => across * (point[0] - from[0]) + down * (point[1] - from[1]);
}

/** A side that rounding has left without a direction is passed over. */
export function sidesOf(polygon: Polygon): Height[] {
  return polygon.flatMap((from, at) => {
    const to = polygon[(at + 1) % polygon.length];
    return span(from, to) > 1e-6 ? [insideOf(from, to)] : [];
  });
}

/** The part of a polygon that is inside all the sides, or outside them by at most `margin`. */
export function within(polygon: Polygon, sides: readonly Height[], margin = 0): Polygon {
  let rest = polygon;
  for (const side of sides) {
    rest = clipped(rest, margin === 0 ? side : (point) => side(point) + margin);
    if (rest.length === 0) break;
  }
  return rest;
}

/** What is left of a polygon outside all the sides of another, as convex parts. */
export function without(polygon: Polygon, sides: readonly Height[]): Polygon[] {
  if (isSliver(within(polygon, sides))) return [polygon];
  const parts: Polygon[] = [];
  let rest = polygon;
  for (const side of sides) {
    parts.push(clipped(rest, opposite(side)));
    rest = clipped(rest, side);
  }
  return parts.filter((part) => !isSliver(part));
}

/** The distance on the screen between two points. */
export function span(from: Point, to: Point): number {
  return Math.sqrt((from[0] - to[0]) ** 2 + (from[1] - to[1]) ** 2);
}

export function signedArea(polygon: Polygon): number {
  let twice = 0;
  for (let at = 2; at < polygon.length; at++) {
    const [first, from, to] = [polygon[0], polygon[at - 1], polygon[at]];
    twice += (from[0] - first[0]) * (to[1] - first[1]) - (from[1] - first[1]) * (to[0] - first[0]);
  }
  return twice / 2;
}

/** A distance in pixels that cannot be seen, and is still well above the rounding of a drawing's single precision. */
export const HAIR = 0.02;

export function isSliver(polygon: Polygon): boolean {
  if (polygon.length < 3) return true;
  const [left, top, right, bottom] = boxOf(polygon);
  return 2 * Math.abs(signedArea(polygon)) <= HAIR * Math.max(right - left, bottom - top);
}

export function boxOf(points: Polygon, margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    left = Math.min(left, point[0]);
    top = Math.min(top, point[1]);
    right = Math.max(right, point[0]);
    bottom = Math.max(bottom, point[1]);
  }
  return [left - margin, top - margin, right + margin, bottom + margin];
}

export function boxesMeet(first: Box, second: Box): boolean {
  return first[0] <= second[2] && second[0] <= first[2] && first[1] <= second[3] && second[1] <= first[3];
}

/** The share of the way along a segment, on the screen, of the foot of a point. It may be outside 0 to 1. */
export function shareAlong(from: Point, to: Point, point: Point): number {
  const [x, y] = [to[0] - from[0], to[1] - from[1]];
  return ((point[0] - from[0]) * x + (point[1] - from[1]) * y) / (x * x + y * y || 1);
}
