/** How a placement is tipped, shifted and scaled to fill the view, so that the camera need not know its size. */
import { add, type Point } from "../../../engine/maths/point.ts";
import { boxOf } from "../../../workers/shared/geometry.ts";

/** The angle from which the camera first looks down on a solid, so that it sees the floor of an exhibit. */
export const ELEVATION = 0.5;
/** The largest scale of a fitted view, which keeps a lone simplex from filling the pane. */
const LARGEST_SCALE = 0.85;

/** The height that is kept clear at the foot of the pane, for its buttons. */
const FOOT_PIXELS = 22;

export interface PaneSize {
  readonly width: number;
  readonly height: number;
}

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
  { size, uprightness, room, flat }: { size: PaneSize; uprightness: number; room: number; flat: boolean },
): Framing {
  if (points.length === 0) return { middle: [0, 0, 0], scale: LARGEST_SCALE, tip: 0 };
  const [aspect, lift] = [size.width / size.height, Math.min(0.1, FOOT_PIXELS / size.height)];
  const seenFrom = ELEVATION * uprightness;
  const { middle, reach } = boxOf(seenFrom ? points.map((point) => tipped(point, seenFrom)) : points);
  const [width, height, depth] = reach;
  // The near side looks larger, and a solid needs room to turn.
  const margin = room + 0.05 * Math.min(width, height) + 0.08 * depth;
  // The farther a point is to the side, the more its nearness shifts it.
  const halfWidth = 1.03 * width + margin + 0.1 * (aspect - 1) * depth;
  const scale = Math.min(
    aspect / halfWidth,
    (1 - lift) / (height + margin),
    1.6 / (depth + margin),
    LARGEST_SCALE,
  );
  return {
    middle: tipped(add(middle, [0, -lift / scale, 0]), -seenFrom),
    scale,
    tip: flat ? 0 : seenFrom - ELEVATION,
  };
}
