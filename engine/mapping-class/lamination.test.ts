import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../maths/random.ts";
import { flipEdge, surfaceOf, triangulationOf } from "./from-triangulation.ts";
import { componentsOf, intersection } from "./lamination.ts";
import { act } from "./mapping-class.ts";
import { applyMoves, flipOf, inverseMoves, surfaceAfter } from "./moves.ts";
import { boundaryOf, exploreBall, isPolygonalisation, isTriangulation, minimise } from "./multiarc.ts";
import { isShort, shorten } from "./shorten.ts";
import { standardSurface } from "./standard-surfaces.ts";
import { edgeCount, isFlippable, isomorphism } from "./surface.ts";
import { topologicalType } from "./topological-type.ts";
import { addMultiple, edgeArc, noWeights, whyNoLamination } from "./weights.ts";

const RUNS = { seed: 1, numRuns: 200 };
const equippedSurfaces = fc.constantFrom(
  ...[
    [0, 3],
    [0, 4],
    [0, 6],
    [1, 1],
    [1, 2],
    [2, 1],
    [2, 3],
  ].map((type) => standardSurface(...type)),
);

/** After random flips, so that self-folded triangles occur. */
const surfaces = fc.tuple(equippedSurfaces, fc.nat()).map(([{ surface }, seed]) => {
  const random = new Random(seed);
  for (let count = 0; count < 20; count++) {
    const side = random.below(surface.next.length);
    if (isFlippable(surface, side)) surface = surfaceAfter(surface, flipOf(surface, side));
  }
  return surface;
});

function randomLamination(surface, seed) {
  const random = new Random(seed);
  const size = [4, 12, 1000][random.below(3)];
  const base = random.below(2) * size;
  for (;;) {
    const weights = noWeights(surface).map(() => BigInt(base + random.below(size) - 1));
    if (!whyNoLamination(surface, weights)) return weights;
  }
}

test("components add up to the lamination, are single, and do not meet", () => {
  fc.assert(
    fc.property(surfaces, fc.nat(), (surface, seed) => {
      const weights = randomLamination(surface, seed);
      const parts = componentsOf(surface, weights);
      expect(
        parts.reduce((sum, part) => addMultiple(sum, part.multiplicity, part.weights), noWeights(surface)),
      ).toEqual(weights);
      expect(new Set(parts.map((part) => part.weights.join())).size).toBe(parts.length);
      for (const part of parts)
        expect(componentsOf(surface, part.weights)).toEqual([{ ...part, multiplicity: 1n }]);
      expect(intersection(surface, weights, weights)).toBe(0n);
      const short = shorten(surface, weights);
      expect(isShort(short.surface, applyMoves(short.moves, weights))).toBe(true);
      expect(applyMoves(inverseMoves(short.moves), applyMoves(short.moves, weights))).toEqual(weights);
    }),
    RUNS,
  );
});

test("intersection is symmetric", () => {
  fc.assert(
    fc.property(surfaces, fc.nat(), fc.nat(), (surface, ...seeds) => {
      const [x, y] = seeds.map((seed) => randomLamination(surface, seed));
      expect(intersection(surface, x, y)).toBe(intersection(surface, y, x));
    }),
    RUNS,
  );
});

test("huge twists are unwound in few moves, and meet as |k| i(a, b)² says", () => {
  fc.assert(
    fc.property(equippedSurfaces, fc.nat(), (equipped, seed) => {
      const { surface } = equipped;
      const word = equipped.randomWord(8, { seed }).replaceAll(".", `^${10n ** 30n + 1n}.`);
      const weights = randomLamination(surface, seed);
      const image = act(equipped.mappingClass(word), weights);
      expect(shorten(surface, image).moves.length).toBeLessThan(20_000);
      const multiplicities = (each) =>
        componentsOf(surface, each)
          .map(({ multiplicity }) => `${multiplicity}`)
          .sort();
      expect(multiplicities(image)).toEqual(multiplicities(weights));
    }),
    { seed: 1, numRuns: 60 },
  );
  const sphere = standardSurface(0, 5);
  const [b, k] = [sphere.lamination("b"), 10n ** 50n];
  expect(intersection(sphere.surface, act(sphere.mappingClass(`a^${k}`), b), b)).toBe(4n * k);
});

test("the flip graph of the punctured torus is the trivalent tree", () => {
  const { surface } = standardSurface(1, 1);
  expect(exploreBall(surface, [-1n, -1n, -1n], 4).map(({ length }) => length)).toEqual([1, 3, 6, 12, 24]);
  expect([isTriangulation(surface, [-1n, -1n, -1n]), isTriangulation(surface, [-1n, -1n, -2n])]).toEqual([
    true,
    false,
  ]);
  expect([isPolygonalisation(surface, [-1n, -1n, 0n]), isPolygonalisation(surface, [-1n, 0n, 0n])]).toEqual([
    true,
    false,
  ]);
  expect(boundaryOf(surface, [-1n, 0n, 0n])).toEqual([0n, 2n, 2n]);
});

test("a mapping class keeps a multiarc's topological type, and minimising undoes it", () => {
  fc.assert(
    fc.property(equippedSurfaces, fc.nat(), (equipped, seed) => {
      const { surface } = equipped;
      const random = new Random(seed);
      const arcs = noWeights(surface).map((_, edge) =>
        edge === 0 || random.below(3) === 0 ? BigInt(-1 - random.below(2)) : 0n,
      );
      const image = act(equipped.mappingClass(equipped.randomWord(10, { seed })), arcs);
      expect(topologicalType(surface, image)).toBe(topologicalType(surface, arcs));
      expect(applyMoves(minimise(surface, image).moves, image).filter((weight) => weight > 0n)).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("the twice-punctured torus has three kinds of arc", () => {
  // It joins the punctures, is a non-separating loop, or cuts off the other puncture.
  const { surface } = standardSurface(1, 2);
  const arcs = exploreBall(surface, edgeArc(surface, 0), 3)
    .flat()
    .flatMap((each) => componentsOf(surface, each));
  expect(new Set(arcs.map(({ weights }) => topologicalType(surface, weights))).size).toBe(3);
});

test("a surface comes back from its triangulation", () => {
  fc.assert(
    fc.property(surfaces, (surface) => {
      const { triangulation, ports } = triangulationOf(surface);
      const back = surfaceOf(triangulation);
      expect(edgeCount(back.surface)).toBe(edgeCount(surface));
      expect(
        isomorphism(surface, 0, back.surface, back.ports.indexOf(ports[0])).map((side) => back.ports[side]),
      ).toEqual(ports);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("flipping an edge of a triangulation carries its surface along, with the same orientation", () => {
  fc.assert(
    fc.property(surfaces, fc.nat(), (start, choice) => {
      const { triangulation } = triangulationOf(start);
      const { surface } = surfaceOf(triangulation);
      const edge = choice % edgeCount(surface);
      fc.pre(isFlippable(surface, 2 * edge));
      const flipped = flipEdge(triangulation, edge);
      expect(flipped.moves.reduce(surfaceAfter, surface)).toEqual(surfaceOf(flipped.triangulation).surface);
    }),
    { seed: 1, numRuns: 50 },
  );
});
