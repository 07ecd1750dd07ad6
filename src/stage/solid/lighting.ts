/** The light of the 3-D view, which its exported drawings have too. Light of strength π shows a colour as it is. */
import type { Point } from "../../../engine/maths/point.ts";

/** The lamp's place in the camera's space. It shines towards the world's origin. */
export const LAMP: Point = [-4, 5, 0];

/** The opacity of an overlay where something solid is in front of it, which tells the far side from the near. */
export const BEHIND_OPACITY = 0.55;

export function lightStrengths(flat: boolean): { ambient: number; direct: number } {
  return flat ? { ambient: Math.PI, direct: 0 } : { ambient: 1.55, direct: 2.1 };
}
