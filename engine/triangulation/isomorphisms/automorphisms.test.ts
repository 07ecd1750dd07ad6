import fc from "fast-check";
import { expect, test } from "vitest";
import { factorial } from "../../maths/permutation.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { countAutomorphisms } from "./automorphisms.ts";
import { TriangulationBuilder } from "../builder.ts";
import { allIsomorphisms } from "./comparison.ts";
import { dodecahedralSpace } from "../examples/dodecahedral.ts";
import { simplicialSphere } from "../examples/every-dimension.ts";

test.each([2, 3, 8, 15])("the boundary of a simplex in dimension %i has the symmetric group", (dimension) => {
  expect(countAutomorphisms(simplicialSphere(dimension))).toBe(factorial(dimension + 2));
});

test("a dodecahedral space keeps the rotations of the dodecahedron, and RP³ its reflections too", () => {
  expect([1, 3, 5].map((tenths) => countAutomorphisms(dodecahedralSpace(tenths)))).toEqual([60, 60, 120]);
});

test("loose simplices are counted exactly past 2⁵³", () => {
  expect(countAutomorphisms(new TriangulationBuilder(3, 12).build())).toBe(24n ** 12n * 479_001_600n);
});

test("the count is the length of the list", () => {
  fc.assert(
    fc.property(triangulations([2, 3], 2), (source) => {
      expect(countAutomorphisms(source)).toBe([...allIsomorphisms(source, source)].length);
    }),
  );
});
