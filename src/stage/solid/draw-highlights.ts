/** What is drawn over the simplices, and seen through them: faults, and what is pointed at or selected. */
import { between, distance, type Point } from "../../../engine/maths/point.ts";
import { verticesOf } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { portsContaining, type Cell } from "../../../workers/shared/target.ts";
import { colourOf } from "../colours.ts";
import type { Highlight } from "../use-highlights.ts";
import { placeKey } from "./draw-edges.ts";
import { ribbonPath } from "./draw-ribbons.ts";
import { showsSides } from "./draw-sides.ts";
import { cutTriangle, edgeEnd, outlineAt } from "./draw-tetrahedron.ts";
import { Drawing } from "./drawing.ts";
import { edgeCopies, matchedFacets, type EdgeCopy, type MatchedFacet } from "./matching.ts";
import { cornersOf } from "./placement.ts";
import { facetAnchor, faultsOf, isIdeal, type Sketch } from "./sketch.ts";

/** The most cells of a highlight that are drawn, and the most with thick outlines. Both keep hovering quick. */
const [MOST_CELLS, MOST_CELLS_WITH_RODS] = [6000, 60];
/** The most copies of an edge between which the way is marked. */
export const MOST_COPIES_MARKED = 24;
/** Flags take the palette's colours, except those that are like the highlight's own amber and pink. */
const FLAG_COLOURS = [0, 2, 6, 5, 4, 9, 7];

/** The drawing, with the radius of a bold line in it, which keeps its width on the screen as the solid grows. */
interface Pen {
  readonly drawing: Drawing;
  readonly sketch: Sketch;
  readonly bold: number;
  readonly colour: string;
}

/** `scale` is the factor by which the view has been fitted. */
export function drawHighlights(sketch: Sketch, highlights: readonly Highlight[], scale: number): Drawing {
  const drawing = new Drawing();
  const bold = Math.max(0.028, 0.011 / scale);
  drawCells({ drawing, sketch, bold, colour: sketch.theme.fault }, faultsOf(sketch));
  for (const highlight of highlights) {
    const pen = { drawing, sketch, bold, colour: highlight.colour };
    drawCells(pen, highlight.cells);
    drawPairing(pen, matchedFacets(sketch, highlight.cells));
    drawWayRound(pen, edgeCopies(sketch, highlight));
  }
  return drawing;
}

function drawCells(pen: Pen, cells: readonly Cell[]): void {
  const { drawing, sketch, bold, colour } = pen;
  const visible = cells.filter(({ simplex }) => sketch.bodies[simplex]).slice(0, MOST_CELLS);
  const outlined = new Set<number>();
  const lit = new Set(visible.filter(({ mask }) => mask === 0b1111).map(({ simplex }) => simplex));
  for (const cell of visible) {
    const all = cornersOf(sketch.placement, cell.simplex);
    const own = verticesOf(cell.mask);
    const points = own.map((corner) => all[corner]);
    const end = (near: number, far: number): Point => edgeEnd(sketch, cell.simplex, all, near, far);
    if (points.length === 1) drawCorner(pen, cell, all);
    // A preview shows the colours that edges would take, and they must not be covered.
    const isOutlined = points.length === 2 || sketch.edges === sketch.scene.model.edges;
    const radius = points.length === 2 ? bold : (1.5 * bold) / points.length;
    own.forEach((tail, at) => {
      for (const head of isOutlined ? own.slice(at + 1) : []) {
        const [from, to] = [end(tail, head), end(head, tail)];
        const key = placeKey(between(from, to, 0.5));
        if (all.length <= 4 && outlined.has(key)) continue;
        outlined.add(key);
        if (visible.length <= MOST_CELLS_WITH_RODS || points.length === 2)
          drawing.rod(from, to, radius, colour);
        else drawing.line(from, to, colour);
      }
    });
    if (points.length > 1) fillCell(pen, cell, points, lit);
  }
}

/** `lit` holds the whole tetrahedra of the highlight, between which nothing is filled. */
function fillCell(
  { drawing, sketch, colour }: Pen,
  cell: Cell,
  points: Point[],
  lit: ReadonlySet<number>,
): void {
  const { dimension, neighbours } = sketch.scene.triangulation;
  const ports = portsContaining(dimension, cell);
  // A simplex that a lens has coloured is only outlined, so that its colour still shows.
  if (points.length > dimension && sketch.paint?.simplexColours?.[cell.simplex]) return;
  if (dimension === 3 && points.length === 4) {
    for (let port = 4 * cell.simplex; port < 4 * cell.simplex + 4; port++)
      if (!(sketch.meets[port] && lit.has(neighbours[port])))
        drawing.polygon(outlineAt(sketch, port), colour, 0.28);
  } else if (!sketch.paint?.facetColours?.size && !sketch.paint?.discs) {
    // Among coloured facets or discs, a filled facet would pass for one of them.
    if (dimension !== 3) drawing.polygon(points, colour, 0.3);
    else if (ports.length === 1) drawing.polygon(outlineAt(sketch, ports[0]), colour, 0.5);
  }
  if (ports.length === 1 && dimension > 3) drawing.ball(facetAnchor(sketch, ports[0]).point, 0.17, colour);
}

/** An ideal vertex is not there to be lit, so its triangle of the link is. */
function drawCorner(
  { drawing, sketch, bold, colour }: Pen,
  { simplex, mask }: Cell,
  corners: readonly Point[],
): void {
  const [corner] = verticesOf(mask);
  if (!isIdeal(sketch, simplex, corner)) return drawing.ball(corners[corner], 2.6 * bold, colour);
  const cap = cutTriangle(corners, corner);
  drawing.polygon(cap, colour, 0.7);
  drawing.thread([...cap, cap[0]], 0.4 * bold, colour);
}

/** An arrow runs through the corners of each facet of a pair in the same order, so the two meet arrow to arrow. */
function drawPairing({ drawing, sketch, bold, colour }: Pen, facets: readonly MatchedFacet[]): void {
  if (facets.length < 2 || facets.some(({ simplex }) => !sketch.bodies[simplex])) return;
  // The sides of a polygon have arrows already, which these might point against.
  if (showsSides(sketch)) return;
  for (const { corners } of facets) {
    corners.slice(1).forEach(({ point }, at) => {
      const from = corners[at].point;
      const ink = corners.length === 2 ? colour : sketch.theme.ink;
      drawing.rod(from, point, 0.25 * bold, ink);
      drawing.arrows(
        from,
        point,
        1,
        Math.min((corners.length === 2 ? 3 : 1.2) * bold, distance(from, point) / 6),
        ink,
      );
    });
  }
  // Round a whole solid a thread would only cross it, and the partner is plain to see.
  if (sketch.placement.contact < 1)
    drawing.thread(ribbonPath(sketch, facets[0].port, facets[1].port), 0.4 * bold, colour);
}

/** Each copy of an edge has its arrow, and a flag on either side. The walk leaves by a flag, and comes in by its twin. */
function drawWayRound({ drawing, sketch, bold, colour }: Pen, copies: readonly EdgeCopy[]): void {
  copies.forEach(({ simplex, tail, head, entry, exit }, at) => {
    if (!sketch.bodies[simplex]) return;
    drawing.arrows(between(tail, head, 0.5), head, 1, Math.min(3.2 * bold, distance(tail, head) / 7), colour);
    if (copies.length > MOST_COPIES_MARKED) return;
    for (const [port, step] of [
      [entry, at + copies.length - 1],
      [exit, at],
    ]) {
      if (sketch.meets[port] || sketch.scene.triangulation.neighbours[port] < 0) continue;
      const tip = between(between(tail, head, 0.5), facetAnchor(sketch, port).point, 0.8);
      drawing.polygon(
        [between(tail, head, 0.25), between(tail, head, 0.75), tip],
        colourOf(FLAG_COLOURS[(step % copies.length) % FLAG_COLOURS.length]),
        0.9,
      );
    }
  });
}
