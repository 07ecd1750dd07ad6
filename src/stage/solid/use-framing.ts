import { useMemo } from "react";
import { add, between, type Point } from "../../../engine/maths/point.ts";
import { pointsOf } from "./draw-scenery.ts";
import { enlargement } from "./draw-sides.ts";
import { framingOf, type Framing, type PaneSize } from "./framing.ts";
import type { Sketch } from "./sketch.ts";

/** The framing of a sketch. While the simplices move, the view opens out to the scenery that will stand round them. */
export function useFraming(sketch: Sketch, end: Sketch, size: PaneSize): Framing {
  return useMemo(() => {
    const { placement, framed, isQuiet } = sketch;
    const { dimension } = sketch.scene.triangulation;
    const points: Point[] = [];
    for (const simplex of framed)
      for (const offset of placement.offsets[simplex]) points.push(add(placement.centres[simplex], offset));
    const share = end.isExhibit && sketch !== end ? placement.uprightness : 1;
    for (const piece of end.scenery)
      for (const point of pointsOf(piece)) points.push(between(points[0] ?? point, point, share));
    const room =
      dimension === 3
        ? isQuiet || sketch.isExhibit
          ? 0.15
          : 0.28
        : 0.35 * enlargement(sketch) + 0.5 * placement.looseness;
    return framingOf(points, { size, uprightness: placement.uprightness, room, flat: dimension !== 3 });
  }, [sketch, end, size]);
}
