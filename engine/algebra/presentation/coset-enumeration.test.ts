import { expect, test } from "vitest";
import { presentation, triangleGroup } from "../../testing/presentations.ts";
import { groupOrder } from "./coset-enumeration.ts";

test.each([
  ["A₅", triangleGroup(2, 3, 5), 60],
  ["the quaternions", presentation(2, "abaB", "babA"), 8],
  ["PSL(2, 7)", presentation(2, "aa", "bbb", "ab".repeat(7), "abAB".repeat(4)), 168],
  ["the Fibonacci group F(2, 5)", presentation(5, "abC", "bcD", "cdE", "deA", "eaB"), 11],
  ["a disguised trivial group", presentation(2, "aaaBBBB", "abaBAB"), 1],
  ["an infinite group", triangleGroup(2, 3, 7), null],
  ["a group with an unused generator", presentation(2, "aa"), null],
])("the order of %s", (_, group, order) => {
  expect(groupOrder(group)).toBe(order);
});
