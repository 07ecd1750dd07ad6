import { least } from "../../maths/order.ts";
import { identity } from "../../maths/permutation.ts";
import type { Point } from "../../maths/point.ts";
import { turnedAbout } from "./maquette.ts";

/** Something that stands beside a body, such as an exceptional fibre, and how much it matters that it is seen. */
export interface Landmark {
  readonly point: Point;
  readonly weight: number;
  /** The end of a mirror is tall enough to be seen behind the body, which is where it belongs. */
  readonly isBackdrop?: boolean;
}

/** With nothing to choose by, this turn shows two walls of a cube. */
const USUAL_TURN = -0.55;
const TURNS_TRIED = 36;
/** About the width of a landmark. */
const WIDTH = 0.55;

/** The turn about the y axis after which landmarks round a body hide least, from the front, behind it or each other. */
export function bestTurn(landmarks: readonly Landmark[], radius: number): number {
  const covering = (offset: number, reach: number): number => Math.max(0, 1 - (offset / reach) ** 2);
  const hiddenAt = (angle: number): number => {
    const seen = landmarks.map(({ point }) => turnedAbout(point, angle));
    return seen.reduce((sum, [x, , z], at) => {
      const byBody = landmarks[at].isBackdrop
        ? Math.max(0, 0.5 + z)
        : z < 0
          ? covering(x, radius + WIDTH)
          : 0.3 * covering(x, radius);
      const byOthers = seen.some((other) => other[2] > z && Math.abs(other[0] - x) < WIDTH) ? 0.7 : 0;
      return sum + landmarks[at].weight * (byBody + byOthers);
    }, 0);
  };
  const tried = identity(TURNS_TRIED)
    .map((step) => USUAL_TURN + (2 * Math.PI * step) / TURNS_TRIED)
    .map((angle) => ({ angle, hidden: hiddenAt(angle) }));
  return least(tried, (one, other) => one.hidden - other.hidden + 1e-9).angle;
}
