import fc from "fast-check";
import { expect, test } from "vitest";
import { randomlyRelabelled, randoms, randomGluing, triangulations } from "../../testing/arbitraries.ts";
import { Random } from "../../maths/random.ts";
import { TriangulationBuilder } from "../builder.ts";
import { allEmbeddings, allIsomorphisms, findEmbedding, findIsomorphism } from "./comparison.ts";
import { areIdentical } from "./identical.ts";
import { removeSimplices } from "../edit.ts";
import { classic } from "../examples/classics.ts";
import { ball, simplicialSphere, sphere } from "../examples/every-dimension.ts";
import { layeredLensSpace, layeredSolidTorus } from "../examples/layered.ts";
import { listGluings } from "../from-gluings.ts";
import { relabel } from "./isomorphism.ts";
import { sign } from "../../maths/permutation.ts";
import { isoSig } from "../signatures/signature.ts";

test("the isomorphism that is found relabels one to the other", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4, 7]), randoms, (source, random) => {
      const target = randomlyRelabelled(random, source);
      expect(areIdentical(relabel(source, findIsomorphism(source, target)), target)).toBe(true);
    }),
  );
});

test("there is an isomorphism just when the signatures agree", () => {
  fc.assert(
    fc.property(triangulations([2], 3), triangulations([2], 3), (first, second) => {
      expect(findIsomorphism(first, second) !== null).toBe(isoSig(first) === isoSig(second));
    }),
    { numRuns: 500 },
  );
});

test("dimension 15 is within reach", () => {
  const random = new Random(1);
  for (const source of [simplicialSphere(15), randomGluing(random, 15, 4)])
    expect(findIsomorphism(source, randomlyRelabelled(random, source))).not.toBeNull();
});

test("an embedding carries every gluing to a gluing", () => {
  fc.assert(
    fc.property(triangulations([2, 3], 4), randoms, (whole, random) => {
      const part = randomlyRelabelled(random, removeSimplices(whole, [0]).triangulation);
      const { simplices, vertices } = findEmbedding(part, whole);
      expect(new Set(simplices).size).toBe(part.size);
      for (const [simplex, facet, neighbour, gluing] of listGluings(part)) {
        const [image, imageFacet] = [simplices[simplex], vertices[simplex][facet]];
        expect(whole.neighbour(image, imageFacet)).toBe(simplices[neighbour]);
        const across = vertices[simplex].map((vertex) => whole.image(image, imageFacet, vertex));
        expect(across).toEqual(gluing.map((vertex) => vertices[neighbour][vertex]));
      }
    }),
  );
});

test("maps are each listed once", () => {
  const [empty, loose] = [0, 2].map((size) => new TriangulationBuilder(2, size).build());
  expect([...allIsomorphisms(simplicialSphere(3), simplicialSphere(3))]).toHaveLength(120);
  expect([...allIsomorphisms(empty, empty)]).toHaveLength(1);
  expect([...allEmbeddings(ball(3), classic("poincare"))]).toHaveLength(5 * 24);
  expect([...allEmbeddings(loose, simplicialSphere(2))]).toHaveLength(4 * 6 * 3 * 6);
  expect(findEmbedding(layeredSolidTorus(2, 3), layeredLensSpace(34, 13))).not.toBeNull();
  expect(findEmbedding(sphere(3), classic("poincare"))).toBeNull();
});

test("L(p, q) keeps its orientation when q is inverted, and loses it when q is negated", () => {
  const signOf = (q) => sign(findIsomorphism(layeredLensSpace(11, 3), layeredLensSpace(11, q)).vertices[0]);
  expect([3, 4, 7, 8].map(signOf)).toEqual([1, 1, -1, -1]);
});
