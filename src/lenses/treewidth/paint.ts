import type { Shape } from "../../../engine/shapes/shape.ts";
import { BOUNDARY, type Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Paint } from "../../state/selection.ts";
import { partSolid } from "./part-solid.ts";
import type { ExplorerView } from "./use-explorer.ts";

/** What the explorer's view paints on the stage, whose polygon or polyhedron is `shape`. */
export function paintOf(triangulation: Triangulation, shape: Shape | null, view: ExplorerView): Paint | null {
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
    ...(shape && opening(shape, dimension, view)),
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
): Pick<Paint, "shifts" | "glass"> {
  if (focus?.kind === "cut" && !isPassing)
    return { shifts: partSolid(shape, dimension, exploration.decomposition.bags[focus.bag], focus.pieces) };
  if (!focus || dimension === 2) return {};
  if (focus.kind === "cut") return { glass: focus.pieces.flat() };
  const neighbours = new Set(focus.neighbours);
  return { glass: focus.remaining.filter((simplex) => !neighbours.has(simplex)) };
}
