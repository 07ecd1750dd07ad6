import { checkSize } from "../../limits.ts";
import { compose, inverse, transposition } from "../../maths/permutation.ts";
import { TriangulationBuilder } from "../builder.ts";
import { countBoundaryFacets, facetAt } from "../dual-graph.ts";
import { checkFacetUnlocked } from "../edit.ts";
import { boundaryRidges } from "../skeleton/real-boundary.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/**
 * Cones off each real boundary component, so that it becomes an ideal vertex, or is filled in if it is a sphere. Each
 * boundary facet gets a new simplex, whose last vertex is the apex. An oriented triangulation stays oriented.
 */
export function finiteToIdeal(source: Triangulation): Triangulation {
  const { dimension } = source;
  checkSize(source.size + countBoundaryFacets(source));
  const builder = TriangulationBuilder.from(source);
  const coneAt = new Int32Array(source.neighbours.length);
  source.neighbours.forEach((neighbour, port) => {
    if (neighbour !== BOUNDARY) return;
    const { simplex, facet } = facetAt(source, port);
    checkFacetUnlocked(source, simplex, facet);
    coneAt[port] = builder.addSimplices();
    builder.join(simplex, facet, coneAt[port], ontoCone(dimension, facet));
  });
  const exchangeEnds = transposition(dimension + 1, dimension - 1, dimension);
  for (const { front, back, frontPort, backPort } of boundaryRidges(source)) {
    const here = compose(ontoCone(dimension, front.mapping[dimension]), front.mapping);
    const there = compose(ontoCone(dimension, back.mapping[dimension - 1]), back.mapping);
    const gluing = compose(there, compose(exchangeEnds, inverse(here)));
    builder.join(coneAt[frontPort], here[dimension - 1], coneAt[backPort], gluing);
  }
  return builder.build();
}

/** An odd gluing of a facet to the last facet of its cone. */
function ontoCone(dimension: number, facet: number): number[] {
  return facet === dimension
    ? transposition(dimension + 1, 0, 1)
    : transposition(dimension + 1, facet, dimension);
}
