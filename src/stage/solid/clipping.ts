/** What is left of segments and convex polygons behind a cutting plane. */
import { add, between, centroid, cross, dot, type Point } from "../../../engine/maths/point.ts";

/** The plane takes away the points whose height along the normal is above the level. */
export interface Plane {
  readonly normal: Point;
  readonly level: number;
}

export function heightAbove({ normal, level }: Plane, point: Point): number {
  return dot(point, normal) - level;
}

function crossing(plane: Plane, from: Point, to: Point): Point | null {
  const [start, end] = [heightAbove(plane, from), heightAbove(plane, to)];
  return start > 0 === end > 0 ? null : between(from, to, start / (start - end));
}

export function clippedPolygon(plane: Plane, points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  points.forEach((point, at) => {
    const next = crossing(plane, point, points[(at + 1) % points.length]);
    if (heightAbove(plane, point) <= 0) kept.push(point);
    if (next) kept.push(next);
  });
  return kept;
}

export function clippedSegment(plane: Plane, from: Point, to: Point): [Point, Point] | null {
  const middle = crossing(plane, from, to);
  if (heightAbove(plane, from) > 0) return middle && [middle, to];
  return [from, middle ?? to];
}

/** The polygon in which the plane meets a convex solid, given by its faces. Its corners are in order round it. */
export function sectionOf(plane: Plane, faces: readonly (readonly Point[])[]): Point[] {
  const points: Point[] = [];
  for (const face of faces) {
    face.forEach((point, at) => {
      const next = face[(at + 1) % face.length];
      const [low, high] = heightAbove(plane, point) > 0 ? [next, point] : [point, next];
      const found = crossing(plane, low, high);
      // Each edge belongs to two faces, and gives the same point in both.
      if (found && !points.some((known) => known.every((value, axis) => value === found[axis])))
        points.push(found);
    });
  }
  if (points.length < 3) return [];
  const middle = centroid(points);
  const across = add(points[0], middle, -1);
  const up = cross(plane.normal, across);
  const angle = (point: Point): number =>
    Math.atan2(dot(add(point, middle, -1), up), dot(add(point, middle, -1), across));
  return points.sort((first, second) => angle(first) - angle(second));
}
