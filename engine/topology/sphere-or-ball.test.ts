import { expect, test } from "vitest";
import { barycentricSubdivision } from "../triangulation/constructions/barycentric-subdivision.ts";
import { connectedSum } from "../triangulation/constructions/connected-sum.ts";
import { classic } from "../triangulation/examples/classics.ts";
import { ball, sphere } from "../triangulation/examples/every-dimension.ts";
import { layeredLensSpace } from "../triangulation/examples/layered.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { homology } from "./homology.ts";
import { boundaryComponents, isClosed, isIdeal, isValid } from "./manifold-conditions.ts";
import { isSphereOrBall } from "./sphere-or-ball.ts";

test.each([
  ["a subdivided sphere", barycentricSubdivision(layeredLensSpace(1, 0)), true],
  ["a ball", connectedSum(ball(3), sphere(3)), true],
  ["a ball with a hole", connectedSum(ball(3), ball(3)), false],
  ["a lens space", layeredLensSpace(7, 2), false],
  ["the Poincaré sphere", classic("poincare"), false],
  ["a punctured Poincaré sphere", connectedSum(classic("poincare"), ball(3)), false],
  ["a sum of Poincaré spheres", connectedSum(classic("poincare"), classic("poincare")), false],
  ["a hyperbolic homology sphere", fromIsoSig("kLLLLQMkbcghgihijjjtsmnonnkddl", 3), false],
])("%s", (_, manifold, expected) => {
  expect(isSphereOrBall(manifold)).toBe(expected);
});

test.each([
  ["cp2", [true, true, false, 0, 0]],
  ["cappellShaneson", [true, false, true, 1, 0]],
])("the vertex links of %s are decided", (name, expected) => {
  const four = classic(name);
  const found = [
    isValid(four),
    isClosed(four),
    isIdeal(four),
    boundaryComponents(four).length,
    homology(four, 3).rank,
  ];
  expect(found).toEqual(expected);
});
