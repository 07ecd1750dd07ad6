import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulations } from "../../testing/arbitraries.ts";
import { isConnected } from "../../triangulation/components.ts";
import { fundamentalGroup, rawFundamentalGroup } from "../fundamental-group.ts";
import { countHomomorphisms, tellApart } from "./tell-apart.ts";

const cyclic = (order) => ({ generators: 1, relations: [[[0, order]]] });
const group = (...words) => ({
  generators: 2,
  relations: words.map((exponents) => exponents.map((exponent, at) => [at % 2, exponent])),
});

test("homomorphisms from Z₂ are involutions, and those from Z² are commuting pairs", () => {
  const counts = (presentation) => [3, 4, 5].map((degree) => countHomomorphisms(presentation, degree));
  expect(counts(cyclic(2))).toEqual([4, 10, 26]);
  expect(counts(cyclic(-(2n + 60n ** 20n)))).toEqual([4, 10, 26]);
  // The order times the number of conjugacy classes.
  expect(counts(group([1, 1, -1, -1]))).toEqual([6 * 3, 24 * 5, 120 * 7]);
});

test("groups with one abelianisation are told apart", () => {
  const symmetric = group([2], [1, 3, -1], [1, 1, 1, 1]);
  expect(tellApart(symmetric, cyclic(2))).toEqual({ invariant: "order", first: 6, second: 2 });
  // The trefoil has six three-colourings that are not constant.
  expect(tellApart(group([2, -3]), { generators: 1, relations: [] })).toMatchObject({ first: 12, second: 6 });
});

test("a presentation is never told apart from its simplification", () => {
  fc.assert(
    fc.property(triangulations([2, 3], 3).filter(isConnected), (triangulation) => {
      expect(tellApart(rawFundamentalGroup(triangulation), fundamentalGroup(triangulation))).toBeNull();
    }),
    { numRuns: 15 },
  );
});
