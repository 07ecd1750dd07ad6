import fc from "fast-check";
import { expect, test } from "vitest";
import { CancelledError, PreconditionError } from "../../errors.ts";
import { Random } from "../../maths/random.ts";
import { ProgressTracker } from "../../progress/progress-tracker.ts";
import { randoms, triangulations } from "../../testing/arbitraries.ts";
import { countLocks, randomlyLocked, scrambled, topologyOf } from "../../testing/moves.ts";
import { validate } from "../../testing/validate.ts";
import { barycentricSubdivision } from "../constructions/barycentric-subdivision.ts";
import { isOriented } from "../components.ts";
import { lockBoundary } from "../locks.ts";
import { orient } from "../orientation.ts";
import { buildBoundary, realBoundaryComponents } from "../skeleton/real-boundary.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import { isoSig } from "../signatures/signature.ts";
import { classifySurface } from "../skeleton/surface.ts";
import { linksOf, simplify, SMALL_SPHERES_AND_BALLS } from "./simplify.ts";

const figureEight = fromIsoSig("cPcbbbiht", 3);

test("simplification keeps the topology, the orientation and the locks", () => {
  const holds = (start, random) => {
    const source = randomlyLocked(random, orient(scrambled(random, start, 8)));
    const { triangulation } = simplify(source);
    expect(triangulation.size).toBeLessThanOrEqual(source.size);
    expect(topologyOf(validate(triangulation))).toEqual(topologyOf(source));
    expect(isOriented(triangulation)).toBe(isOriented(source));
    expect(countLocks(triangulation)).toEqual(countLocks(source));
  };
  fc.assert(fc.property(triangulations([2, 3, 3, 4], 4), randoms, holds));
});

test("a surface is left with the fewest triangles that its Euler characteristic allows", () => {
  const fewest = ({ orientable, genus, punctures }) => {
    const euler = 2 - (orientable ? 2 : 1) * genus - punctures;
    return punctures > 0 ? Math.max(1, punctures - 2 * euler) : Math.max(2, 2 - 2 * euler);
  };
  const holds = (surface) => {
    const expected = classifySurface(surface).reduce((sum, component) => sum + fewest(component), 0);
    expect(simplify(barycentricSubdivision(surface)).triangulation.size).toBe(expected);
  };
  fc.assert(fc.property(triangulations([2], 12), holds));
});

test.each([
  ["the figure-eight complement", "cPcbbbiht", 3, 2],
  ["L(7,2)", "cMcabbjqw", 3, 2],
  ["the Poincaré sphere", "fvPQcdecedekrsnrs", 3, 5],
  ["the solid torus", "bGaj", 3, 1],
  ["S³ × S¹", "cPkbbbb-a-a-aUa", 4, 2],
  ["the 4-ball", "baa", 4, 1],
])("%s returns to its least size from a subdivision", (_, signature, dimension, size) => {
  expect(simplify(barycentricSubdivision(fromIsoSig(signature, dimension))).triangulation.size).toBe(size);
});

test("a locked boundary stays as it was, while the inside shrinks", () => {
  const source = lockBoundary(barycentricSubdivision(fromIsoSig("bGaj", 3))).triangulation;
  const boundaryOf = (ball) => isoSig(buildBoundary(ball, realBoundaryComponents(ball)[0]).triangulation);
  const { triangulation } = simplify(source);
  expect(triangulation.size).toBeLessThan(source.size);
  expect(boundaryOf(triangulation)).toBe(boundaryOf(source));
});

test("with nothing to gain, the very same value comes back", () => {
  for (const source of [figureEight, fromIsoSig("a", 3), fromIsoSig("cMkabbb+aAa3blb", 4)])
    expect(simplify(source).triangulation).toBe(source);
});

test("a seed repeats", () => {
  const source = scrambled(new Random(5), figureEight, 60);
  expect(simplify(source, { seed: 9 })).toEqual(simplify(source.bare(), { seed: 9 }));
});

test("it can be cancelled, and refuses dimension 5", () => {
  const progress = new ProgressTracker();
  progress.cancel();
  expect(() => simplify(figureEight, {}, progress)).toThrow(CancelledError);
  expect(() => simplify(fromIsoSig("baa", 5))).toThrow(PreconditionError);
});

test("in dimension 4 a sphere link is told from a cusp", () => {
  expect(linksOf(fromIsoSig("cPkbbbb-a-a-aUa", 4)).isRegular(0)).toBe(true);
  expect(linksOf(fromIsoSig("cMkabbb+aAa3blb", 4)).isRegular(0)).toBe(false);
});

test.each(SMALL_SPHERES_AND_BALLS)(
  "%s is a homology sphere or ball, and so small as to be standard",
  (signature) => {
    const triangulation = fromIsoSig(signature, 3);
    const { valid, homology, euler, realBoundary } = topologyOf(triangulation);
    expect([valid, homology, euler, isoSig(triangulation)]).toEqual([true, "0", realBoundary, signature]);
  },
);
