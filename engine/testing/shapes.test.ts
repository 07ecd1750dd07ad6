import { expect, test } from "vitest";
import { overlap, plumpness } from "./shapes.ts";

const REGULAR = [
  [1, 1, 1],
  [1, -1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
];
const TRIANGLE = [
  [0, 0, 0],
  [2, 0, 0],
  [1, Math.sqrt(3), 0],
];
const moved = (corners, by) => corners.map((point) => point.map((value, axis) => value + by[axis]));

test("a regular simplex has plumpness 1", () => {
  expect(plumpness(REGULAR)).toBeCloseTo(1);
  expect(plumpness(TRIANGLE)).toBeCloseTo(1);
});

test("simplices overlap until they only touch", () => {
  // These two meet edge across edge, so that no face parts them.
  expect(overlap(REGULAR, moved(REGULAR, [1.99, 0, 0]))).toBe(true);
  expect(overlap(REGULAR, moved(REGULAR, [2, 0, 0]))).toBe(false);
  expect(overlap(TRIANGLE, moved(TRIANGLE, [1.99, 0, 0]))).toBe(true);
  expect(overlap(TRIANGLE, moved(TRIANGLE, [2, 0, 0]))).toBe(false);
});
