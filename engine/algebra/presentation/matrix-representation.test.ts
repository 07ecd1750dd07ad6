import { expect, test } from "vitest";
import { presentation, triangleGroup } from "../../testing/presentations.ts";
import { findsMatrixRepresentation } from "./matrix-representation.ts";

test("perfect triangle groups are represented", () => {
  expect(findsMatrixRepresentation(triangleGroup(2, 3, 5))).toBe(true);
  expect(findsMatrixRepresentation(triangleGroup(2, 3, 23))).toBe(true);
});

test("disguised trivial groups are not", () => {
  expect(findsMatrixRepresentation(presentation(2, "aaaBBBB", "abaBAB"))).toBe(false);
  expect(findsMatrixRepresentation(presentation(2, "AbbaBBB", "BaabAAA"))).toBe(false);
});
