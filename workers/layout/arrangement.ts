/**
 * Turns each component of a solid so that it is seen well, or so that it lies as it did before an edit, and sets the
 * components side by side in rows. The moves are rigid, so no shape changes. It is a heuristic of our own, in linear time.
 */
import { identity } from "../../engine/maths/permutation.ts";
import {
  add,
  centroid,
  cross,
  dot,
  pointAt,
  scaled,
  withLength,
  type Point,
} from "../../engine/maths/point.ts";
import { UnionFind } from "../../engine/maths/union-find.ts";
import { MOST_PACKED } from "../../engine/shapes/polyhedron/effort.ts";
import { middlesInRows } from "../../engine/shapes/rows.ts";
import { cornersIn, type Shape } from "../../engine/shapes/shape.ts";
import { simplicesByComponent } from "../../engine/triangulation/components.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { boxOf, referenceCorners } from "../shared/geometry.ts";
import { bestIsometry } from "../shared/rotation.ts";
import { principalAxes } from "./principal-axes.ts";
import { viewpoint } from "./viewpoint.ts";

/** The clear space between components, which leaves room for the labels of their free facets. */
const GAP = 1.3;
/** The most tetrahedra from which a turn is worked out. More would hardly change it. */
const LARGEST_SAMPLE = 100;

type Motion = (point: Point) => Point;

export function arranged(triangulation: Triangulation, shape: Shape, previous?: Shape): Shape {
  const components = simplicesByComponent(triangulation);
  const pieces = previous && piecesOf(triangulation, previous);
  const turned = components.map((simplices) => {
    // A bipyramid has one good side, and comes round to it however it was made.
    const kept = pieces && simplices.length !== 2 ? largestPiece(simplices, pieces, previous) : [];
    const motion = kept.length > 0 ? asBefore(shape, previous!, kept) : towardsViewer(shape, simplices);
    return cornersOf(shape, simplices).map(motion);
  });
  const corners = new Float64Array(shape.corners.length);
  shiftsIntoRows(turned).forEach((shift, component) =>
    turned[component].forEach((point, at) =>
      corners.set(add(point, shift), 3 * (4 * components[component][at >> 2] + (at & 3))),
    ),
  );
  return { corners, stuck: shape.stuck };
}

function cornersOf(shape: Shape, simplices: readonly number[]): Point[] {
  const points: Point[] = [];
  for (const simplex of simplices) points.push(...cornersIn(shape, 3, simplex));
  return points;
}

function centred(points: readonly Point[]): Point[] {
  const middle = centroid(points);
  return points.map((point) => add(point, middle, -1));
}

function piecesOf({ size, neighbours }: Triangulation, { stuck }: Shape): UnionFind {
  const pieces = new UnionFind(size);
  stuck.forEach((isStuck, port) => isStuck && pieces.unite(port >> 2, neighbours[port]));
  return pieces;
}

/** When two solids are joined, the larger holds still and the smaller comes to it. */
function largestPiece(simplices: readonly number[], pieces: UnionFind, previous: Shape): number[] {
  const members = new Map<number, number[]>();
  for (const simplex of simplices) {
    if (Number.isNaN(previous.corners[12 * simplex])) continue;
    const root = pieces.find(simplex);
    if (!members.get(root)?.push(simplex)) members.set(root, [simplex]);
  }
  return [...members.values()].reduce((best, piece) => (piece.length > best.length ? piece : best), []);
}

function asBefore(shape: Shape, previous: Shape, simplices: readonly number[]): Motion {
  const step = Math.ceil(simplices.length / LARGEST_SAMPLE);
  const sample = simplices.filter((_, at) => at % step === 0);
  return bestIsometry(centred(cornersOf(shape, sample)), centred(cornersOf(previous, sample)));
}

/** The best side faces the viewer, and the widest direction lies across the screen. */
function towardsViewer(shape: Shape, simplices: readonly number[]): Motion {
  // A component too large to pack is either round already, or in rows of pieces that face the viewer.
  if (simplices.length > MOST_PACKED) return (point) => point;
  const points = centred(cornersOf(shape, simplices));
  if (simplices.length === 1) return bestIsometry(points, referenceCorners(3));
  const towards =
    simplices.length === 2
      ? bipyramidView(points, shape.stuck.indexOf(1, 4 * simplices[0]) & 3)
      : viewpoint(outerNormals(shape, simplices));
  const flattened = points.map((point) => add(point, towards, -dot(point, towards)));
  const [widest] = principalAxes(flattened, 1).axes as Point[];
  const up = cross(towards, scaled(widest, dot(centroid(points.slice(0, 4)), widest) > 0 ? -1 : 1));
  const axes = [cross(up, towards), up, towards].map((axis) => withLength(axis, 1));
  return (point) => [dot(point, axes[0]), dot(point, axes[1]), dot(point, axes[2])];
}

/** A bipyramid looks flat from any plane of its symmetry. `apex` is the first tetrahedron's corner off the middle face. */
function bipyramidView(points: readonly Point[], apex: number): Point {
  const [near, next] = [1, 2].map((step) => points[apex ^ step]);
  return withLength(add(add(near, next, 0.15), points[apex], 0.13), 1);
}

/** A normal to each outer face, whose length is twice the face's area. */
function outerNormals({ corners, stuck }: Shape, simplices: readonly number[]): Point[] {
  return simplices.flatMap((simplex) =>
    identity(4)
      .filter((facet) => !stuck[4 * simplex + facet])
      .map((facet) => {
        const [first, second, third] = [1, 2, 3].map((step) =>
          pointAt(corners, 4 * simplex + (facet ^ step)),
        );
        return cross(add(second, first, -1), add(third, first, -1));
      }),
  );
}

/** The shifts that set clouds of points in rows. */
function shiftsIntoRows(clouds: readonly (readonly Point[])[]): Point[] {
  const boxes = clouds.map(boxOf);
  const extents = boxes.map(({ reach }) => ({ width: 2 * reach[0] + GAP, height: 2 * reach[1] + GAP }));
  return middlesInRows(extents).map(([x, y], at) => add([x, y, 0], boxes[at].middle, -1));
}
