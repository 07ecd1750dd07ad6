import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulations } from "../testing/arbitraries.ts";
import { TriangulationBuilder } from "./builder.ts";
import { areIdentical } from "./isomorphisms/identical.ts";
import { isOrientable, isOriented } from "./components.ts";
import { orient, reflect } from "./orientation.ts";
import { isoSig } from "./signatures/signature.ts";

test("orienting only relabels, and succeeds on what is orientable", () => {
  fc.assert(
    fc.property(triangulations(), (source) => {
      expect(isoSig(orient(source))).toBe(isoSig(source));
      expect(isOriented(orient(source))).toBe(isOrientable(source));
      expect(areIdentical(reflect(reflect(source)), source)).toBe(true);
    }),
  );
});

test("a lock follows its facet", () => {
  expect(reflect(new TriangulationBuilder(3, 1).setLockMask(0, 0b10100).build()).lockMask(0)).toBe(0b11000);
});
