import fc from "fast-check";
import { expect, test } from "vitest";
import { compareVectors } from "../maths/order.ts";
import { spellFraction } from "../notation/fraction.ts";
import { ProgressTracker } from "../progress/progress-tracker.ts";
import { randoms } from "../testing/arbitraries.ts";
import { randomValid } from "../testing/surfaces.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { classic } from "../triangulation/examples/classics.ts";
import { layeredLoop, layeredSolidTorus } from "../triangulation/examples/layered.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { angleKind, angleStructures, fractionsOf, strictAngleStructure } from "./angle-structures.ts";
import { Cone } from "./cone.ts";
import { placesOf, vectorOf } from "./coordinates.ts";
import { fundamentalSurfaces, vertexSurfaces, vertexVectors } from "./enumerate.ts";
import { hilbertBasis } from "./hilbert-basis.ts";
import { restricted, rivalsAmong, standardEquations } from "./matching-equations.ts";
import { edgeWeights, propertiesOf } from "./properties.ts";

test.each([
  ["standard", 7],
  ["quad", 3],
  ["almost-normal", 10],
  ["quad-oct", 6],
])("a lone tetrahedron has one vertex surface for each %s coordinate", (coordinates, count) => {
  expect(vertexSurfaces(new TriangulationBuilder(3, 1).build(), coordinates)).toHaveLength(count);
});

test("a twisted layered loop of n tetrahedra has n + 1 quad vertex surfaces, and F(n−1) + 2 F(n−2) + 1 standard ones", () => {
  // Burton, "Optimizing the double description method", with F(0) = F(1) = 1.
  const loop = layeredLoop(12, true);
  expect(vertexSurfaces(loop, "quad")).toHaveLength(13);
  expect(vertexSurfaces(loop, "standard")).toHaveLength(144 + 2 * 89 + 1);
});

// The counts are Regina's. The larger triangulations have more coordinates than fit in one word of bits.
test.each([
  ["fvPQcdecedekrsnrs", [6, 7, 21, 22]],
  ["jLvAMPQadfgghhiiijaqgjqxims", [13, 20, 32, 39]],
  ["mLALLAMMPbcbefhgijikllxhjsqjjhqrxhs", [16, 73, 44, 174]],
])("%s has the known number of vertex surfaces in each system", (signature, counts) => {
  const systems = ["quad", "standard", "quad-oct", "almost-normal"];
  expect(systems.map((system) => vertexSurfaces(fromIsoSig(signature, 3), system).length)).toEqual(counts);
});

test("the figure-eight complement has four spun surfaces, and no closed one but its cusp", () => {
  const spun = vertexSurfaces(classic("figureEight"), "quad");
  expect(spun.map((surface) => propertiesOf(surface).compact)).toEqual([false, false, false, false]);
  expect(edgeWeights(spun[0])).toEqual([Infinity, Infinity]);
  expect(
    vertexSurfaces(classic("figureEight"), "standard").map((surface) => propertiesOf(surface)),
  ).toMatchObject([{ euler: 0, orientable: true, vertexLink: 0 }]);
});

test.each(["standard", "almost-normal"])("going by way of quads solves the %s equations", (coordinates) => {
  const holds = (random) => {
    const triangulation = randomValid(random);
    const places = placesOf(triangulation.size, coordinates);
    const { rays } = Cone.orthant(rivalsAmong(places), {}).intersect(
      restricted(standardEquations(triangulation), places),
    );
    expect(vertexVectors(triangulation, coordinates).sort(compareVectors)).toEqual(rays.sort(compareVectors));
  };
  fc.assert(fc.property(randoms, holds), { numRuns: 60 });
});

test("the meridian disc of a layered solid torus is exact past 2⁵³", () => {
  const [small, large] = [23416728348467685n, 37889062373143906n];
  const disc = vertexSurfaces(layeredSolidTorus(small, large), "quad").find((surface) =>
    edgeWeights(surface).includes(small + large),
  );
  expect(edgeWeights(disc)).toEqual(expect.arrayContaining([small, large]));
  expect(propertiesOf(disc)).toMatchObject({ euler: 1, connected: true, twoSided: true, realBoundary: true });
});

test("x + y = 3z has four irreducible solutions", () => {
  const basis = hilbertBasis(
    [
      [3, 0, 1],
      [0, 3, 1],
    ],
    [[], [], []],
    {},
  );
  expect(basis.sort(compareVectors)).toEqual([
    [0, 3, 1],
    [1, 2, 1],
    [2, 1, 1],
    [3, 0, 1],
  ]);
});

test("fundamental surfaces are connected, and include the vertex surfaces", () => {
  const holds = (random) => {
    const triangulation = randomValid(random);
    const surfaces = fundamentalSurfaces(triangulation, "standard");
    expect(surfaces.filter((surface) => !propertiesOf(surface).connected)).toEqual([]);
    expect(surfaces.map((surface) => vectorOf(surface, "standard"))).toEqual(
      expect.arrayContaining(vertexVectors(triangulation, "standard")),
    );
  };
  fc.assert(fc.property(randoms, holds), { numRuns: 40 });
});

test("an enumeration stops at its budget, when cancelled, and at an invalid triangulation", () => {
  expect(() => vertexSurfaces(classic("weberSeifert"), "quad", { memoryBudget: 1e6 })).toThrow(
    "budget of 1 MB",
  );
  const progress = new ProgressTracker({ onReport: () => progress.cancel() });
  expect(() => vertexSurfaces(classic("weberSeifert"), "quad", { progress })).toThrow("Cancelled");
  const invalid = new TriangulationBuilder(3, 1).join(0, 2, 0, [1, 0, 3, 2]).build();
  expect(() => vertexSurfaces(invalid, "quad")).toThrow("edge 0 is glued to itself backwards");
});

test("the figure-eight complement has five vertex angle structures, three of them taut, and a strict one", () => {
  const knot = classic("figureEight");
  expect(angleStructures(knot, false).map(angleKind).map(String).sort()).toEqual([
    "null",
    "null",
    "taut",
    "taut",
    "taut",
  ]);
  expect(
    angleStructures(knot, true).map((taut) => fractionsOf(taut).map(spellFraction).sort().join("")),
  ).toEqual(Array(3).fill("000011"));
  expect(angleKind(strictAngleStructure(knot))).toBe("strict");
  expect(strictAngleStructure(classic("trefoil"))).toBeNull();
});

test("there is a strict angle structure just when each angle is positive at some vertex", () => {
  const holds = (random) => {
    const triangulation = randomValid(random);
    const vertices = angleStructures(triangulation, false);
    const expected =
      vertices.length > 0 && vertices[0].every((_, at) => vertices.some((vertex) => vertex[at] > 0));
    expect(strictAngleStructure(triangulation) !== null).toBe(expected);
  };
  fc.assert(fc.property(randoms, holds), { numRuns: 100 });
});
