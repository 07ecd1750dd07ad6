import { identity } from "../../../engine/maths/permutation.ts";
import type { Point } from "../../../engine/maths/point.ts";
import { cornersIn, type Shape } from "../../../engine/shapes/shape.ts";
import { BOUNDARY, type Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Scenery } from "../../../workers/shared/exhibit.ts";
import { boxOf } from "../../../workers/shared/geometry.ts";
import { BAG_COLOUR } from "../../stage/colours.ts";
import type { GraphArrangement } from "../../stage/graph/arrangement.ts";
import type { Paint } from "../../state/selection.ts";
import { partSolid } from "./part-solid.ts";
import type { ExplorerView } from "./use-explorer.ts";

/** A wall that is smaller than this share of the whole shape is circled, or it would be lost. */
const SMALL_WALL = 0.2;

/** What the explorer's view paints on the stage, whose polygon or polyhedron is `shape`. */
export function paintOf(
  triangulation: Triangulation,
  shape: Shape | null,
  view: ExplorerView,
  arrangement: GraphArrangement | null,
): Paint | null {
  const { neighbours, dimension } = triangulation;
  const { marks } = view;
  if (!marks) return null;
  const facetColours = new Map<number, string>();
  neighbours.forEach((other, port) => {
    const colour = other !== BOUNDARY && marks.edgeColour(Math.floor(port / (dimension + 1)), other);
    if (colour) facetColours.set(port, colour);
  });
  return {
    simplexColours: marks.colours,
    extraEdges: marks.fillEdges,
    facetColours,
    ringed: marks.ringed,
    fadesUnpainted: true,
    ...(shape && opening(shape, dimension, view, arrangement)),
  };
}

/**
 * A selected bag draws the solid apart. One that is only pointed at is seen in its place through glass, so that the
 * solid holds still while the pointer roams the tree.
 */
function opening(
  shape: Shape,
  dimension: number,
  { exploration, focus, isPassing }: ExplorerView,
  arrangement: GraphArrangement | null,
): Pick<Paint, "shifts" | "glass" | "scenery"> {
  if (!focus) return {};
  const asGlass = (glass: readonly number[]): Pick<Paint, "glass"> => (dimension === 3 ? { glass } : {});
  if (focus.kind === "step") {
    const neighbours = new Set(focus.neighbours);
    return asGlass(focus.remaining.filter((simplex) => !neighbours.has(simplex)));
  }
  if (isPassing) return asGlass(focus.pieces.flat());
  const bag = exploration.decomposition.bags[focus.bag];
  return {
    shifts: partSolid(shape, dimension, bag, focus.pieces, (piece) => sideInGraph(arrangement, piece)),
    scenery: wallMarks(shape, dimension, bag),
  };
}

/** How far a piece lies to the right of an upright wall in the dual graph, so that it can go the same way in the solid. */
function sideInGraph(arrangement: GraphArrangement | null, [node]: readonly number[]): number {
  const wall = arrangement?.wall;
  if (!wall?.isUpright || wall.nodes.includes(node)) return 0;
  return arrangement!.positions[2 * node] - wall.box.left;
}

/** A sign under the wall, and a circle round it if it is small. */
function wallMarks(shape: Shape, dimension: number, bag: readonly number[]): Scenery[] {
  if (bag.length === 0) return [];
  const [wall, whole] = [bag, identity(shape.stuck.length / (dimension + 1))].map((simplices) =>
    boxOf(simplices.flatMap((simplex) => cornersIn(shape, dimension, simplex))),
  );
  const [wallRadius, wholeRadius] = [wall, whole].map(({ reach }) => Math.hypot(reach[0], reach[1]));
  const isSmall = wallRadius < SMALL_WALL * wholeRadius;
  const radius = wallRadius + 0.06 * wholeRadius;
  const [x, y, z] = wall.middle;
  const drop = (isSmall ? radius : wall.reach[1]) + 0.14 * wholeRadius;
  const sign: Scenery = {
    kind: "sign",
    point: [x, y - drop, z],
    text: `bag of ${bag.length}`,
    colour: BAG_COLOUR,
  };
  if (!isSmall) return [sign];
  const points = identity(33).map((step): Point => {
    const angle = (step * Math.PI) / 16;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z];
  });
  return [sign, { kind: "wire", points, radius: 0.012 * wholeRadius, colour: BAG_COLOUR }];
}
