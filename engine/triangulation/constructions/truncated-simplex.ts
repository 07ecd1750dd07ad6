/**
 * A simplex with some corners cut off, triangulated. Each face that is no longer a simplex is coned from its centre,
 * lower dimensions first. That makes no choice, so the pieces agree across any gluing.
 */
import { swap, type Permutation } from "../../maths/permutation.ts";
import { countBits } from "../../maths/bits.ts";
import { maskOf, simplexMask, verticesOf } from "../skeleton/face-numbering.ts";

/**
 * A vertex of a piece, up to dimension 4. The low bits are the mask of the face that it is inside. It is the centre
 * of that face, unless `CUT` is added: then it is on an edge, near the end that the bit `HIGH_END` chooses.
 */
export type Point = number;

const FACE = 31;
const CUT = 32;
const HIGH_END = 64;

function cutPoint(near: number, far: number): Point {
  return (1 << near) | (1 << far) | CUT | (near > far ? HIGH_END : 0);
}

export function movePoint(point: Point, gluing: Permutation): Point {
  const images = verticesOf(point & FACE).map((vertex) => gluing[vertex]);
  if (!(point & CUT)) return maskOf(images);
  return point & HIGH_END ? cutPoint(images[1], images[0]) : cutPoint(images[0], images[1]);
}

/** The mask of the least face that holds all the points. */
export function carrier(points: readonly Point[]): number {
  return points.reduce((mask, point) => mask | point) & FACE;
}

/** A number that identifies a set of points, whatever their order. */
export function keyOf(points: readonly Point[]): number {
  return points.toSorted((first, second) => first - second).reduce((key, point) => key * 128 + point);
}

/** The vertices of each piece, in an order that orients it like the simplex. */
export function truncatedSimplex(dimension: number, cutCorners: number): Point[][] {
  return piecesOf(simplexMask(dimension), cutCorners);
}

function piecesOf(face: number, cutCorners: number): Point[][] {
  const vertices = verticesOf(face);
  if (!(face & cutCorners)) return [vertices.map((vertex) => 1 << vertex)];
  if (countBits(face) === 2)
    return [
      vertices.map((end, at) => (cutCorners & (1 << end) ? cutPoint(end, vertices[1 - at]) : 1 << end)),
    ];
  const cone = (base: readonly Point[], reversed: boolean): Point[] => {
    const piece = [face, ...base];
    if (reversed) swap(piece, 0, 1);
    return piece;
  };
  return vertices.flatMap((vertex, at) => {
    const pieces = piecesOf(face ^ (1 << vertex), cutCorners).map((base) => cone(base, at % 2 === 1));
    if (!(cutCorners & (1 << vertex))) return pieces;
    // The cut is parallel to the opposite facet, and faces the other way.
    const cut = vertices.toSpliced(at, 1).map((far) => cutPoint(vertex, far));
    return [...pieces, cone(cut, at % 2 === 0)];
  });
}
