/** Seeded random inputs for property tests. */
import fc from "fast-check";
import { identity, sign, swap } from "../maths/permutation.ts";
import { Random } from "../maths/random.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { facetAt } from "../triangulation/dual-graph.ts";
import { relabel } from "../triangulation/isomorphisms/isomorphism.ts";
import { gluingOnto, facetVertices } from "../triangulation/facet-names.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

fc.configureGlobal({ seed: 20_261_221, numRuns: 100 });

export const randoms = fc.nat().map((seed) => new Random(seed));

/** Glues simplices at random. The result is often bounded, disconnected, non-orientable or invalid. */
export function randomGluing(random: Random, dimension: number, size: number): Triangulation {
  const builder = new TriangulationBuilder(dimension, size);
  const facets = random.shuffled(identity(size * (dimension + 1))).map((port) => facetAt(builder, port));
  const share = [0.3, 0.6, 1, 1][random.below(4)];
  const oriented = random.below(2) === 0;
  for (let at = 1; at < facets.length; at += 2) {
    if (random.next() >= share) continue;
    const [from, to] = [facets[at - 1], facets[at]];
    const images = random.shuffled(facetVertices(dimension, to.facet));
    if (oriented && sign(gluingOnto(from.facet, images)) > 0) swap(images, 0, 1);
    builder.join(from.simplex, from.facet, to.simplex, gluingOnto(from.facet, images));
  }
  return builder.build();
}

export function triangulations(
  dimensions: readonly number[] = [2, 3, 4],
  largest = 6,
): fc.Arbitrary<Triangulation> {
  return fc
    .tuple(randoms, fc.constantFrom(...dimensions), fc.integer({ min: 1, max: largest }))
    .map(([random, dimension, size]) => randomGluing(random, dimension, size));
}

export function randomlyRelabelled(random: Random, triangulation: Triangulation): Triangulation {
  const simplices = random.shuffled(identity(triangulation.size));
  const vertices = simplices.map(() => random.shuffled(identity(triangulation.dimension + 1)));
  return relabel(triangulation, { simplices, vertices });
}
