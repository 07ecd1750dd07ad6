/** Draws the strands of a lamination on the triangles of the stage. */
import { add, type Point } from "../../../engine/maths/point.ts";
import { bezier, type Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import type { Sketch } from "./sketch.ts";

/** The most strands that are drawn as tubes. More are drawn as lines, since each tube is many rods. */
const MOST_STRANDS_AS_THREADS = 300;

export function drawStrands(drawing: Drawing, { paint, placement, scene }: Sketch): void {
  const strands = scene.triangulation.dimension === 2 ? (paint?.strands ?? []) : [];
  const radius = Math.min(0.022, (0.1 * placement.centres.length) / strands.length);
  for (const { simplex, colour, curves } of strands) {
    // The stage may lag behind the lens.
    if (simplex >= placement.centres.length) continue;
    const corners = cornersOf(placement, simplex);
    const inSpace = (weights: Point): Point =>
      corners.reduce((sum, corner, at) => add(sum, corner, weights[at]), [0, 0, 0]);
    const [path, border] = curves.map((curve) => bezier(curve.map(inSpace)));
    if (border) drawing.band(path, border, colour, 1);
    else if (strands.length <= MOST_STRANDS_AS_THREADS) drawing.thread(path, radius, colour);
    else path.slice(1).forEach((point, at) => drawing.line(path[at], point, colour));
  }
}
