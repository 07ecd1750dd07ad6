import fc from "fast-check";
import { expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { Random } from "../maths/random.ts";
import { vertexSurfaces } from "../normal/enumerate.ts";
import { findSphereOrDisc } from "../normal/find-sphere.ts";
import { recogniseHomologySphere } from "../normal/homology-sphere.ts";
import { propertiesOf } from "../normal/properties.ts";
import { randoms } from "../testing/arbitraries.ts";
import { scrambled } from "../testing/moves.ts";
import { randomValid } from "../testing/surfaces.ts";
import { isOrientable } from "../triangulation/components.ts";
import { connectedSum } from "../triangulation/constructions/connected-sum.ts";
import { classic } from "../triangulation/examples/classics.ts";
import { ball, ballBundle, sphere, sphereBundle } from "../triangulation/examples/every-dimension.ts";
import { handlebody, layeredLensSpace, layeredSolidTorus } from "../triangulation/examples/layered.ts";
import { finiteToIdeal } from "../triangulation/constructions/finite-to-ideal.ts";
import { primeDecomposition } from "./prime-decomposition.ts";
import { decideBall, decideSolidTorus, decideSphere, decideZeroEfficient } from "./decisions.ts";

const poincare = classic("poincare");

test.each([
  ["the 3-sphere", sphere(3), [true, false, false]],
  ["the Poincaré sphere", poincare, [false, false, false]],
  ["the ball", ball(3), [false, true, false]],
  ["a punctured Poincaré sphere", connectedSum(poincare, ball(3)), [false, false, false]],
  ["a solid torus", layeredSolidTorus(3, 8), [false, false, true]],
  ["the unknot's complement", finiteToIdeal(layeredSolidTorus(3, 8)), [false, false, true]],
  [
    "a solid torus summed with the Poincaré sphere",
    connectedSum(layeredSolidTorus(1, 2), poincare),
    [false, false, false],
  ],
  ["the trefoil's complement", classic("trefoil"), [false, false, false]],
  ["the solid Klein bottle", ballBundle(3, true), [false, false, false]],
  ["a handlebody of genus 2", handlebody(2), [false, false, false]],
])("whether %s is the sphere, the ball or the solid torus", (_, manifold, expected) => {
  const disguised = scrambled(new Random(1), manifold, 10);
  expect([decideSphere, decideBall, decideSolidTorus].map((decide) => decide(disguised).answer)).toEqual(
    expected,
  );
});

test("normal surfaces alone tell the 3-sphere from other homology spheres", () => {
  expect(recogniseHomologySphere(poincare).answer).toBe(false);
  expect(recogniseHomologySphere(connectedSum(poincare, poincare)).answer).toBe(false);
  const { answer, surface } = recogniseHomologySphere(layeredLensSpace(1, 0));
  expect([answer, propertiesOf(surface).euler]).toEqual([true, 2]);
  expect(surface.discs.filter((count, place) => place % 10 >= 7 && count > 0)).toEqual([1]);
});

test("the search finds a sphere or disc just when one is among the vertex surfaces", () => {
  const isWanted = ({ euler, realBoundary, twoSided, vertexLink }) =>
    vertexLink === null && (euler === 2 || (euler === 1 && (realBoundary || !twoSided)));
  const holds = (random) => {
    const triangulation = randomValid(random, 5);
    const found = findSphereOrDisc(triangulation);
    const listed = vertexSurfaces(triangulation, "standard").map((surface) => propertiesOf(surface));
    expect(found !== null).toBe(listed.some(isWanted));
    if (found) expect(propertiesOf(found)).toSatisfy((surface) => isWanted(surface) && surface.connected);
  };
  fc.assert(fc.property(randoms, holds), { numRuns: 150 });
});

test("a minimal triangulation of the Poincaré sphere is 0-efficient, and none of RP³ is", () => {
  expect([poincare, layeredLensSpace(2, 1)].map((manifold) => decideZeroEfficient(manifold).answer)).toEqual([
    true,
    false,
  ]);
});

test("a connected sum falls into its summands, with those that crushing deletes", () => {
  const parts = [
    poincare,
    layeredLensSpace(2, 1),
    layeredLensSpace(3, 1),
    layeredLensSpace(6, 1),
    sphereBundle(3, false),
  ];
  const { summands } = primeDecomposition(parts.reduce((sum, part) => connectedSum(sum, part)));
  expect(summands.map((summand) => spellGroup(firstHomology(summand))).sort()).toEqual([
    "0",
    "Z",
    "Z_2",
    "Z_3",
    "Z_6",
  ]);
  expect(primeDecomposition(sphere(3)).summands).toEqual([]);
  expect(primeDecomposition(sphereBundle(3, true)).summands.map(isOrientable)).toEqual([false]);
});

test("a manifold with boundary is not decomposed", () => {
  expect(() => primeDecomposition(classic("figureEight"))).toThrow("needs a closed, connected 3-manifold");
});
