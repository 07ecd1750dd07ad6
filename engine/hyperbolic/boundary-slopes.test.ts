import { expect, test } from "vitest";
import { classic } from "../triangulation/examples/classics.ts";
import { vertexSlopes } from "./boundary-slopes.ts";
import { withFillings } from "./peripheral.ts";

test("the spun surfaces of the figure-eight complement have two slopes, at distance 8 as 4 and −4 are", () => {
  const slopes = vertexSlopes(withFillings(classic("figureEight"), [[0, 0]])).map(([crossings]) => crossings);
  const [meridian, longitude] = slopes[0];
  const distances = slopes.map((other) => Math.abs(meridian * other[1] - longitude * other[0]));
  expect(distances.sort((first, second) => first - second)).toEqual([0, 0, 8, 8]);
});

test("slopes need peripheral curves", () => {
  expect(() => vertexSlopes(classic("figureEight"))).toThrow("meridians and longitudes");
});
