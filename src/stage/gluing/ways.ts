import { allPermutations } from "../../../engine/maths/permutation.ts";
import { facetVertices, gluingOnto } from "../../../engine/triangulation/facet-names.ts";
import type { Facet, Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { GluingOnTrial } from "../../state/gluing.ts";

/** The two facets that are about to be glued. */
export interface ChoiceProps {
  readonly triangulation: Triangulation;
  readonly from: Facet;
  readonly to: Facet;
}

/** Every gluing of one facet onto another, in the order of their spellings. */
export function waysToGlue(dimension: number, from: Facet, to: Facet): number[][] {
  const images = facetVertices(dimension, to.facet);
  return allPermutations(dimension).map((order) =>
    gluingOnto(
      from.facet,
      order.map((at) => images[at]),
    ),
  );
}

/** The first corners of a facet, each with the image chosen for it. */
export function matchesOf(
  dimension: number,
  from: Facet,
  images: readonly number[],
): GluingOnTrial["matches"] {
  const corners = facetVertices(dimension, from.facet);
  return images.map((image, at) => [corners[at], image]);
}

export function imagesOf(from: Facet, gluing: readonly number[]): number[] {
  return gluing.filter((_, corner) => corner !== from.facet);
}
