import { expect, test } from "vitest";
import { invertMatrix } from "./space.ts";

test("a matrix that is singular but for rounding has no inverse", () => {
  expect(() =>
    invertMatrix([
      [0.1, 0.2, 0.3],
      [0.4, 0.5, 0.6],
      [0.7, 0.8, 0.9],
    ]),
  ).toThrow("determinant 0");
});

test.each([1, 1e-150, 1e150])("a matrix with entries of about %d is inverted", (size) => {
  const inverse = invertMatrix([
    [size, size, 0],
    [0, 4 * size, 0],
    [0, 0, size],
  ]);
  expect(inverse.flat().map((entry) => entry * size)).toEqual(
    [1, -0.25, 0, 0, 0.25, 0, 0, 0, 1].map((entry) => expect.closeTo(entry, 14)),
  );
});
