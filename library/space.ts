import * as engine from "../engine/maths/space.ts";
import { checkList, checkReal } from "../engine/checks.ts";

export type Point = readonly [x: number, y: number, z: number];
/** The two ends of a segment may be the same point. */
export type Segment = readonly [start: Point, end: Point];
/** A matrix is given by its rows, and acts on column vectors. */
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

/** These functions work in floating point on segments and linear maps in right-handed 3-space, as for spatial links. */
export const space = {
  length: (segment: Segment): number => engine.segmentLength(checkSegment(segment)),
  /** Gives the start at 0, the midpoint at 0.5 and the end at 1. Other values go on along the line. */
  pointAlong: (segment: Segment, parameter: number): Point =>
    engine.pointAlong(checkSegment(segment), checkReal("The parameter", parameter)),
  /** Finds the parameter, from 0 to 1, at which the segment is nearest to a point. */
  closestParameter: (segment: Segment, point: Point): number =>
    engine.closestParameter(checkSegment(segment), checkPoint(point)),
  translate: (segment: Segment, vector: Point): Segment =>
    engine.translateSegment(checkSegment(segment), checkPoint(vector)),
  transform: (matrix: Matrix3, point: Point): Point =>
    engine.transformPoint(checkMatrix(matrix), checkPoint(point)),
  /** Gives the product of two maps, of which the inner is applied first. */
  compose: (outer: Matrix3, inner: Matrix3): Matrix3 =>
    engine.composeMatrices(checkMatrix(outer), checkMatrix(inner)),
  invert: (matrix: Matrix3): Matrix3 => engine.invertMatrix(checkMatrix(matrix)),
} as const;
