import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulations } from "../../testing/arbitraries.ts";
import { validate } from "../../testing/validate.ts";
import { componentsOf, isOrientable } from "../components.ts";
import { doubleCover } from "./double-cover.ts";
import { classic } from "../examples/classics.ts";
import { isoSig } from "../signatures/signature.ts";

test("the figure-eight knot complement double covers the Gieseking manifold", () => {
  expect(isoSig(doubleCover(classic("gieseking")))).toBe("cPcbbbiht");
});

test("the cover is orientable, with two components over each orientable one and one over each other", () => {
  fc.assert(
    fc.property(triangulations(), (base) => {
      const cover = validate(doubleCover(base));
      const { count, orientable } = componentsOf(base);
      expect(isOrientable(cover)).toBe(true);
      expect(componentsOf(cover).count).toBe(count + orientable.filter(Boolean).length);
    }),
  );
});
