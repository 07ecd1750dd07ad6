/** The colours that simplices and their faces have in their own right. Null stands for none. */
import { degree } from "../../../engine/triangulation/skeleton/face-table.ts";
import { colourOf, shaded, tint } from "../colours.ts";
import { isFaint, vertexAt, type Sketch } from "./sketch.ts";

/** The most simplices whose made gluings have colours as they part. With more, those are kept for the outer faces. */
const LARGEST_WITH_INNER_COLOURS = 30;

export function simplexColour({ paint, colourBy }: Sketch, simplex: number): string | null {
  if (paint) return paint.simplexColours?.[simplex] ?? null;
  return colourBy === "simplices" ? colourOf(simplex) : null;
}

/** A facet has the lens's colour, or its pair's. The sides of a polygon are few enough to keep theirs when it is plain. */
export function facetColour(
  { paint, colourBy, scene, placement, meets }: Sketch,
  port: number,
): string | null {
  const { model, triangulation } = scene;
  if (paint) return paint.facetColours?.get(port) ?? null;
  if (model.pairs[port] < 0 || meets[port]) return null;
  const isOuter = !placement.stuck[port];
  const isMarked =
    colourBy === "gluings"
      ? isOuter || triangulation.size <= LARGEST_WITH_INNER_COLOURS
      : colourBy === "plain" && isOuter && triangulation.dimension === 2;
  return isMarked ? colourOf(model.pairs[port]) : null;
}

/** An edge that is glued to no other has no colour, so colours appear as a triangulation is built. */
export function edgeColour(sketch: Sketch, simplex: number, slot: number): string | null {
  const { edges, paint, colourBy, scene } = sketch;
  const edge = edges.faceAt[slot];
  if (paint) return edges.dimension === 2 ? (paint.facetColours?.get(slot) ?? null) : null;
  if (degree(edges, edge) === 1 || isFaint(sketch, simplex)) return null;
  if (colourBy === "edges") return colourOf(edge);
  if (edges.dimension === 2) {
    const isPreviewed = edges !== scene.model.edges && scene.model.pairs[slot] < 0;
    return isPreviewed ? sketch.theme.selected : facetColour(sketch, slot);
  }
  return colourBy === "gluings" && edges.dimension === 3 && !sketch.isQuiet
    ? shaded(colourOf(edge), sketch.theme)
    : null;
}

export function vertexColour(sketch: Sketch, simplex: number, corner: number): string | null {
  return sketch.colourBy === "vertices" && !sketch.paint ? colourOf(vertexAt(sketch, simplex, corner)) : null;
}

/** A colour made pale enough to read words on. No colour gives the stage's own. */
export function tinted(colour: string | null, { theme, isQuiet, colourBy, edges }: Sketch): string {
  if (colour) return tint(colour, theme.tint);
  // A polygon stays grey, so that its sides and curves stand out.
  if (edges.dimension === 2) return theme.solid;
  return colourBy === "plain" || (isQuiet && colourBy !== "gluings") ? theme.calm : theme.solid;
}
