/** How a placement is tipped, shifted and scaled to fill the view, so that the camera need not know its size. */
import type { Point } from "../../../engine/maths/point.ts";
import { boxOf } from "../../../workers/shared/geometry.ts";

/** The angle from which the camera first looks down on a solid, so that it sees the floor of an exhibit. */
export const ELEVATION = 0.5;
/** The largest scale of a fitted view, which keeps a lone simplex from filling the pane. */
const LARGEST_SCALE = 0.85;

export interface Framing {
  readonly middle: Point;
  readonly scale: number;
  /** The turn about the x axis. What does not stand on a floor is tipped back to face the camera. */
  readonly tip: number;
}

function tipped([x, y, z]: Point, angle: number): Point {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return [x, cosine * y - sine * z, sine * y + cosine * z];
}

/** Brings points into a view of half-height one. `room` is what is left round them for labels, in their own units. */
export function framingOf(
  points: readonly Point[],
  { aspect, uprightness, room, flat }: { aspect: number; uprightness: number; room: number; flat: boolean },
): Framing {
  if (points.length === 0) return { middle: [0, 0, 0], scale: LARGEST_SCALE, tip: 0 };
  const seenFrom = ELEVATION * uprightness;
  const { middle, reach } = boxOf(seenFrom ? points.map((point) => tipped(point, seenFrom)) : points);
  const [width, height, depth] = reach;
  // The near side looks larger, and a solid needs room to turn.
  const margin = room + 0.05 * Math.min(width, height) + 0.08 * depth;
  // The farther a point is to the side, the more its nearness shifts it.
  const halfWidth = 1.03 * width + margin + 0.1 * (aspect - 1) * depth;
  return {
    middle: tipped(middle, -seenFrom),
    scale: Math.min(aspect / halfWidth, 1 / (height + margin), 1.6 / (depth + margin), LARGEST_SCALE),
    tip: flat ? 0 : seenFrom - ELEVATION,
  };
}
