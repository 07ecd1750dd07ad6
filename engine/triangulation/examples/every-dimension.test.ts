import { describe, expect, test } from "vitest";
import { spellGroup } from "../../notation/abelian-group.ts";
import { firstHomology } from "../../algebra/first-homology.ts";
import { isValid } from "../../topology/manifold-conditions.ts";
import { isOriented } from "../components.ts";
import { realBoundaryComponents } from "../skeleton/real-boundary.ts";
import { eulerCharacteristic } from "../skeleton/skeleton.ts";
import * as examples from "./every-dimension.ts";

function profile(triangulation) {
  expect(isValid(triangulation)).not.toBe(false);
  return [
    isOriented(triangulation),
    realBoundaryComponents(triangulation).length,
    eulerCharacteristic(triangulation),
    spellGroup(firstHomology(triangulation)),
  ];
}

describe.each([3, 4, 5, 6])("in dimension %i", (dimension) => {
  const even = dimension % 2 === 0;

  test("spheres and balls", () => {
    expect(profile(examples.ball(dimension))).toEqual([true, 1, 1, "0"]);
    expect(profile(examples.sphere(dimension))).toEqual([true, 0, even ? 2 : 0, "0"]);
    expect(profile(examples.simplicialSphere(dimension))).toEqual([true, 0, even ? 2 : 0, "0"]);
  });

  test.each([false, true])("bundles over the circle (twisted: %s)", (twisted) => {
    expect(profile(examples.ballBundle(dimension, twisted))).toEqual([!twisted, 1, 0, "Z"]);
    expect(profile(examples.sphereBundle(dimension, twisted))).toEqual([!twisted, 0, 0, "Z"]);
  });

  test("the torus and projective space", () => {
    expect(profile(examples.torus(dimension))).toEqual([true, 0, 0, `${dimension} Z`]);
    expect(profile(examples.projectiveSpace(dimension))).toEqual([!even, 0, even ? 1 : 0, "Z_2"]);
  });
});

test("the bundles of dimension 2 are the annulus, Möbius band, torus and Klein bottle", () => {
  expect(profile(examples.ballBundle(2, false))).toEqual([true, 2, 0, "Z"]);
  expect(profile(examples.ballBundle(2, true))).toEqual([false, 1, 0, "Z"]);
  expect(profile(examples.sphereBundle(2, false))).toEqual([true, 0, 0, "2 Z"]);
  expect(profile(examples.sphereBundle(2, true))).toEqual([false, 0, 0, "Z + Z_2"]);
});
