/** Holds every computation and edit to what its record declares. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { firstHomology } from "../algebra/first-homology.ts";
import { isRefusal } from "../errors.ts";
import { identity } from "../maths/permutation.ts";
import { Random } from "../maths/random.ts";
import { randomGluing, randomlyRelabelled, randoms } from "../testing/arbitraries.ts";
import { randomMove, scrambled } from "../testing/moves.ts";
import { validate } from "../testing/validate.ts";
import { REMOVED } from "../triangulation/edit.ts";
import { applyMove } from "../triangulation/moves/moves.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import { computations, loadProperty, parseProperty } from "./computations.ts";
import { edits, loadEdit } from "./edits.ts";

const properties = Object.entries(computations).flatMap(([name, { survives, argument, exponential }]) =>
  (argument ? [name, `${name}:${argument.example}`] : [name]).map((property) => ({
    property,
    survives,
    exponential,
  })),
);

const loadAll = async (names, load) =>
  new Map(await Promise.all(names.map(async (name) => [name, await load(name)])));
const evaluators = await loadAll(
  properties.map(({ property }) => property),
  loadProperty,
);
const appliers = await loadAll(Object.keys(edits), loadEdit);

/** Random gluings are seldom manifolds, so these join them: the figure-eight and Gieseking cusps, and small spaces. */
const MANIFOLDS = [
  ...["cPcbbbiht", "bkaaid", "bGaj", "bkaajn", "cMcabbgaj", "fvPQcdecedekrsnrs"].map((text) =>
    fromIsoSig(text, 3),
  ),
  ...["cMkabbb+aAa3blb", "cHaab0b", "eLMQcbcddcddaaaa8a8a8a8a8a"].map((text) => fromIsoSig(text, 4)),
];

function sample(random) {
  if (random.below(2))
    return scrambled(random, MANIFOLDS[random.below(MANIFOLDS.length)].bare(), random.below(3));
  return randomGluing(random, [2, 3, 3, 4][random.below(4)], 1 + random.below(4));
}

/** The result, or undefined if it is refused for one of the given reasons. */
function unlessRefused(kinds, run) {
  try {
    return run();
  } catch (error) {
    if (kinds.some((kind) => isRefusal(error, kind))) return undefined;
    throw error;
  }
}

/** Null where the property does not apply, or is unknown for the reason that its record must give. */
function ask(property, triangulation) {
  const value = unlessRefused(["precondition"], () => evaluators.get(property)(triangulation));
  if (value === null) expect(parseProperty(property).computation.whyUnknown, property).toBeDefined();
  return value ?? null;
}

/** Approximate figures agree to six places. */
function expectSame(actual, expected, property) {
  const near = (value) => {
    if (typeof value === "number") return expect.closeTo(value, 6);
    if (value === null || typeof value !== "object") return value;
    return Array.isArray(value)
      ? value.map(near)
      : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, near(part)]));
  };
  expect(actual, property).toEqual(near(expected));
}

/** A heuristic may give up on one triangulation and not on another, but may not contradict itself. */
function expectConsistent(property, first, second) {
  const answers = [ask(property, first), ask(property, second)];
  if (!answers.includes(null)) expectSame(answers[0], answers[1], property);
}

describe.each(properties.filter(({ survives }) => survives !== "nothing"))(
  "$property",
  ({ property, survives }) => {
    test("does not depend on the labelling", () => {
      const holds = (random) => {
        const triangulation = sample(random);
        expectConsistent(property, randomlyRelabelled(random, triangulation), triangulation);
      };
      fc.assert(fc.property(randoms, holds), { numRuns: 40 });
    });

    if (survives !== "retriangulation") return;
    test("is not changed by moves", () => {
      const holds = (random) => {
        const triangulation = sample(random);
        let moved = triangulation;
        for (let step = 0; step < 3; step++)
          moved = applyMove(moved, randomMove(random, moved)).triangulation;
        expectConsistent(property, moved, triangulation);
      };
      fc.assert(fc.property(randoms, holds), { numRuns: 30 });
    });
  },
);

/** Every parameter that some edit takes; each picks its own. */
function randomParameters(random, triangulation) {
  const { dimension, size } = triangulation;
  return {
    simplex: random.below(size),
    facet: random.below(dimension + 1),
    neighbour: random.below(size),
    gluing: random.shuffled(identity(dimension + 1)),
    text: "a note",
    locked: random.below(2) === 0,
    height: 0,
    other: randomGluing(random, dimension, 1),
  };
}

function tryEdit(name, random, triangulation) {
  const parameters =
    name === "move" ? randomMove(random, triangulation) : randomParameters(random, triangulation);
  return (
    parameters &&
    unlessRefused(["precondition", "input"], () => appliers.get(name)(triangulation, parameters))
  );
}

function afresh(triangulation) {
  const { dimension, neighbours, gluings } = validate(triangulation);
  return new Triangulation({ dimension, neighbours, gluings, locks: triangulation.locks?.slice() });
}

const invariants = properties
  .filter(({ survives }) => survives === "retriangulation")
  .map(({ property }) => property);
/** Past this size, an exponential computation would slow the tests. */
const LARGEST = 30;

test.each(Object.keys(edits))(
  "the edit %s leaves its source alone, and hands on only true answers",
  (name) => {
    let applied = 0;
    for (let seed = 0; seed < 200 && applied < 12; seed++) {
      const random = new Random(seed);
      const source = sample(random);
      const before = structuredClone(source);
      for (const property of invariants) ask(property, source);
      const edited = tryEdit(name, random, source);
      expect(structuredClone(source)).toEqual(before);
      if (!edited) continue;
      applied++;
      const { triangulation, destinations } = edited;
      const kept = destinations.filter((simplex) => simplex !== REMOVED);
      expect(destinations).toHaveLength(source.size);
      expect(new Set(kept).size).toBe(kept.length);
      expect(kept.every((simplex) => simplex >= 0 && simplex < triangulation.size)).toBe(true);
      const fresh = afresh(triangulation);
      const asked = triangulation.size > LARGEST ? ["valid", "closed", "euler", "homology"] : invariants;
      for (const property of asked) expectConsistent(property, triangulation, fresh);
    }
    expect(applied).toBeGreaterThan(0);
  },
);

test("edits and queries in any order agree with a triangulation built afresh", () => {
  const names = [...Object.keys(edits), "move", "move", "move"];
  const holds = (random) => {
    let current = sample(random);
    for (let step = 0; step < 30; step++) {
      if (random.below(3) === 0) {
        const next = tryEdit(names[random.below(names.length)], random, current)?.triangulation;
        if (next && next.size <= LARGEST / 2) current = next;
        continue;
      }
      const { property, survives, exponential } = properties[random.below(properties.length)];
      if (exponential && current.size > 4) continue;
      if (survives === "retriangulation") expectConsistent(property, current, afresh(current));
      else expect(ask(property, current), property).toEqual(ask(property, afresh(current)));
    }
  };
  fc.assert(fc.property(randoms, holds), { numRuns: 60 });
});

describe("known invariants", () => {
  const figureEight = () => fromIsoSig("cPcbbbiht", 3);

  test.each([
    ["move", { kind: "pachner", faceDimension: 2, face: 0 }],
    ["subdivide", undefined],
    ["lockSimplex", { simplex: 0, locked: true }],
  ])("are handed on by %s, not computed again", (name, parameters) => {
    const source = figureEight();
    const known = firstHomology(source);
    expect(firstHomology(appliers.get(name)(source, parameters).triangulation)).toBe(known);
  });

  test("are dropped by an edit that changes the manifold", () => {
    const source = figureEight();
    expect(ask("components", source)).toBe(1);
    expect(ask("components", appliers.get("addSimplex")(source).triangulation)).toBe(2);
  });

  test("are dropped when subdivision turns a reversed edge into an ideal vertex", () => {
    const source = fromIsoSig("bkaagh", 3);
    expect(ask("valid", source)).toBe(false);
    expect(ask("valid", appliers.get("subdivide")(source).triangulation)).toBe(true);
  });

  test("do not include an unknown answer, which the result may settle", () => {
    const source = figureEight();
    source.invariant("undecided", () => null);
    const { triangulation } = appliers.get("subdivide")(source);
    expect(triangulation.invariant("undecided", () => true)).toBe(true);
  });
});
