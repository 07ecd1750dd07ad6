/**
 * Shows each component of a 3-dimensional triangulation as one round solid, with as many of its gluings made as can be
 * found and no two tetrahedra overlapping. Where that fails, the component is shown in several pieces, and the result
 * says so. The work is counted and seeded, so the result depends on the input alone.
 */
import { distance, pointAt } from "../../maths/point.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { simplicesByComponent } from "../../triangulation/components.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { TYPICAL_EDGE, type Shape } from "../shape.ts";
import { layInRows } from "./arrange.ts";
import { Budget } from "./budget.ts";
import { clumpsOf, partsOf, type Part } from "./parts.ts";
import { bestStar, candidateBalls } from "./search.ts";
import { leastPlumpness, PLUMP, type Solid } from "./solid.ts";

export interface Polyhedron extends Shape {
  /** This sentence tells the user why the shape is simpler than one round solid for each component, if it is. */
  readonly shortfall: string | null;
}

export interface PolyhedronOptions {
  /** The first shape comes at once, and the settled one may take a few seconds. */
  readonly effort: "first" | "settled";
  /** The shape before an edit, numbered as the triangulation is, with NaN for the corners of new tetrahedra. */
  readonly previous?: Shape;
}

export function polyhedron(
  triangulation: Triangulation,
  { effort }: PolyhedronOptions,
  progress?: ProgressTracker,
): Polyhedron {
  const { size } = triangulation;
  const shape = { corners: new Float64Array(12 * size), stuck: new Uint8Array(4 * size) };
  const pieces: (readonly number[])[] = [];
  const place = (part: Part, work: number): void => {
    const count = part.simplices.length;
    const budget = new Budget(work * count, progress);
    const solid = bestStar(candidateBalls(part.triangulation, budget.part(0.2)), budget);
    if (solid && leastPlumpness(solid) >= PLUMP) {
      write(shape, part.simplices, solid);
      pieces.push(part.simplices);
      return;
    }
    const clumps = clumpsOf(part.triangulation, Math.min(32, Math.floor(count / 2)));
    const lists = clumps.map((clump) => clump.map((simplex) => part.simplices[simplex]));
    for (const piece of partsOf(triangulation, lists)) place(piece, 600);
  };
  const components = simplicesByComponent(triangulation);
  const work = Math.min(
    effort === "first" && size > 12 ? 6000 : 40_000,
    (effort === "first" ? 6e5 : 2e7) / size,
  );
  for (const part of partsOf(triangulation, components)) place(part, work);
  layInRows(shape.corners, pieces);
  const shortfall =
    pieces.length > components.length
      ? `No one solid was found, so this is shown in ${pieces.length} pieces.`
      : null;
  return { ...shape, shortfall };
}

function write({ corners, stuck }: Shape, simplices: readonly number[], { ball, points }: Solid): void {
  let length = 0;
  for (let corner = 0; corner < ball.vertexAt.length; corner++)
    for (let other = corner & ~3; other < corner; other++)
      length += distance(pointAt(points, ball.vertexAt[corner]), pointAt(points, ball.vertexAt[other]));
  const scale = (6 * simplices.length * TYPICAL_EDGE) / length;
  ball.vertexAt.forEach((vertex, corner) => {
    const port = 4 * simplices[corner >> 2] + (corner & 3);
    for (let axis = 0; axis < 3; axis++) corners[3 * port + axis] = scale * points[3 * vertex + axis];
    stuck[port] = ball.stuck[corner];
  });
}
