/** The sides of a polygon that is shown whole. Each has one colour, one arrow and one letter, however many edges it has. */
import { add, type Point } from "../../../engine/maths/point.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { facetCell, type Cell } from "../../../workers/shared/target.ts";
import { sideLine, type SideLine } from "../net-layout.ts";
import { facetColour } from "./colouring.ts";
import type { Drawing } from "./drawing.ts";
import type { Sketch } from "./sketch.ts";

/** The radius of a side and of its arrowhead, and how far its letter stands off it, in a polygon of a few triangles. */
const [THICKNESS, ARROWHEAD, LETTER_GAP] = [0.026, 0.085, 0.24];
/** A polygon of more triangles than this is shown smaller, so its marks grow to keep their size on the screen. */
const TRIANGLES_AT_FULL_SIZE = 7;
/** The shortest side that has an arrow and a letter, in widths of an arrowhead. */
const LEAST_MARKED_LENGTH = 1.2;

/** The sides give way to single edges as the triangles part, and where edges have colours of their own. */
export function showsSides({ scene, placement, isExhibit, edges, colourBy, paint }: Sketch): boolean {
  const isByEdge = edges !== scene.model.edges || (colourBy === "edges" && !paint);
  return scene.model.sides.length > 0 && placement.contact === 1 && !isExhibit && !isByEdge && !paint?.shifts;
}

interface ShownSide extends SideLine {
  readonly ports: readonly number[];
  readonly isMarked: boolean;
}

/** The factor by which the marks round a polygon are enlarged, and so the room that they need. */
export function enlargement({ framed, scene }: Sketch): number {
  if (scene.model.sides.length === 0) return 1;
  return Math.sqrt(Math.max(1, framed.length / TRIANGLES_AT_FULL_SIZE));
}

function shownSides(sketch: Sketch): ShownSide[] {
  if (!showsSides(sketch)) return [];
  const { centres, offsets } = sketch.placement;
  const cornerAt = (corner: number): Point =>
    add(centres[Math.floor(corner / 3)], offsets[Math.floor(corner / 3)][corner % 3]);
  const least = LEAST_MARKED_LENGTH * 2 * ARROWHEAD * enlargement(sketch);
  return sketch.scene.model.sides
    .filter(({ ports }) => ports.every((port) => sketch.bodies[Math.floor(port / 3)]))
    .map((side) => {
      const line = sideLine(side, cornerAt);
      return { ...line, ports: side.ports, isMarked: line.length >= least };
    });
}

const cellAt = (port: number): Cell => facetCell(2, facetAt({ dimension: 2 }, port));

export function drawSides(drawing: Drawing, sketch: Sketch): void {
  const size = enlargement(sketch);
  for (const { ports, points, middle, along, length, isMarked } of shownSides(sketch)) {
    const colourAt = (port: number): string => facetColour(sketch, port) ?? sketch.theme.wire;
    const radius = Math.min(THICKNESS * size, length / 16);
    ports.forEach((port, at) => {
      drawing.rod(points[at], points[at + 1], radius, colourAt(port), cellAt(port));
    });
    if (!isMarked) continue;
    const width = Math.min(ARROWHEAD * size, length / 5);
    const [tail, tip] = [-1, 1.4].map((reach) => add(middle, along, reach * width));
    const port = ports[ports.length >> 1];
    drawing.cone(tail, tip, width, colourAt(port), cellAt(port));
    if (sketch.isQuiet)
      for (const end of [points[0], points.at(-1)!]) drawing.ball(end, 1.7 * radius, sketch.theme.ink);
  }
}

/** One port of each side that has a letter, and the place for it. */
export function sideLetters(sketch: Sketch): { port: number; point: Point }[] {
  return shownSides(sketch)
    .filter(({ isMarked }) => isMarked)
    .map(({ ports: [port], middle, outwards }) => ({
      port,
      point: add(middle, outwards, LETTER_GAP * enlargement(sketch)),
    }));
}
