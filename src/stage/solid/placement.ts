/** Where each corner of each simplex is, for a position of the slider, and on the way from one scene to the next. */
import { Matrix4, Quaternion, Vector3 } from "three";
import { identity } from "../../../engine/maths/permutation.ts";
import { add, between, cross, pointAt, scaled, type Point } from "../../../engine/maths/point.ts";
import { EDGE_LENGTH, referenceCorners } from "../../../workers/shared/geometry.ts";
import type { Scene } from "../scene.ts";

export interface Placement {
  readonly centres: readonly Point[];
  /** The corners of each simplex, measured from its centre. */
  readonly offsets: readonly (readonly Point[])[];
  /** Contact goes from 0, while facets that are stuck together are clear of each other, to 1 when they touch. */
  readonly contact: number;
  /** Looseness goes from 1, where the dual graph places the simplices, to 0 where the unfolded shape does. */
  readonly looseness: number;
}

/** The slider goes from the dual graph, through the unfolded shape drawn apart, to that shape itself. */
export function place({ triangulation: { dimension, size }, model }: Scene, closeness: number): Placement {
  const corners = dimension + 1;
  const spacing = (dimension <= 3 ? 2.5 : 3.3) / EDGE_LENGTH;
  const contact = model.centres ? Math.max(0, 2 * closeness - 1) : 0;
  function centreOf(simplex: number): Point {
    const apart: Point = [spacing * model.graph[2 * simplex], -spacing * model.graph[2 * simplex + 1], 0];
    if (!model.centres) return apart;
    const exploded = pointAt(model.centres.exploded, simplex);
    return closeness < 0.5
      ? between(apart, exploded, 2 * closeness)
      : between(exploded, pointAt(model.centres.unfolded, simplex), contact);
  }
  const numbers = identity(corners);
  const centres = identity(size).map(centreOf);
  const offsets = centres.map((_, simplex) =>
    numbers.map((corner) => pointAt(model.offsets, simplex * corners + corner)),
  );
  return { centres, offsets, contact, looseness: model.centres ? Math.max(0, 1 - 2 * closeness) : 1 };
}

export function cornersOf({ centres, offsets }: Placement, simplex: number): Point[] {
  return offsets[simplex].map((offset) => add(centres[simplex], offset));
}

/** A placement part of the way from the one before an edit. Old simplices turn and slide; new ones grow. */
export function blend(from: Placement, to: Placement, destinations: Int32Array, share: number): Placement {
  const centres = [...to.centres];
  const offsets = to.offsets.map((corners) => corners.map((offset) => scaled(offset, Math.max(0.01, share))));
  destinations.forEach((simplex, old) => {
    if (simplex < 0 || old >= from.centres.length) return;
    centres[simplex] = between(from.centres[old], to.centres[simplex], share);
    offsets[simplex] = turned(from.offsets[old], to.offsets[simplex], share);
  });
  return { ...to, centres, offsets };
}

/** A tetrahedron that must change its handedness passes through its own mirror. */
function turned(from: readonly Point[], to: readonly Point[], share: number): Point[] {
  const [start, end] = [poseOf(from), poseOf(to)];
  const rotation = start.rotation.slerp(end.rotation, share);
  const handedness = start.handedness + share * (end.handedness - start.handedness) || 0.01;
  return referenceCorners(from.length - 1).map(([x, y, z]) =>
    new Vector3(x, y, z * handedness).applyQuaternion(rotation).toArray(),
  );
}

function poseOf(offsets: readonly Point[]): { rotation: Quaternion; handedness: number } {
  const frame = frameOf(offsets).multiply(frameOf(referenceCorners(offsets.length - 1)).invert());
  const handedness = Math.sign(frame.determinant());
  return {
    rotation: new Quaternion().setFromRotationMatrix(frame.scale(new Vector3(1, 1, handedness))),
    handedness,
  };
}

function frameOf(offsets: readonly Point[]): Matrix4 {
  const third = offsets.length === 4 ? offsets[2] : cross(offsets[0], offsets[1]);
  return new Matrix4().makeBasis(
    new Vector3(...offsets[0]),
    new Vector3(...offsets[1]),
    new Vector3(...third),
  );
}

/** The largest scale of a fitted view, which keeps a lone simplex from filling the pane. */
const LARGEST_SCALE = 0.72;

/** The shift and scale that bring the given simplices into a view of half-height one. */
export function fitOf(
  placement: Placement,
  simplices: readonly number[],
  aspect: number,
  dimension: number,
): { middle: Point; scale: number } {
  const [low, high]: Point[] = [
    [Infinity, Infinity, Infinity],
    [-Infinity, -Infinity, -Infinity],
  ];
  for (const simplex of simplices) {
    for (const offset of placement.offsets[simplex]) {
      for (let axis = 0; axis < 3; axis++) {
        const value = placement.centres[simplex][axis] + offset[axis];
        low[axis] = Math.min(low[axis], value);
        high[axis] = Math.max(high[axis], value);
      }
    }
  }
  const [width, height, depth] = scaled(add(high, low, -1), 0.5);
  // The margin leaves room for labels and ribbons, and for the near side to look larger.
  const margin = (dimension === 3 ? 0.32 : 0.4 + 0.15 * Math.min(dimension, 4)) + 0.12 * depth;
  const scale = Math.min(
    aspect / (width + margin),
    1 / (height + margin),
    1.6 / (depth + margin),
    LARGEST_SCALE,
  );
  return { middle: between(low, high, 0.5), scale };
}
