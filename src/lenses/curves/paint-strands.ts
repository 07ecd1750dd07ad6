/** Carries laminations from the lens's net over to the triangles on the stage. */
import { edgeOf, previous, type Surface } from "../../../engine/mapping-class/surface.ts";
import { add, cross, type Point } from "../../../engine/maths/point.ts";
import type { Paint, PaintedStrand } from "../../state/selection.ts";
import { coursesOf, type DrawnLamination, type PlacedSide } from "./strands.ts";

export function paintStrands(
  surface: Surface,
  sides: readonly PlacedSide[],
  drawn: readonly DrawnLamination[],
): Paint {
  // A side's port is numbered by the corner across from it.
  const cornerAt: Point[] = [];
  sides.forEach(({ port }, side) => (cornerAt[port] = sides[previous(surface, side)].from));
  const strands: PaintedStrand[] = [];
  const facetColours = new Map<number, string>();
  for (const { weights, colour } of drawn.filter(({ dashed }) => !dashed)) {
    for (const { side, curves } of coursesOf(surface, sides, weights)) {
      const simplex = Math.floor(sides[side].port / 3);
      const corners = cornerAt.slice(3 * simplex, 3 * simplex + 3);
      strands.push({
        simplex,
        colour,
        curves: curves.map((curve) => curve.map((point) => barycentric(point, corners))),
      });
    }
    sides.forEach(({ port }, side) => weights[edgeOf(side)] < 0n && facetColours.set(port, colour));
  }
  return { strands, facetColours };
}

function barycentric(point: Point, [first, second, third]: readonly Point[]): Point {
  const area = (from: Point, to: Point): number => cross(add(from, point, -1), add(to, point, -1))[2];
  const areas = [area(second, third), area(third, first), area(first, second)];
  const whole = areas[0] + areas[1] + areas[2];
  return areas.map((part) => part / whole) as Point;
}
