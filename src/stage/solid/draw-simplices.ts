import { facetMask, simplexMask } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { degree } from "../../../engine/triangulation/skeleton/face-table.ts";
import { facetVertices } from "../../../engine/triangulation/facet-names.ts";
import { add, between, cross, distance, type Point } from "../../../workers/shared/geometry.ts";
import type { Cell } from "../../../workers/shared/target.ts";
import { arrowCount, colourOf } from "../colours.ts";
import { LARGEST_WITH_PAIR_COLOURS } from "../graph/strokes.ts";
import { drawDiscs } from "./draw-discs.ts";
import { drawStrands } from "./draw-strands.ts";
import { curve, Drawing, tint, withLength } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import {
  edgeCount,
  facetAnchor,
  MOST_EDGES_WITH_ARROWS,
  MOST_EDGES_WITH_RODS,
  type Sketch,
} from "./sketch.ts";

/** The share of an edge that is cut off at an ideal vertex. */
const CUT = 0.15;
const FAINT = 0.07;
const OPEN = 0.13;

export function drawSimplices(sketch: Sketch): Drawing {
  const count = sketch.simplices.length;
  const drawing = new Drawing(4 * count, edgeCount(sketch) + 2 * count);
  const { dimension } = sketch.scene.triangulation;
  for (const simplex of sketch.simplices) {
    const corners = cornersOf(sketch.placement, simplex);
    if (dimension === 3) drawTetrahedron(drawing, sketch, simplex, corners);
    else drawPolygon(drawing, sketch, simplex, corners);
    drawEdges(drawing, sketch, simplex, corners);
    if (edgeCount(sketch) <= MOST_EDGES_WITH_RODS && !isFaint(sketch, simplex))
      drawCorners(drawing, sketch, simplex, corners);
  }
  drawRibbons(drawing, sketch);
  drawPaintedArrows(drawing, sketch);
  drawDiscs(drawing, sketch);
  drawStrands(drawing, sketch);
  return drawing;
}

export function isFaint({ paint }: Sketch, simplex: number): boolean {
  return paint?.simplexColours !== undefined && !paint.simplexColours[simplex];
}

export function isIdeal(
  { scene: { model, triangulation } }: Sketch,
  simplex: number,
  corner: number,
): boolean {
  return model.ideal[model.vertices.faceAt[simplex * (triangulation.dimension + 1) + corner]];
}

export function cutTriangle(corners: readonly Point[], corner: number): Point[] {
  return facetVertices(3, corner).map((other) => between(corners[corner], corners[other], CUT));
}

function simplexColour({ paint, colourBy }: Sketch, simplex: number): string | null {
  return paint?.simplexColours
    ? (paint.simplexColours[simplex] ?? null)
    : colourBy === "simplices" && !paint
      ? colourOf(simplex)
      : null;
}

/** The colour that a facet has in its own right: the lens's, or its pair's. */
function facetColour(
  { paint, colourBy, scene: { model, triangulation } }: Sketch,
  port: number,
): string | null {
  if (paint) return paint.facetColours?.get(port) ?? null;
  const isMarked =
    model.pairs[port] >= 0 && (!model.stuck[port] || triangulation.size <= LARGEST_WITH_PAIR_COLOURS);
  return colourBy === "gluings" && isMarked ? colourOf(model.pairs[port]) : null;
}

function tinted(colour: string | null, { theme }: Sketch): string {
  return colour ? tint(colour, theme.tint) : theme.solid;
}

const RINGS = [0, 1, 2, 3].map((facet) => facetVertices(3, facet));

/** A triangle, with two points in place of each corner that is cut off. */
function facetOutline(corners: readonly Point[], cut: readonly boolean[], facet: number): Point[] {
  if (!cut.includes(true)) return RINGS[facet].map((corner) => corners[corner]);
  const outline: Point[] = [];
  RINGS[facet].forEach((corner, at, ring) => {
    if (!cut[corner]) outline.push(corners[corner]);
    else
      for (const step of [2, 1]) outline.push(between(corners[corner], corners[ring[(at + step) % 3]], CUT));
  });
  return outline;
}

function drawTetrahedron(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  const { theme, scene, paint } = sketch;
  const cut = corners.map((_, corner) => isIdeal(sketch, simplex, corner));
  const faint = isFaint(sketch, simplex);
  const whole = simplexColour(sketch, simplex);
  for (let facet = 0; facet < 4; facet++) {
    const port = 4 * simplex + facet;
    const outline = facetOutline(corners, cut, facet);
    const own = facetColour(sketch, port);
    const cell = { simplex, mask: facetMask(3, facet) };
    if (own) drawing.polygon(outline, paint && own !== whole ? own : tinted(own, sketch), 1, cell);
    else if (faint || (paint?.facetColours && !whole)) drawing.polygon(outline, theme.open, FAINT, cell);
    else if (scene.triangulation.neighbours[port] < 0)
      drawing.polygon(outline, whole ?? theme.open, whole ? 3 * OPEN : OPEN, cell);
    else drawing.polygon(outline, tinted(whole, sketch), 1, cell);
    if (!cut[facet] || faint) continue;
    drawing.polygon(cutTriangle(corners, facet), vertexColour(sketch, simplex, facet) ?? theme.cut, 1, {
      simplex,
      mask: 1 << facet,
    });
  }
}

/** A triangle, or the projection of a simplex of dimension 4 or more with a knob for each glued facet. */
function drawPolygon(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  const dimension = corners.length - 1;
  const behind = corners.map((corner) => add(corner, [0, 0, -0.02]));
  drawing.polygon(
    behind,
    tinted(simplexColour(sketch, simplex), sketch),
    isFaint(sketch, simplex) ? 3 * FAINT : 1,
    { simplex, mask: simplexMask(dimension) },
  );
  if (dimension === 2 || edgeCount(sketch) > MOST_EDGES_WITH_RODS * 2) return;
  corners.forEach((_, facet) => {
    const port = simplex * corners.length + facet;
    const glued = sketch.scene.triangulation.neighbours[port] >= 0;
    drawing.ball(
      facetAnchor(sketch, port).point,
      glued ? 0.15 : 0.08,
      facetColour(sketch, port) ?? sketch.theme.wire,
      { simplex, mask: facetMask(dimension, facet) },
    );
  });
}

function drawEdges(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  const { edges, theme } = sketch;
  const thickness = corners.length === 3 ? 0.036 : corners.length === 4 ? 0.027 : 0.09 / corners.length;
  const end = (near: number, far: number): Point =>
    isIdeal(sketch, simplex, near) ? between(corners[near], corners[far], CUT) : corners[near];
  const asLines = edgeCount(sketch) > MOST_EDGES_WITH_RODS || isFaint(sketch, simplex);
  for (let slot = simplex * edges.perSimplex; slot < (simplex + 1) * edges.perSimplex; slot++) {
    const tail = edges.mappings[slot * corners.length];
    const head = edges.mappings[slot * corners.length + 1];
    const from = end(tail, head);
    const to = end(head, tail);
    const colour = edgeColour(sketch, simplex, slot);
    if (asLines) {
      drawing.line(from, to, colour ?? theme.wire);
      continue;
    }
    const cell = { simplex, mask: (1 << tail) | (1 << head) };
    drawing.rod(from, to, colour ? thickness : 0.55 * thickness, colour ?? theme.wire, cell);
    if (colour && corners.length <= 5 && edgeCount(sketch) <= MOST_EDGES_WITH_ARROWS) {
      drawing.arrows(from, to, arrowCount(edges.faceAt[slot]), 2.7 * thickness, colour, cell);
    }
  }
}

/** An edge that is glued to no other has no colour, so colours appear as a triangulation is built. */
function edgeColour(sketch: Sketch, simplex: number, slot: number): string | null {
  const { edges, paint, colourBy } = sketch;
  const edge = edges.faceAt[slot];
  if (paint) return edges.dimension === 2 ? (paint.facetColours?.get(slot) ?? null) : null;
  if (degree(edges, edge) === 1 || isFaint(sketch, simplex)) return null;
  if (colourBy === "edges") return colourOf(edge);
  if (colourBy !== "gluings") return null;
  if (edges.dimension === 2)
    return facetColour(sketch, slot) ?? (edges === sketch.scene.model.edges ? null : sketch.theme.selected);
  return edges.dimension === 3 && edgeCount(sketch) <= MOST_EDGES_WITH_ARROWS ? colourOf(edge) : null;
}

function vertexColour(
  { colourBy, paint, scene: { model } }: Sketch,
  simplex: number,
  corner: number,
): string | null {
  return colourBy === "vertices" && !paint
    ? colourOf(model.vertices.faceAt[simplex * model.vertices.perSimplex + corner])
    : null;
}

function drawCorners(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  corners.forEach((point, corner) => {
    const colour = vertexColour(sketch, simplex, corner);
    if (!isIdeal(sketch, simplex, corner))
      drawing.ball(point, colour ? 0.11 : 0.055, colour ?? sketch.theme.wire, { simplex, mask: 1 << corner });
  });
}

/** From the middle of a facet to that of its partner, leaving and arriving square to them. */
export function ribbonPath(sketch: Sketch, port: number, other: number): Point[] {
  const [from, to] = [facetAnchor(sketch, port), facetAnchor(sketch, other)];
  const gap = distance(from.point, to.point);
  const facing = -(
    from.outward[0] * to.outward[0] +
    from.outward[1] * to.outward[1] +
    from.outward[2] * to.outward[2]
  );
  const isSolid = sketch.scene.triangulation.dimension === 3;
  const reach = Math.min(isSolid ? 2.2 : 0.9, 0.35 * gap + 0.9 * (1 - facing));
  // In a flat picture, a ribbon passes behind the simplices that are in its way.
  const dip: Point = [0, 0, isSolid ? 0 : -0.5];
  return curve(from.point, add(dip, from.outward, reach), to.point, add(dip, to.outward, reach));
}

/** As the slider leaves Apart, the ribbons of the pairs that will not meet fade, and their marks remain. */
function drawRibbons(drawing: Drawing, sketch: Sketch): void {
  const { triangulation, model } = sketch.scene;
  const { centres } = sketch.placement;
  const shown = new Uint8Array(triangulation.size);
  for (const simplex of sketch.simplices) shown[simplex] = 1;
  const corners = triangulation.dimension + 1;
  for (let port = 0; port < model.stuck.length; port++) {
    const other = triangulation.partnerPort(port);
    const strength = model.stuck[port] ? 1 - sketch.placement.contact : sketch.placement.looseness;
    if (
      other < port ||
      strength < 0.05 ||
      !shown[Math.floor(port / corners)] ||
      !shown[Math.floor(other / corners)]
    )
      continue;
    const colour = facetColour(sketch, port) ?? sketch.theme.wire;
    if (edgeCount(sketch) > MOST_EDGES_WITH_RODS)
      drawing.line(centres[Math.floor(port / corners)], centres[Math.floor(other / corners)], colour);
    else
      drawRibbon(drawing, ribbonPath(sketch, port, other), colour, Math.min(0.6, strength), {
        simplex: Math.floor(port / corners),
        mask: facetMask(corners - 1, port % corners),
      });
  }
}

function drawRibbon(
  drawing: Drawing,
  path: readonly Point[],
  colour: string,
  opacity: number,
  cell: Cell,
): void {
  const sides = path.map((_, at) =>
    withLength(
      cross(add(path[Math.min(at + 1, path.length - 1)], path[Math.max(at - 1, 0)], -1), [0.02, 0.03, 1]),
      0.05,
    ),
  );
  for (let at = 1; at < path.length; at++) {
    const [from, to] = [path[at - 1], path[at]];
    drawing.polygon(
      [add(from, sides[at - 1]), add(to, sides[at]), add(to, sides[at], -1), add(from, sides[at - 1], -1)],
      colour,
      opacity,
      cell,
    );
  }
}

function drawPaintedArrows(drawing: Drawing, { paint, placement }: Sketch): void {
  for (const { simplex, from, to, colour } of paint?.arrows ?? []) {
    if (simplex >= placement.centres.length) continue;
    const corners = cornersOf(placement, simplex);
    drawing.rod(corners[from], corners[to], 0.04, colour);
    drawing.arrows(corners[from], corners[to], 1, 0.11, colour);
  }
}
