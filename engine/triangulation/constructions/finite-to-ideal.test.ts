import { expect, test } from "vitest";
import { TriangulationBuilder } from "../builder.ts";
import { isOriented } from "../components.ts";
import { ball, simplicialSphere } from "../examples/every-dimension.ts";
import { handlebody } from "../examples/layered.ts";
import { finiteToIdeal } from "./finite-to-ideal.ts";
import { isoSig } from "../signatures/signature.ts";
import { vertexLinks } from "../skeleton/vertex-links.ts";

test.each([2, 3, 4, 5])("coning off a %i-simplex gives the boundary of the next", (dimension) => {
  expect(isoSig(finiteToIdeal(ball(dimension)))).toBe(isoSig(simplicialSphere(dimension)));
});

test("the boundary of a handlebody becomes a cusp of its genus", () => {
  const ideal = finiteToIdeal(handlebody(3));
  expect(vertexLinks(ideal).map((link) => link.euler)).toEqual([2, -4]);
  expect(isOriented(ideal)).toBe(true);
});

test("a locked boundary facet is not covered", () => {
  expect(() => finiteToIdeal(new TriangulationBuilder(3, 1).setLockMask(0, 1).build())).toThrow("is locked");
});
