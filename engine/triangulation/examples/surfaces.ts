/** Compact surfaces, each from a polygon whose sides are glued by the usual word. */
import { TriangulationBuilder } from "../builder.ts";
import type { Triangulation } from "../triangulation.ts";
import { ball, sphere } from "./every-dimension.ts";

export function orientableSurface(genus: number, punctures = 0): Triangulation {
  if (genus === 0 && punctures < 2) return punctures === 0 ? sphere(2) : ball(2);
  const polygon = puncturedPolygon(4 * genus, punctures);
  for (let side = 0; side < 4 * genus; side += 4) {
    glueSides(polygon, side, side + 2, "opposed");
    glueSides(polygon, side + 1, side + 3, "opposed");
  }
  return polygon.build();
}

/** The genus counts cross-caps. */
export function nonOrientableSurface(genus: number, punctures = 0): Triangulation {
  if (genus === 1 && punctures === 0) return projectivePlane();
  const polygon = puncturedPolygon(2 * genus, punctures);
  for (let side = 0; side < 2 * genus; side += 2) glueSides(polygon, side, side + 1, "alike");
  return polygon.build();
}

/** The word a a has too few sides to hold a triangle, so this is a b a b. */
function projectivePlane(): Triangulation {
  const square = puncturedPolygon(4, 0);
  for (const side of [0, 1]) glueSides(square, side, side + 2, "alike");
  return square.build();
}

/** A fan whose first sides are left to the caller. One puncture is a free side, and each further one is c d c⁻¹. */
function puncturedPolygon(firstSides: number, punctures: number): TriangulationBuilder {
  const sides = firstSides + Math.max(0, 3 * punctures - 2);
  const fan = new TriangulationBuilder(2, sides - 2);
  for (let triangle = 1; triangle < fan.size; triangle++) fan.join(triangle - 1, 1, triangle, [0, 2, 1]);
  for (let side = firstSides + 1; side < sides; side += 3) glueSides(fan, side, side + 2, "opposed");
  return fan;
}

function glueSides(
  fan: TriangulationBuilder,
  first: number,
  second: number,
  directions: "alike" | "opposed",
): void {
  const [from, to] = [sideOf(fan, first), sideOf(fan, second)];
  const gluing = [0, 0, 0];
  gluing[from.edge] = to.edge;
  for (const end of [1, 2])
    gluing[(from.edge + end) % 3] = (to.edge + (directions === "alike" ? end : 3 - end)) % 3;
  fan.join(from.triangle, from.edge, to.triangle, gluing);
}

/** Triangle t has the polygon's corners 0, t + 1 and t + 2. */
function sideOf({ size }: TriangulationBuilder, side: number): { triangle: number; edge: number } {
  if (side === 0) return { triangle: 0, edge: 2 };
  return side <= size ? { triangle: side - 1, edge: 0 } : { triangle: size - 1, edge: 1 };
}
