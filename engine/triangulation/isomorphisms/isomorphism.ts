import { compose, inverse, type Permutation } from "../../maths/permutation.ts";
import { TriangulationBuilder } from "../builder.ts";
import { imageOfMask } from "../skeleton/face-numbering.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** Simplex s goes to `simplices[s]`, and its vertex v to vertex `vertices[s][v]` there. */
export interface Isomorphism {
  readonly simplices: readonly number[];
  readonly vertices: readonly Permutation[];
}

/** The image of a triangulation under a bijective relabelling, with its descriptions and locks. */
export function relabel(source: Triangulation, { simplices, vertices }: Isomorphism): Triangulation {
  const builder = new TriangulationBuilder(source.dimension, source.size);
  simplices.forEach((image, simplex) => {
    const forward = vertices[simplex];
    const backward = inverse(forward);
    builder.describe(image, source.description(simplex));
    builder.setLockMask(image, imageOfMask(source.lockMask(simplex), forward));
    for (let facet = 0; facet <= source.dimension; facet++) {
      const neighbour = source.neighbour(simplex, facet);
      if (neighbour === BOUNDARY || !builder.isFree(image, forward[facet])) continue;
      const gluing = compose(vertices[neighbour], compose(source.gluing(simplex, facet), backward));
      builder.join(image, forward[facet], simplices[neighbour], gluing);
    }
  });
  return builder.build();
}
