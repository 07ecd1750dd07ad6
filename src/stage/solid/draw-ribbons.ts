/** The ribbons that join glued facets while their simplices are apart. */
import { add, cross, distance, dot, withLength, type Point } from "../../../engine/maths/point.ts";
import { facetMask } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { facetColour } from "./colouring.ts";
import { curve, type Drawing } from "./drawing.ts";
import { edgeCount, facetAnchor, MOST_EDGES_WITH_RODS, type Sketch } from "./sketch.ts";

/** The least opacity at which a ribbon is drawn. A fainter one would take clicks without being seen. */
const FAINTEST_RIBBON = 0.05;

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
export function drawRibbons(drawing: Drawing, sketch: Sketch): void {
  const { triangulation } = sketch.scene;
  const { centres, contact, looseness, stuck } = sketch.placement;
  const corners = triangulation.dimension + 1;
  // In the cracks of a large solid a ribbon would be only a stub, and the faces are seen to belong together.
  const ofMade = sketch.isQuiet ? Math.min(1, 3 * looseness) : 1 - contact;
  if (ofMade === 0 && looseness === 0) return;
  for (let port = 0; port < stuck.length; port++) {
    const other = triangulation.partnerPort(port);
    const strength = stuck[port] ? ofMade : looseness;
    const simplex = Math.floor(port / corners);
    const neighbour = triangulation.neighbours[port];
    if (other < port || strength < FAINTEST_RIBBON || !sketch.bodies[simplex] || !sketch.bodies[neighbour])
      continue;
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
