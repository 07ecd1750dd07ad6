import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distance, pointAt } from "../../maths/point.ts";
import { Random } from "../../maths/random.ts";
import { randomGluing, randomlyRelabelled, randoms } from "../../testing/arbitraries.ts";
import { randomMove, scrambled } from "../../testing/moves.ts";
import { faultOfShape, plumpness } from "../../testing/shapes.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import { componentsOf } from "../../triangulation/components.ts";
import { barycentricSubdivision } from "../../triangulation/constructions/barycentric-subdivision.ts";
import { addSimplices, join, REMOVED, removeSimplices, unjoin } from "../../triangulation/edit.ts";
import { classic } from "../../triangulation/examples/classics.ts";
import { ball } from "../../triangulation/examples/every-dimension.ts";
import { layeredLensSpace } from "../../triangulation/examples/layered.ts";
import { applyMove } from "../../triangulation/moves/moves.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { cornersIn, TYPICAL_EDGE } from "../shape.ts";
import { Ball } from "./ball.ts";
import { Budget } from "./budget.ts";
import { harmonicSolid } from "./harmonic.ts";
import { stuckPieces } from "./parts.ts";
import { polyhedron } from "./polyhedron.ts";
import { polishStar } from "./star.ts";

const tetrahedraOf = (shape) =>
  Array.from({ length: shape.stuck.length / 4 }, (_, simplex) => cornersIn(shape, 3, simplex));
const madeIn = ({ stuck }) => stuck.reduce((sum, isStuck) => sum + isStuck, 0) / 2;
const gluingsOf = ({ neighbours }) => neighbours.filter((neighbour) => neighbour >= 0).length / 2;

/** Every shape must be true, and must say so if a component is in pieces or a tetrahedron is thin. */
function shaped(triangulation, effort = "settled", previous) {
  const shape = polyhedron(triangulation, { effort, previous });
  expect(faultOfShape(triangulation, shape)).toBeNull();
  const isInPieces = stuckPieces(triangulation, shape).length > componentsOf(triangulation).count;
  const isThin = tetrahedraOf(shape).some((corners) => plumpness(corners) < 0.1);
  expect(shape.shortfall !== null).toBe(isInPieces || isThin);
  return shape;
}

/** The tetrahedra go round their edge 01, and close up if there are as many gluings as tetrahedra. */
function fan(size, gluings) {
  const builder = new TriangulationBuilder(3, size);
  for (let simplex = 0; simplex < gluings; simplex++)
    builder.join(simplex, 2, (simplex + 1) % size, [0, 1, 3, 2]);
  return builder.build();
}

/** The greatest distance between two corners. */
function diameterOf(shape) {
  const points = tetrahedraOf(shape).flat();
  return Math.max(...points.map((from) => Math.max(...points.map((to) => distance(from, to)))));
}

/** Renumbers a shape as the page does after an edit. */
function carriedOver(source, shape, { triangulation, destinations }) {
  const corners = new Float64Array(12 * triangulation.size).fill(NaN);
  const stuck = new Uint8Array(4 * triangulation.size);
  destinations.forEach((to, from) => {
    if (to === REMOVED) return;
    corners.set(shape.corners.subarray(12 * from, 12 * from + 12), 12 * to);
    for (let facet = 0; facet < 4; facet++) {
      const neighbour = destinations[source.neighbour(from, facet)];
      const isSame = neighbour !== REMOVED && triangulation.neighbour(to, facet) === neighbour;
      if (isSame && `${source.gluing(from, facet)}` === `${triangulation.gluing(to, facet)}`)
        stuck[4 * to + facet] = shape.stuck[4 * from + facet];
    }
  });
  return { corners, stuck };
}

/** The root mean square change in the distances between corners that two shapes both have, in typical edges. */
function changeBetween(before, after) {
  const random = new Random(1);
  const changes = Array.from({ length: 500 }, () => {
    const [from, to] = [0, 1].map(() => random.below(before.stuck.length));
    const [old, now] = [before, after].map(({ corners }) =>
      distance(pointAt(corners, from), pointAt(corners, to)),
    );
    return now - old;
  }).filter(Number.isFinite);
  return Math.hypot(...changes) / Math.sqrt(changes.length) / TYPICAL_EDGE;
}

describe("a polyhedron", () => {
  test("of one tetrahedron is regular, and of two is a regular bipyramid", () => {
    for (const triangulation of [ball(3), classic("gieseking"), classic("figureEight")]) {
      const shape = shaped(triangulation);
      expect(madeIn(shape)).toBe(triangulation.size - 1);
      for (const corners of tetrahedraOf(shape)) {
        expect(plumpness(corners)).toBeCloseTo(1, 9);
        expect(distance(corners[0], corners[1])).toBeCloseTo(TYPICAL_EDGE, 9);
      }
    }
  });

  test("of nothing is empty", () => {
    expect(shaped(new TriangulationBuilder(3).build()).corners).toHaveLength(0);
  });

  test.each([
    ["the 3-torus", fromIsoSig("gvLQQedfedffrwawrhh", 3)],
    ["the Poincaré sphere", classic("poincare")],
    ["the Weber–Seifert space", classic("weberSeifert")],
  ])("of %s closes up round an edge, and is plump", (_, triangulation) => {
    const shape = shaped(randomlyRelabelled(new Random(3), triangulation));
    expect(madeIn(shape)).toBeGreaterThanOrEqual(triangulation.size);
    expect(Math.min(...tetrahedraOf(shape).map(plumpness))).toBeGreaterThan(0.25);
  });

  test.each([
    ["a subdivided tetrahedron", barycentricSubdivision(ball(3))],
    ["a tetrahedron subdivided twice", barycentricSubdivision(barycentricSubdivision(ball(3)))],
    ["three tetrahedra round an edge", fan(3, 3)],
    ["100 tetrahedra round an edge", fan(100, 100)],
  ])("of %s has every gluing made", (_, triangulation) => {
    expect(madeIn(shaped(randomlyRelabelled(new Random(5), triangulation)))).toBe(gluingsOf(triangulation));
  });

  test("of a ball can be made whole with no shelling", () => {
    const triangulation = barycentricSubdivision(ball(3));
    const budget = new Budget(1e5);
    const { ball: whole, points } = polishStar(harmonicSolid(Ball.whole(triangulation), budget), budget);
    const corners = Float64Array.from([...whole.vertexAt].flatMap((vertex) => pointAt(points, vertex)));
    expect(faultOfShape(triangulation, { corners, stuck: whole.stuck })).toBeNull();
    expect(madeIn(whole)).toBe(36);
  });

  test("of a long layered chain coils up in one piece", () => {
    const shape = shaped(layeredLensSpace(130, 1));
    expect(shape.shortfall).toBeNull();
    // A straight chain of 127 regular tetrahedra is 40 edges long, and a sphere of their volume is 3 across.
    expect(diameterOf(shape)).toBeLessThan(5 * TYPICAL_EDGE);
  });

  test("too large to close up is in pieces, and says so", () => {
    expect(shaped(layeredLensSpace(2700, 1)).shortfall).toMatch(/too large.*\d+ pieces/);
  });

  test("is true for any gluings, at either effort", () => {
    const holds = (random) => {
      const triangulation = randomGluing(random, 3, 1 + random.below(24));
      shaped(triangulation, "first");
      expect(shaped(triangulation).shortfall).toBeNull();
    };
    fc.assert(fc.property(randoms, holds), { numRuns: 25 });
  });

  test("is the same each time, and the first shape of a small triangulation is the settled one", () => {
    const [large, small] = [classic("weberSeifert"), classic("weeks")];
    expect(shaped(large)).toEqual(shaped(large.bare()));
    expect(shaped(small, "first")).toEqual(shaped(small));
  });
});

describe("after an edit, a polyhedron", () => {
  const afterEdit = (source, shape, edited, effort = "settled") => {
    const previous = carriedOver(source, shape, edited);
    return [previous, shaped(edited.triangulation, effort, previous)];
  };

  test("closes three tetrahedra up round an edge", () => {
    const open = fan(3, 2);
    const [, shape] = afterEdit(open, shaped(open), join(open, 2, 2, 0, [0, 1, 3, 2]), "first");
    expect(madeIn(shape)).toBe(3);
  });

  test.each([
    ["star-shaped", classic("weberSeifert")],
    ["packed", layeredLensSpace(130, 1)],
  ])("that is %s keeps its shape when two outer faces are unglued", (_, source) => {
    const before = shaped(source);
    const port = before.stuck.indexOf(0);
    const [previous, shape] = afterEdit(source, before, unjoin(source, port >> 2, port & 3));
    expect(shape.stuck).toEqual(before.stuck);
    expect(changeBetween(previous, shape)).toBeLessThan(0.02);
  });

  test("changes little in any 1-4 move, and makes the six new gluings", () => {
    const source = classic("weberSeifert");
    const before = shaped(source);
    for (let face = 0; face < source.size; face++) {
      const edited = applyMove(source, { kind: "pachner", faceDimension: 3, face });
      const [previous, shape] = afterEdit(source, before, edited, "first");
      expect(madeIn(shape)).toBeGreaterThanOrEqual(madeIn(before) + 6);
      expect(changeBetween(previous, shape)).toBeLessThan(0.2);
    }
  });

  test("opens where a gluing that was made is undone", () => {
    const source = fan(5, 5);
    const [, shape] = afterEdit(source, shaped(source), unjoin(source, 0, 2));
    expect(distance(pointAt(shape.corners, 3), pointAt(shape.corners, 6))).toBeGreaterThan(TYPICAL_EDGE / 4);
  });

  function randomEdit(random, source) {
    const [simplex, facet] = [random.below(source.size), random.below(4)];
    const free = random.shuffled([...source.neighbours.keys()].filter((port) => source.neighbours[port] < 0));
    const choice = random.below(8);
    if (choice === 0) return addSimplices(source);
    if (choice === 1 && source.size > 1) return removeSimplices(source, [simplex]);
    if (choice === 2 && source.neighbour(simplex, facet) >= 0) return unjoin(source, simplex, facet);
    if (choice >= 5 || free.length < 2) return applyMove(source, randomMove(random, source));
    const images = [0, 1, 2, 3].map((corner) => corner ^ (free[0] & 3) ^ (free[1] & 3));
    return join(source, free[0] >> 2, free[0] & 3, free[1] >> 2, images);
  }

  test.each([
    [6, 40, "settled"],
    [70, 12, "first"],
  ])(
    "stays true when the Weeks manifold is changed by %i moves and then %i edits",
    (moves, edits, effort) => {
      const random = new Random(moves);
      let current = scrambled(random, classic("weeks"), moves);
      let shape = shaped(current);
      for (let step = 0; step < edits; step++) {
        const edited = randomEdit(random, current);
        [, shape] = afterEdit(current, shape, edited, effort);
        current = edited.triangulation;
      }
    },
  );
});
