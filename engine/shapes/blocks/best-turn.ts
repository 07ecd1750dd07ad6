import { least } from "../../maths/order.ts";
import { identity } from "../../maths/permutation.ts";
import type { Point } from "../../maths/point.ts";
import { turnedAbout } from "./maquette.ts";

/** Something that is worth seeing, and how much it matters. */
export interface Landmark {
  /** An exceptional fibre stands beside the body, a wall is a part of it, and a mirror is tall enough to stand behind. */
  readonly place: "beside" | "on" | "behind";
  readonly point: Point;
  readonly weight: number;
}

/** With nothing to choose by, this turn shows two walls of a cube. */
const USUAL_TURN = -0.55;
const TURNS_TRIED = 36;
/** About the width of a landmark. */
const WIDTH = 0.55;

/** The turn about the y axis after which landmarks round a body hide least, from the front, behind it or each other. */
export function bestTurn(landmarks: readonly Landmark[], radius: number): number {
  const hiddenAt = (angle: number): number => {
    const seen = landmarks.map(({ point }) => turnedAbout(point, angle));
    return seen.reduce((sum, [x, , z], at) => {
      const { place, weight } = landmarks[at];
      const byOthers = seen.some((other) => other[2] > z && Math.abs(other[0] - x) < WIDTH) ? 0.7 : 0;
      return sum + weight * (lossBeside(radius, place, x, z) + byOthers);
    }, 0);
  };
  const tried = identity(TURNS_TRIED)
    .map((step) => USUAL_TURN + (2 * Math.PI * step) / TURNS_TRIED)
    .map((angle) => ({ angle, hidden: hiddenAt(angle) }));
  return least(tried, (one, other) => one.hidden - other.hidden + 1e-9).angle;
}

/** How much is lost, from 0 to about 1, by a landmark and the body hiding each other. */
function lossBeside(radius: number, place: Landmark["place"], x: number, z: number): number {
  const covering = (reach: number): number => Math.max(0, 1 - (x / reach) ** 2);
  if (place === "behind") return Math.max(0, 0.5 + z);
  if (place === "on") return Math.min(1, Math.max(0, 0.6 - (1.5 * z) / Math.hypot(x, z)));
  // Straight out to the side, a landmark's wall would be seen edge on.
  const edgeOn = Math.max(0, 0.2 - (0.5 * Math.abs(z)) / Math.hypot(x, z));
  return edgeOn + (z < 0 ? covering(radius + WIDTH) : 0.8 * covering(0.8 * radius));
}
