import fc from "fast-check";
import { expect, test } from "vitest";
import { firstHomology } from "../../algebra/first-homology.ts";
import { boundaryComponents, isValid } from "../../topology/manifold-conditions.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { validate } from "../../testing/validate.ts";
import { TriangulationBuilder } from "../builder.ts";
import { isOriented } from "../components.ts";
import { connectedSum } from "./connected-sum.ts";
import { disjointUnion } from "./disjoint-union.ts";
import { classic } from "../examples/classics.ts";
import { orientableSurface } from "../examples/surfaces.ts";
import { eulerCharacteristic } from "../skeleton/skeleton.ts";
import { classifySurface } from "../skeleton/surface.ts";

test("a sum has the homology, boundary and orientation of its summands together", () => {
  fc.assert(
    fc.property(triangulations([3], 3), triangulations([3], 3), (first, second) => {
      const [sum, union] = [validate(connectedSum(first, second)), disjointUnion(first, second)];
      for (const property of [firstHomology, isValid, isOriented, (of) => boundaryComponents(of).length])
        expect(property(sum)).toEqual(property(union));
    }),
  );
});

test("CP² # CP² has Euler characteristic 4, and genus adds in dimension 2", () => {
  const sum = connectedSum(classic("cp2"), classic("cp2"));
  expect([eulerCharacteristic(sum), isOriented(sum), isValid(sum)]).toEqual([4, true, true]);
  expect(classifySurface(connectedSum(orientableSurface(1, 1), orientableSurface(2, 1)))).toEqual([
    { orientable: true, genus: 3, punctures: 2 },
  ]);
});

test("a locked facet is never opened", () => {
  const locked = (mask) => new TriangulationBuilder(3, 1).setLockMask(0, mask).build();
  const sum = connectedSum(locked(0b0111), classic("poincare"));
  expect([0, 1, 2].map((facet) => sum.partner(0, facet))).toEqual([null, null, null]);
  expect(() => connectedSum(locked(0b1111), classic("poincare"))).toThrow("all are locked");
});
