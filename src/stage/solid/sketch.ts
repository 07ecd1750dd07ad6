import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { FaceTable } from "../../../engine/triangulation/skeleton/face-table.ts";
import { add, centroid, withLength, type Point } from "../../../engine/maths/point.ts";
import type { Paint } from "../../state/selection.ts";
import type { ColourBy } from "../../state/view.ts";
import type { StageTheme } from "../colours.ts";
import type { Scene } from "../scene.ts";
import { cornersOf, type Placement } from "./placement.ts";

/** All that one frame of the 3-D view is drawn from. */
export interface Sketch {
  readonly scene: Scene;
  readonly placement: Placement;
  readonly simplices: readonly number[];
  readonly theme: StageTheme;
  readonly colourBy: ColourBy;
  readonly paint: Paint | null;
  /** The edge classes: the scene's own, or those of a gluing that is being previewed. */
  readonly edges: FaceTable;
}

/** The most edges drawn as rods, and with arrows. Edges are counted simplex by simplex, to suit any dimension. */
export const MOST_EDGES_WITH_RODS = 2400;
export const MOST_EDGES_WITH_ARROWS = 400;

export function edgeCount({ simplices, edges }: Sketch): number {
  return simplices.length * edges.perSimplex;
}

/** The place that stands for a facet, and the direction out of its simplex there. */
export function facetAnchor(
  { scene: { triangulation }, placement }: Sketch,
  port: number,
): { point: Point; outward: Point } {
  const { simplex, facet } = facetAt(triangulation, port);
  const [centre, offsets] = [placement.centres[simplex], placement.offsets[simplex]];
  if (triangulation.dimension <= 3) {
    return {
      point: centroid(cornersOf(placement, simplex).filter((_, corner) => corner !== facet)),
      outward: withLength(offsets[facet], -1),
    };
  }
  // The anchor is outside the side of the polygon that lies across from the corner which the facet lacks.
  const across = facet + Math.floor(offsets.length / 2);
  const outward = withLength(
    add(offsets[across % offsets.length], offsets[(across + 1) % offsets.length]),
    1,
  );
  return { point: add(centre, outward, 1.12 + 0.01 * offsets.length), outward };
}
