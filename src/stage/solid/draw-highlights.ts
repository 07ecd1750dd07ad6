/** What is drawn over the simplices, and seen through them: highlights, and the preview of a gluing. */
import { portOf } from "../../../engine/triangulation/dual-graph.ts";
import { verticesOf } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { add, between, type Point } from "../../../engine/maths/point.ts";
import { portsContaining, type Cell } from "../../../workers/shared/target.ts";
import type { Facet } from "../../../engine/triangulation/triangulation.ts";
import type { GluingOnTrial } from "../../state/gluing.ts";
import { colourOf } from "../colours.ts";
import type { Highlight } from "../use-highlights.ts";
import { cutTriangle, isIdeal, ribbonPath } from "./draw-simplices.ts";
import { curve, Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import { facetAnchor, type Sketch } from "./sketch.ts";

/** The most cells of a highlight that are drawn, and the most with thick outlines. Both keep hovering quick. */
const [MOST_CELLS, MOST_CELLS_WITH_RODS] = [6000, 200];

export function drawHighlights(sketch: Sketch, highlights: readonly Highlight[]): Drawing {
  const drawing = new Drawing();
  const shown = sketch.paint?.only && new Set(sketch.simplices);
  for (const { cells, colour } of highlights) {
    const visible = cells.filter(({ simplex }) => !shown || shown.has(simplex)).slice(0, MOST_CELLS);
    for (const cell of visible)
      drawCell(drawing, sketch, cell, colour, visible.length <= MOST_CELLS_WITH_RODS);
    if (visible.length === 2) drawPairing(drawing, sketch, visible, colour);
  }
  return drawing;
}

/** The port of a cell that is a facet, and null for any other cell. */
function portOfCell(dimension: number, cell: Cell): number | null {
  const ports = portsContaining(dimension, cell);
  return ports.length === 1 ? ports[0] : null;
}

function drawCell(drawing: Drawing, sketch: Sketch, cell: Cell, colour: string, withRods: boolean): void {
  const { dimension } = sketch.scene.triangulation;
  const all = cornersOf(sketch.placement, cell.simplex);
  const points = verticesOf(cell.mask).map((corner) => all[corner]);
  if (points.length === 1) return drawCorner(drawing, sketch, cell, all, colour);
  const isEdge = points.length === 2;
  const radius = isEdge ? 0.05 : (sketch.paint ? 0.1 : 0.05) / points.length;
  // A preview shows the colours that edges would take, and they must not be covered.
  const isOutlined = isEdge || sketch.edges === sketch.scene.model.edges;
  points.forEach((from, at) => {
    for (const to of isOutlined ? points.slice(at + 1) : []) {
      if (withRods || isEdge) drawing.rod(from, to, radius, colour);
      else drawing.line(from, to, colour);
    }
  });
  // A simplex that a lens has coloured is only outlined, so that its colour still shows.
  if (points.length > dimension && sketch.paint?.simplexColours?.[cell.simplex]) return;
  if (dimension === 3 && points.length === 4)
    points.forEach((_, facet) => drawing.polygon(points.toSpliced(facet, 1), colour, 0.13));
  else if (!sketch.paint?.facetColours) drawing.polygon(points, colour, 0.3);
  const port = portOfCell(dimension, cell);
  if (port !== null && dimension > 3) drawing.ball(facetAnchor(sketch, port).point, 0.17, colour);
}

/** An ideal vertex is not there to be lit, so its triangle of the link is. */
function drawCorner(
  drawing: Drawing,
  sketch: Sketch,
  { simplex, mask }: Cell,
  corners: readonly Point[],
  colour: string,
): void {
  const [corner] = verticesOf(mask);
  if (!isIdeal(sketch, simplex, corner)) return drawing.ball(corners[corner], 0.1, colour);
  const cap = cutTriangle(corners, corner);
  drawing.polygon(cap, colour, 0.7);
  drawing.thread([...cap, cap[0]], 0.02, colour);
}

/** Draws a thread between two cells, if they are facets that are glued to each other. */
function drawPairing(drawing: Drawing, sketch: Sketch, cells: readonly Cell[], colour: string): void {
  const { triangulation, model } = sketch.scene;
  const [port, other] = cells.map((cell) => portOfCell(triangulation.dimension, cell));
  if (port === null || other === null || triangulation.partnerPort(port) !== other) return;
  if (!model.stuck[port] || sketch.placement.contact < 0.9)
    drawing.thread(ribbonPath(sketch, port, other), 0.016, colour);
}

/** Draws a coloured thread from each corner of the first facet to the corner that it would meet. */
export function drawPreview(
  sketch: Sketch,
  first: Facet,
  second: Facet,
  { matches }: GluingOnTrial,
): Drawing {
  const drawing = new Drawing();
  const { triangulation } = sketch.scene;
  if (Math.max(first.simplex, second.simplex) >= triangulation.size) return drawing;
  const anchors = [first, second].map((facet) => facetAnchor(sketch, portOf(triangulation, facet)));
  const corners = [first, second].map(({ simplex }) => cornersOf(sketch.placement, simplex));
  matches.forEach((match, at) => {
    // The thread ends a little inside the facet, as two facets of one simplex share corners.
    const [from, to] = match.map((corner, side) =>
      triangulation.dimension > 3
        ? corners[side][corner]
        : between(corners[side][corner], anchors[side].point, 0.22),
    );
    const reach = (side: number): Point =>
      add([0, 0.12, 0], anchors[side].outward, triangulation.dimension > 3 ? 0.2 : 0.55);
    drawing.thread(
      curve(from, add(reach(0), add(to, from, -1), 0.2), to, add(reach(1), add(from, to, -1), 0.2)),
      0.017,
      colourOf(at),
    );
    for (const end of [from, to]) drawing.ball(end, 0.06, colourOf(at));
  });
  return drawing;
}
