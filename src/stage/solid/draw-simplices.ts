import { facetMask, simplexMask } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { degree } from "../../../engine/triangulation/skeleton/face-table.ts";
import { facetVertices } from "../../../engine/triangulation/facet-names.ts";
import { add, between, cross, distance, dot, withLength, type Point } from "../../../engine/maths/point.ts";
import { arrowCount, colourOf } from "../colours.ts";
import { LARGEST_WITH_PAIR_COLOURS } from "../graph/strokes.ts";
import { drawDiscs } from "./draw-discs.ts";
import { drawStrands } from "./draw-strands.ts";
import { curve, Drawing, tint } from "./drawing.ts";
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
/** The opacities of a simplex that a lens leaves unpainted, and of a free facet, through which one can look in. */
const [FAINT, OPEN] = [0.07, 0.13];
/** The least opacity at which a ribbon is drawn. A fainter one would take clicks without being seen. */
const FAINTEST_RIBBON = 0.05;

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

/** The number of the vertex at a corner of a simplex. */
function vertexAt({ scene }: Sketch, simplex: number, corner: number): number {
  return scene.model.vertices.faceAt[simplex * scene.model.vertices.perSimplex + corner];
}

export function isIdeal(sketch: Sketch, simplex: number, corner: number): boolean {
  return sketch.scene.model.ideal[vertexAt(sketch, simplex, corner)];
}

export function cutTriangle(corners: readonly Point[], corner: number): Point[] {
  return facetVertices(3, corner).map((other) => between(corners[corner], corners[other], CUT));
}

function simplexColour({ paint, colourBy }: Sketch, simplex: number): string | null {
  if (paint) return paint.simplexColours?.[simplex] ?? null;
  return colourBy === "simplices" ? colourOf(simplex) : null;
}

/** The colour that a facet has in its own right: the lens's, or its pair's. */
function facetColour({ paint, colourBy, scene }: Sketch, port: number): string | null {
  const { model, triangulation } = scene;
  if (paint) return paint.facetColours?.get(port) ?? null;
  const isMarked =
    model.pairs[port] >= 0 && (!model.stuck[port] || triangulation.size <= LARGEST_WITH_PAIR_COLOURS);
  return colourBy === "gluings" && isMarked ? colourOf(model.pairs[port]) : null;
}

function tinted(colour: string | null, { theme }: Sketch): string {
  return colour ? tint(colour, theme.tint) : theme.solid;
}

const RINGS = [0, 1, 2, 3].map((facet) => facetVertices(3, facet));

/** The outline of a facet: a triangle, with two points in place of each corner that is cut off. */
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
    const capColour = vertexColour(sketch, simplex, facet) ?? theme.cut;
    drawing.polygon(cutTriangle(corners, facet), capColour, 1, { simplex, mask: 1 << facet });
  }
}

/** Draws a triangle, or the projection of a simplex of dimension 4 or more with a knob for each facet. */
function drawPolygon(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  const dimension = corners.length - 1;
  const behind = corners.map((corner) => add(corner, [0, 0, -0.02]));
  const colour = tinted(simplexColour(sketch, simplex), sketch);
  const opacity = isFaint(sketch, simplex) ? 3 * FAINT : 1;
  drawing.polygon(behind, colour, opacity, { simplex, mask: simplexMask(dimension) });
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

function vertexColour(sketch: Sketch, simplex: number, corner: number): string | null {
  return sketch.colourBy === "vertices" && !sketch.paint ? colourOf(vertexAt(sketch, simplex, corner)) : null;
}

function drawCorners(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  corners.forEach((point, corner) => {
    const colour = vertexColour(sketch, simplex, corner);
    if (!isIdeal(sketch, simplex, corner))
      drawing.ball(point, colour ? 0.11 : 0.055, colour ?? sketch.theme.wire, { simplex, mask: 1 << corner });
  });
}

/** A ribbon runs from the middle of a facet to that of its partner, leaving and arriving square to them. */
export function ribbonPath(sketch: Sketch, port: number, other: number): Point[] {
  const [from, to] = [facetAnchor(sketch, port), facetAnchor(sketch, other)];
  const gap = distance(from.point, to.point);
  const facing = -dot(from.outward, to.outward);
  const isSolid = sketch.scene.triangulation.dimension === 3;
  const reach = Math.min(isSolid ? 2.2 : 0.9, 0.35 * gap + 0.9 * (1 - facing));
  // In a flat picture, a ribbon passes behind the simplices that are in its way.
  const dip: Point = [0, 0, isSolid ? 0 : -0.5];
  return curve(from.point, add(dip, from.outward, reach), to.point, add(dip, to.outward, reach));
}

/** As the slider leaves Apart, the ribbons of the pairs that will not meet fade, and their marks remain. */
function drawRibbons(drawing: Drawing, sketch: Sketch): void {
  const { triangulation, model } = sketch.scene;
  const { centres, contact, looseness } = sketch.placement;
  const shown = new Uint8Array(triangulation.size);
  for (const simplex of sketch.simplices) shown[simplex] = 1;
  const corners = triangulation.dimension + 1;
  for (let port = 0; port < model.stuck.length; port++) {
    const other = triangulation.partnerPort(port);
    const strength = model.stuck[port] ? 1 - contact : looseness;
    const simplex = Math.floor(port / corners);
    const neighbour = triangulation.neighbours[port];
    if (other < port || strength < FAINTEST_RIBBON || !shown[simplex] || !shown[neighbour]) continue;
    const colour = facetColour(sketch, port) ?? sketch.theme.wire;
    if (edgeCount(sketch) > MOST_EDGES_WITH_RODS) drawing.line(centres[simplex], centres[neighbour], colour);
    else {
      const [near, far] = ribbonBorders(ribbonPath(sketch, port, other));
      const cell = { simplex, mask: facetMask(corners - 1, port % corners) };
      drawing.band(near, far, colour, Math.min(0.6, strength), cell);
    }
  }
}

/** The two borders of a ribbon along a path, which lies nearly flat as it is seen from the front. */
function ribbonBorders(path: readonly Point[]): Point[][] {
  const sides = path.map((_, at) => {
    const tangent = add(path[Math.min(at + 1, path.length - 1)], path[Math.max(at - 1, 0)], -1);
    return withLength(cross(tangent, [0.02, 0.03, 1]), 0.05);
  });
  return [1, -1].map((way) => path.map((point, at) => add(point, sides[at], way)));
}

function drawPaintedArrows(drawing: Drawing, { paint, placement }: Sketch): void {
  for (const { simplex, from, to, colour } of paint?.arrows ?? []) {
    if (simplex >= placement.centres.length) continue;
    const corners = cornersOf(placement, simplex);
    drawing.rod(corners[from], corners[to], 0.04, colour);
    drawing.arrows(corners[from], corners[to], 1, 0.11, colour);
  }
}
