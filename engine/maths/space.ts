/** Points, segments and linear maps in right-handed 3-space, as plain values that can be sent between threads. */
// The whole of three would otherwise end up in the library.
import { Matrix3 } from "three/src/math/Matrix3.js"; // oxlint-disable-line no-restricted-imports
import { PreconditionError } from "../errors.ts";
import { add, dot } from "./point.ts";

export type Point = readonly [number, number, number];
/** The two ends of a segment may be the same point. */
export type Segment = readonly [Point, Point];
/** A matrix is listed by rows, and acts on column vectors. */
export type Matrix = readonly [Point, Point, Point];

export function segmentLength([start, end]: Segment): number {
  return Math.hypot(...add(start, end, -1));
}

/** The parameter is 0 at the segment's start and 1 at its end; other values go on along the line. */
export function pointAlong([start, end]: Segment, parameter: number): Point {
  return add(start, add(end, start, -1), parameter);
}

export function midpoint(segment: Segment): Point {
  return pointAlong(segment, 0.5);
}

export function translateSegment([start, end]: Segment, vector: Point): Segment {
  return [add(start, vector), add(end, vector)];
}

/** Returns the parameter, from 0 to 1, at which a segment is nearest to a point. */
export function closestParameter([start, end]: Segment, point: Point): number {
  const direction = add(end, start, -1);
  const squared = dot(direction, direction);
  return squared === 0 ? 0 : Math.max(0, Math.min(1, dot(add(point, start, -1), direction) / squared));
}

export function transformPoint([first, second, third]: Matrix, point: Point): Point {
  return [dot(first, point), dot(second, point), dot(third, point)];
}

/** The inner map is applied first. */
export function composeMatrices(outer: Matrix, inner: Matrix): Matrix {
  return fromThree(toThree(outer).multiply(toThree(inner)));
}

/** Rounding moves a determinant by less than this share of the sizes of its terms, with three digits to spare. */
const NEARLY_SINGULAR = 1e-12;

export function invertMatrix(matrix: Matrix): Matrix {
  // With each row brought to about unit size, by an exact factor, the determinant neither overflows nor underflows.
  const [x, y, z] = matrix.map((row) => 2 ** -Math.round(Math.log2(Math.max(...row.map(Math.abs)) || 1)));
  const scaling: Matrix = [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
  ];
  const scaled = composeMatrices(scaling, matrix);
  const [a, b, c, d, e, f, g, h, i] = scaled.flat().map(Math.abs);
  const terms = a * (e * i + f * h) + b * (d * i + f * g) + c * (d * h + e * g);
  const three = toThree(scaled);
  if (!(Math.abs(three.determinant()) > NEARLY_SINGULAR * terms))
    throw new PreconditionError(
      "The matrix has determinant 0, or too near 0 to tell from rounding, and so no inverse.",
    );
  return composeMatrices(fromThree(three.invert()), scaling);
}

function toThree([first, second, third]: Matrix): Matrix3 {
  return new Matrix3(...first, ...second, ...third);
}

function fromThree({ elements: columns }: Matrix3): Matrix {
  const row = (at: number): Point => [columns[at], columns[at + 3], columns[at + 6]];
  return [row(0), row(1), row(2)];
}
