import { expect, test } from "vitest";
import { TriangulationBuilder } from "../builder.ts";
import { areIdentical } from "../isomorphisms/identical.ts";
import { disjointUnion, splitIntoComponents } from "./disjoint-union.ts";
import { classic } from "../examples/classics.ts";

test("splitting a disjoint union gives back its parts, with descriptions and locks", () => {
  const noted = TriangulationBuilder.from(classic("trefoil")).describe(1, "note").setLockMask(1, 16).build();
  const parts = [classic("poincare"), noted, classic("weeks")];
  const split = splitIntoComponents(parts.reduce((all, part) => disjointUnion(all, part)));
  expect(split.map((part, at) => areIdentical(part, parts[at]))).toEqual([true, true, true]);
  expect([split[1].description(1), split[1].isSimplexLocked(1)]).toEqual(["note", true]);
});

test("the dimensions must agree", () => {
  expect(() => disjointUnion(classic("poincare"), classic("cp2"))).toThrow("The dimensions differ: 3 and 4.");
});
