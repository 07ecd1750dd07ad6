import fc from "fast-check";
import { expect, test } from "vitest";
import { firstHomology } from "../../algebra/first-homology.ts";
import { isValid } from "../../topology/manifold-conditions.ts";
import { LimitError } from "../../errors.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { validate } from "../../testing/validate.ts";
import { barycentricSubdivision } from "./barycentric-subdivision.ts";
import { TriangulationBuilder } from "../builder.ts";
import { isOriented } from "../components.ts";
import { fVector } from "../skeleton/skeleton.ts";

test("a subdivided tetrahedron has a face for each chain of its faces", () => {
  expect(fVector(barycentricSubdivision(new TriangulationBuilder(3, 1).build()))).toEqual([15, 50, 60, 24]);
});

test("subdividing keeps homology and orientation, with a vertex for each old face", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4], 3), (source) => {
      const result = validate(barycentricSubdivision(source));
      expect(isOriented(result)).toBe(isOriented(source));
      if (isValid(source) === false) return;
      expect(firstHomology(result)).toEqual(firstHomology(source));
      expect(fVector(result)[0]).toBe(fVector(source).reduce((sum, count) => sum + count));
    }),
  );
});

test("a subdivision past the limit, or of something locked, is refused", () => {
  expect(() => barycentricSubdivision(new TriangulationBuilder(12, 1).build())).toThrow(LimitError);
  const locked = new TriangulationBuilder(3, 2).setLockMask(1, 1).build();
  expect(() => barycentricSubdivision(locked)).toThrow("Face 1 (123) is locked.");
});
