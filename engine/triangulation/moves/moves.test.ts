import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, isRefusal } from "../../errors.ts";
import { identity } from "../../maths/permutation.ts";
import { randoms, triangulations } from "../../testing/arbitraries.ts";
import {
  allMoves,
  countLocks,
  randomlyLocked,
  randomMove,
  scrambled,
  topologyOf,
} from "../../testing/moves.ts";
import { validate } from "../../testing/validate.ts";
import { TriangulationBuilder } from "../builder.ts";
import { isOriented } from "../components.ts";
import { REMOVED } from "../edit.ts";
import { lockFacet, lockSimplex } from "../locks.ts";
import { orient } from "../orientation.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import { isoSig } from "../signatures/signature.ts";
import { fVector } from "../skeleton/skeleton.ts";
import { applyMove, movesAt } from "./moves.ts";

const figureEight = fromIsoSig("cPcbbbiht", 3);
const KINDS = ["pachner", "fourFour", "twoZero", "twoOne", "collapseEdge", "shell", "openBook", "closeBook"];

const stirred = fc.tuple(triangulations([2, 3, 3, 4], 3), randoms).map(([start, random]) => {
  let current = scrambled(random, start, random.below(5));
  for (let step = 0; step < 2; step++)
    current = applyMove(current, randomMove(random, current)).triangulation;
  return current;
});

test("every sort of move keeps the topology and the orientation", () => {
  const met = new Set();
  const holds = (unoriented) => {
    const source = orient(unoriented);
    for (const move of allMoves(source)) {
      met.add(move.kind);
      const { triangulation } = applyMove(source, move);
      expect(topologyOf(validate(triangulation))).toEqual(topologyOf(source));
      expect(isOriented(triangulation)).toBe(isOriented(source));
    }
  };
  fc.assert(fc.property(stirred, holds));
  expect(met).toEqual(new Set(KINDS));
});

test("moves neither lose nor make locks, and descriptions stay with their simplices", () => {
  const holds = (plain, random) => {
    const builder = TriangulationBuilder.from(randomlyLocked(random, plain));
    for (const simplex of identity(plain.size)) builder.describe(simplex, `was ${simplex}`);
    const source = builder.build();
    for (const move of allMoves(source)) {
      const { triangulation, destinations } = applyMove(source, move);
      expect(countLocks(triangulation)).toEqual(countLocks(source));
      expect(TriangulationBuilder.from(triangulation).build().locks).toEqual(triangulation.locks);
      const kept = identity(source.size).filter((simplex) => destinations[simplex] !== REMOVED);
      expect(kept.map((simplex) => destinations[simplex])).toEqual(identity(kept.length));
      expect([...(triangulation.descriptions?.values() ?? [])]).toEqual(
        kept.map((simplex) => `was ${simplex}`),
      );
    }
  };
  fc.assert(fc.property(stirred, randoms, holds));
});

test("a move is refused exactly when it is not offered", () => {
  const holds = (plain, random) => {
    const source = randomlyLocked(random, plain);
    const faceDimension = random.below(source.dimension + 1);
    const face = random.below(fVector(source)[faceDimension]);
    const legal = KINDS.filter((kind) => {
      try {
        return applyMove(source, { kind, faceDimension, face });
      } catch (error) {
        if (!isRefusal(error, "precondition")) throw error;
        return false;
      }
    });
    const offered = movesAt(source, faceDimension, face).filter(({ move }) => !move.variant);
    expect(offered.map(({ move }) => move.kind)).toEqual(legal);
  };
  fc.assert(fc.property(stirred, randoms, holds), { numRuns: 200 });
});

test("a 2-0 move may not merge two edges that are glued to themselves backwards, and so hide their singular points", () => {
  const move = { kind: "twoZero", faceDimension: 1, face: 3 };
  expect(() => applyMove(fromIsoSig("dLQbcbcajlj", 3), move)).toThrow("it would merge faces");
});

test("a refusal says why", () => {
  const refusal = (source, kind, faceDimension) =>
    expect(() => applyMove(source, { kind, faceDimension, face: 0 }));
  refusal(figureEight, "pachner", 1).toThrow("“3-2 move” is not possible at edge 0: it has degree 6, not 3.");
  refusal(figureEight, "collapseEdge", 1).toThrow("its two ends are the same vertex");
  refusal(figureEight, "shell", 3).toThrow("none of its faces is in the boundary");
  refusal(figureEight, "shell", 1).toThrow("no such move on edges");
  refusal(fromIsoSig("baa", 3), "pachner", 2).toThrow("it lies in the boundary");
  refusal(lockSimplex(figureEight, 1).triangulation, "pachner", 2).toThrow("tetrahedron 1 is locked");
  refusal(lockFacet(figureEight, 0, 3).triangulation, "pachner", 2).toThrow("face 0 (012) is locked");
});

test.each([
  { kind: "toString", faceDimension: 1, face: 0 },
  { kind: "pachner", faceDimension: 1, face: 2 },
  { kind: "pachner", faceDimension: 3, face: -1 },
  { kind: "pachner", faceDimension: 4, face: 0 },
  { kind: "fourFour", faceDimension: 1, face: 0, variant: 2 },
])("%j names no move", (move) => {
  expect(() => applyMove(figureEight, move)).toThrow(InputError);
});

test("the figure-eight complement offers only 2-3 and 1-4 moves", () => {
  const titles = identity(4).map((faceDimension) =>
    movesAt(figureEight, faceDimension, 0).map(({ title }) => title),
  );
  expect(titles).toEqual([[], [], ["2-3 move"], ["1-4 move"]]);
  const { triangulation } = applyMove(figureEight, movesAt(figureEight, 2, 0)[0].move);
  expect(isoSig(triangulation)).toBe("dLQbcccdegj");
});
