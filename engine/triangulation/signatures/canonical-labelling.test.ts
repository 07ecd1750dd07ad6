import fc from "fast-check";
import { expect, test } from "vitest";
import { randomlyRelabelled, randoms, triangulations } from "../../testing/arbitraries.ts";
import { TriangulationBuilder } from "../builder.ts";
import { canonicalLabelling } from "./canonical-labelling.ts";
import { areIdentical } from "../isomorphisms/identical.ts";
import { classic } from "../examples/classics.ts";
import { listGluings } from "../from-gluings.ts";
import { relabel } from "../isomorphisms/isomorphism.ts";

const canonical = (source) => relabel(source, canonicalLabelling(source));

test("the canonical form, locks included, does not depend on the labelling", () => {
  fc.assert(
    fc.property(triangulations(), randoms, (unlocked, random) => {
      const source = TriangulationBuilder.from(unlocked).setLockMask(0, random.below(4)).build();
      const [first, second] = [canonical(source), canonical(randomlyRelabelled(random, source))];
      expect(areIdentical(first, second)).toBe(true);
      expect(first.locks).toEqual(second.locks);
    }),
  );
});

test("the figure-eight knot complement gets Regina's canonical table", () => {
  expect(listGluings(canonical(classic("figureEight")))).toEqual([
    [0, 0, 1, [0, 1, 2, 3]],
    [0, 1, 1, [1, 2, 0, 3]],
    [0, 2, 1, [1, 0, 3, 2]],
    [0, 3, 1, [3, 0, 2, 1]],
  ]);
});
