import { add, type Point } from "../../../engine/maths/point.ts";
import { facetMask, simplexMask } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { facetColour, simplexColour, tinted } from "./colouring.ts";
import { drawDiscs } from "./draw-discs.ts";
import { EdgePainter } from "./draw-edges.ts";
import { drawRibbons } from "./draw-ribbons.ts";
import { drawScenery } from "./draw-scenery.ts";
import { drawSides } from "./draw-sides.ts";
import { drawStrands } from "./draw-strands.ts";
import { drawTetrahedron } from "./draw-tetrahedron.ts";
import { Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import { edgeCount, facetAnchor, GLASS, MOST_EDGES_WITH_RODS, OPAQUE, type Sketch } from "./sketch.ts";

/** The opacity of a flat simplex that is glass. */
const FLAT_GLASS = 0.21;

export function drawSimplices(sketch: Sketch): Drawing {
  const { simplices, bodies, scene } = sketch;
  const drawing = new Drawing(2 * simplices.length, edgeCount(sketch) >> 1);
  drawing.plane = sketch.plane;
  const edges = new EdgePainter(drawing, sketch);
  // Opaque simplices come first, so that an edge which they share with glass is drawn as theirs.
  for (const body of [OPAQUE, GLASS]) {
    for (const simplex of simplices) {
      if (bodies[simplex] !== body) continue;
      const corners = cornersOf(sketch.placement, simplex);
      if (scene.triangulation.dimension === 3) drawTetrahedron(drawing, sketch, simplex, corners);
      else drawPolygon(drawing, sketch, simplex, corners);
      edges.drawOuter(simplex, corners);
    }
  }
  for (const simplex of scene.triangulation.dimension === 3 ? simplices : [])
    if (bodies[simplex] === GLASS) edges.drawInner(simplex, cornersOf(sketch.placement, simplex));
  drawSides(drawing, sketch);
  drawRibbons(drawing, sketch);
  drawPaintedArrows(drawing, sketch);
  drawDiscs(drawing, sketch);
  drawStrands(drawing, sketch);
  drawScenery(drawing, sketch);
  return drawing;
}

/** Draws a triangle, or the projection of a simplex of dimension 4 or more with a knob for each facet. */
function drawPolygon(drawing: Drawing, sketch: Sketch, simplex: number, corners: readonly Point[]): void {
  const dimension = corners.length - 1;
  const behind = corners.map((corner) => add(corner, [0, 0, -0.02]));
  const colour = tinted(simplexColour(sketch, simplex), sketch);
  const opacity = sketch.bodies[simplex] === GLASS ? FLAT_GLASS : 1;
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

function drawPaintedArrows(drawing: Drawing, { paint, placement, bodies }: Sketch): void {
  for (const { simplex, from, to, colour } of paint?.arrows ?? []) {
    if (!bodies[simplex]) continue;
    const corners = cornersOf(placement, simplex);
    drawing.rod(corners[from], corners[to], 0.04, colour);
    drawing.arrows(corners[from], corners[to], 1, 0.11, colour);
  }
}
