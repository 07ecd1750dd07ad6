/** Holds every property to what its record says that it survives, and every edit to what it preserves. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { firstHomology } from "../algebra/first-homology.ts";
import { isRefusal } from "../errors.ts";
import { closedBraid } from "../link/braid.ts";
import { diagramFromWalks, walksOf } from "../link/diagram.ts";
import { identity } from "../maths/permutation.ts";
import { Random } from "../maths/random.ts";
import { randomGluing, randomlyRelabelled, randoms } from "../testing/arbitraries.ts";
import { randomMove, scrambled } from "../testing/moves.ts";
import { exampleSubject, read, runWith } from "../testing/operations.ts";
import { validate } from "../testing/validate.ts";
import { REMOVED } from "../triangulation/edit.ts";
import { applyMove } from "../triangulation/moves/moves.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import { namesOf } from "./operations.ts";
import { findProperty, properties as records } from "./properties.ts";

/** Each property, and again with its first argument's example if it has one. */
const [properties, linkProperties] = [records.triangulation, records.link].map((list) =>
  list.flatMap(({ name, survives, free, computation }) => {
    const example = Object.values(free)[0]?.example;
    return (example ? [name, `${name}:${example as string}`] : [name]).map((property) => ({
      ...computation,
      property,
      survives,
    }));
  }),
);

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

/** The value is null where the property does not apply or is unknown, and then there must be a reason. */
function ask(property, subject) {
  const { value, remark } = read(subject, property);
  if (value === null) expect(remark, property).toMatch(/\w.*\.$/);
  return value;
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

/** Whether the property may be unknown, as its type must then say. */
const mayGiveUp = (property) => findProperty("triangulation", property).type.declaration.endsWith("| null");

/**
 * Says whether there were two answers to compare. A heuristic may give up on one subject and not on another, but
 * nothing may contradict itself.
 */
function expectConsistent(property, first, second) {
  const answers = [ask(property, first), ask(property, second)];
  if (answers.includes(null)) return false;
  expectSame(answers[0], answers[1], property);
  return true;
}

/** Fewer comparisons than this would show too little. */
const LEAST_COMPARED = 5;

/** Compares a property of samples with that of their images. Every fourth sample is the operation's own example. */
function expectSurvival({ property, subject, example }, samples, change) {
  let compared = 0;
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const isOwn = seed % 4 === 0 && (subject !== "graph" || samples === sample);
    const source = isOwn ? exampleSubject(subject, example.of) : samples(random);
    compared += Number(expectConsistent(property, change(random, source), source));
  }
  expect(compared).toBeGreaterThanOrEqual(LEAST_COMPARED);
}

function moved(random, source) {
  let triangulation = source.withPeripheral(undefined);
  for (let step = 0; step < 3; step++)
    triangulation = applyMove(triangulation, randomMove(random, triangulation)).triangulation;
  return triangulation;
}

/** A filled triangulation is changed by the edits that carry its curves along. */
const keepingFillings = (change, edit) => (random, source) =>
  source.isFilled ? runWith(edit, source, { seed: random.below(100) }).triangulation : change(random, source);

describe.each(properties.filter(({ survives = "nothing" }) => survives !== "nothing"))(
  "$property",
  (record) => {
    test("does not depend on the labelling", () =>
      expectSurvival(record, sample, keepingFillings(randomlyRelabelled, "makeCanonical")));

    if (record.survives !== "retriangulation") return;
    test("is not changed by moves", () =>
      expectSurvival(record, sample, keepingFillings(moved, "randomise")));
  },
);

function randomBraid(random) {
  const letters = Array.from(
    { length: 4 + random.below(6) },
    () => (1 + random.below(2)) * (random.below(2) ? 1 : -1),
  );
  return closedBraid(3, letters);
}

/** The same diagram with its crossings renumbered, and each component started elsewhere. */
function renumbered(random, diagram) {
  const numbers = random.shuffled(identity(diagram.signs.length));
  const walks = walksOf(diagram).map((walk) => {
    const start = random.below(walk.length || 1);
    return [...walk.slice(start), ...walk.slice(0, start)].map(
      (strand) => 2 * numbers[strand >> 1] + (strand & 1),
    );
  });
  return diagramFromWalks(
    numbers.map((_, at) => diagram.signs[numbers.indexOf(at)]),
    walks,
  );
}

test.each(linkProperties.filter(({ survives }) => survives === "relabelling"))(
  "a link's $property does not depend on the labelling",
  (record) => expectSurvival(record, randomBraid, renumbered),
);

test("a property that is ever unknown has null in its type", () => {
  for (let seed = 0; seed < 30; seed++) {
    const triangulation = sample(new Random(seed));
    for (const { property, exponential } of properties) {
      if (exponential || mayGiveUp(property)) continue;
      const value = unlessRefused(["precondition"], () =>
        runWith(findProperty("triangulation", property).operation, triangulation),
      );
      expect(value?.unknown, property).toBeUndefined();
    }
  }
});

/** Every parameter that some edit takes; each picks its own. */
function randomParameters(random, triangulation) {
  const { dimension, size } = triangulation;
  return {
    simplex: random.below(size),
    facet: random.below(dimension + 1),
    neighbour: random.below(size),
    images: random.shuffled(identity(dimension + 1)),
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
    parameters && unlessRefused(["precondition", "input"], () => runWith(name, triangulation, parameters))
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

test.each(namesOf("edit"))("the edit %s leaves its source alone, and hands on only true answers", (name) => {
  let [applied, compared] = [0, 0];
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
    for (const property of asked) compared += Number(expectConsistent(property, triangulation, fresh));
  }
  expect(compared).toBeGreaterThanOrEqual(LEAST_COMPARED);
});

test("edits and queries in any order agree with a triangulation built afresh", () => {
  const names = [...namesOf("edit"), "move", "move", "move"];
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
    ["subdivide", {}],
    ["lockSimplex", { simplex: 0, locked: true }],
  ])("are handed on by %s, not computed again", (name, parameters) => {
    const source = figureEight();
    const known = firstHomology(source);
    expect(firstHomology(runWith(name, source, parameters).triangulation)).toBe(known);
  });

  test("are dropped by an edit that changes the manifold", () => {
    const source = figureEight();
    expect(ask("components", source)).toBe(1);
    expect(ask("components", runWith("addSimplex", source).triangulation)).toBe(2);
  });

  test("are dropped when subdivision turns a reversed edge into an ideal vertex", () => {
    const source = fromIsoSig("bkaagh", 3);
    expect(ask("valid", source)).toBe(false);
    expect(ask("valid", runWith("subdivide", source).triangulation)).toBe(true);
  });

  test("do not include an unknown answer, which the result may settle", () => {
    const source = figureEight();
    source.invariant("undecided", () => ({ unknown: "The search gave up." }));
    const { triangulation } = runWith("subdivide", source);
    expect(triangulation.invariant("undecided", () => true)).toBe(true);
  });
});
