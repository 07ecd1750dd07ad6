import * as engine from "../engine/maths/space.ts";
import { checkList, checkReal } from "../engine/checks.ts";

export type Point = readonly [x: number, y: number, z: number];
/** Its ends may be the same point. */
export type Segment = readonly [start: Point, end: Point];
/** By rows. It acts on column vectors. */
export type Matrix3 = readonly [Point, Point, Point];

/** @internal */
export function checkPoint(point: Point): Point {
  const [x, y, z] = checkList("A point", point, 3).map((entry) => checkReal("A coordinate", entry));
  return [x, y, z];
}

function checkSegment(segment: Segment): Segment {
  const [start, end] = checkList("A segment", segment, 2).map(checkPoint);
  return [start, end];
}

function checkMatrix(matrix: Matrix3): Matrix3 {
  const [first, second, third] = checkList("A matrix", matrix, 3).map(checkPoint);
  return [first, second, third];
}

/** Segments and linear maps in right-handed 3-space, in floating point, as for the points of a spatial link. */
export const space = {
  length: (segment: Segment): number => engine.segmentLength(checkSegment(segment)),
  /** The start at 0, the midpoint at 0.5 and the end at 1; other values go on along the line. */
  pointAlong: (segment: Segment, parameter: number): Point =>
    engine.pointAlong(checkSegment(segment), checkReal("The parameter", parameter)),
  /** Where, from 0 to 1, the segment is nearest to a point. */
  closestParameter: (segment: Segment, point: Point): number =>
    engine.closestParameter(checkSegment(segment), checkPoint(point)),
  translate: (segment: Segment, vector: Point): Segment =>
    engine.translateSegment(checkSegment(segment), checkPoint(vector)),
  transform: (matrix: Matrix3, point: Point): Point =>
    engine.transformPoint(checkMatrix(matrix), checkPoint(point)),
  /** The inner map is applied first. */
  compose: (outer: Matrix3, inner: Matrix3): Matrix3 =>
    engine.composeMatrices(checkMatrix(outer), checkMatrix(inner)),
  invert: (matrix: Matrix3): Matrix3 => engine.invertMatrix(checkMatrix(matrix)),
} as const;
