import { expect, test } from "vitest";
import { presentation, triangleGroup } from "../../testing/presentations.ts";
import { leastProperIndex } from "./permutation-action.ts";

test.each([
  ["A₅", triangleGroup(2, 3, 5), 5],
  ["the (2, 3, 7) triangle group", triangleGroup(2, 3, 7), 7],
  ["Z₁₃", presentation(1, "a".repeat(13)), 13],
  ["a disguised trivial group", presentation(2, "aaBBB", "abaBAB"), null],
])("the least index of a proper subgroup of %s", (_, group, index) => {
  expect(leastProperIndex(group)).toBe(index);
});
