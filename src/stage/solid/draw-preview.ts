import { add, between, type Point } from "../../../engine/maths/point.ts";
import { portOf } from "../../../engine/triangulation/dual-graph.ts";
import type { Facet } from "../../../engine/triangulation/triangulation.ts";
import type { GluingOnTrial } from "../../state/gluing.ts";
import { colourOf } from "../colours.ts";
import { curve, Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import { facetAnchor, type Sketch } from "./sketch.ts";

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
