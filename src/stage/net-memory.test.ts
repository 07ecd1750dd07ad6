import fc from "fast-check";
import { expect, test } from "vitest";
import { flipEdge, surfaceOf } from "../../engine/mapping-class/from-triangulation.ts";
import { distance, pointAt } from "../../engine/maths/point.ts";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { cornersIn, TYPICAL_EDGE } from "../../engine/shapes/shape.ts";
import { randomlyRelabelled, randoms, triangulations } from "../../engine/testing/arbitraries.ts";
import { complexOf, grid } from "../../engine/testing/complexes.ts";
import { faultOfShape } from "../../engine/testing/shapes.ts";
import { barycentricSubdivision } from "../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { addSimplices, inPlace, join, removeSimplices, unjoin } from "../../engine/triangulation/edit.ts";
import { orientableSurface } from "../../engine/triangulation/examples/surfaces.ts";
import { applyMove, movesAt } from "../../engine/triangulation/moves/moves.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import { stageModel } from "../../workers/jobs/stage-model.ts";
import { announcedFlips } from "./net-memory.ts";
import { carriedOver } from "./scene.ts";

const sceneOf = (triangulation, memory = null) => ({
  triangulation,
  model: stageModel(triangulation, memory, new ProgressTracker()),
  pinned: new Set(),
});
const next = (scene, { triangulation, destinations }) =>
  sceneOf(triangulation, carriedOver(scene, triangulation, destinations).memory);
const spell = (point) => point.map((value) => Math.round(1e6 * value + 0.123)).join();
/** The rim as it is seen: the letter of each side, and its points in the direction of its arrow. */
const rimOf = ({ model: { shape, sides, pairs } }) =>
  sides.map(({ ports, corners }) => [
    pairs[ports[0]],
    ...corners.map((corner) => spell(pointAt(shape.corners, corner))),
  ]);
const trianglesOf = ({ triangulation, model }) =>
  new Set(
    Array.from({ length: triangulation.size }, (_, at) =>
      cornersIn(model.shape, 2, at)
        .map(spell)
        .toSorted((first, second) => first.localeCompare(second))
        .join(" "),
    ),
  );
function countNew(before, after) {
  const old = trianglesOf(before);
  return [...trianglesOf(after)].filter((each) => !old.has(each)).length;
}

test("a flip inside the polygon changes one diagonal and nothing else", () => {
  fc.assert(
    fc.property(randoms, fc.integer({ min: 1, max: 4 }), (random, genus) => {
      let scene = sceneOf(randomlyRelabelled(random, orientableSurface(genus)));
      for (let flips = 0; flips < 5; flips++) {
        const { ports } = surfaceOf(scene.triangulation);
        const side = random.shuffled([...ports.keys()]).find((each) => scene.model.shape.stuck[ports[each]]);
        announcedFlips.set(scene.triangulation, ports[side]);
        const flipped = next(scene, flipEdge(scene.triangulation, side >> 1));
        expect(rimOf(flipped)).toEqual(rimOf(scene));
        expect(countNew(scene, flipped)).toBe(2);
        // On a torus the gluings are as they were, so there is nothing by which to tell an undo.
        if (genus > 1) expect(countNew(scene, next(flipped, { triangulation: scene.triangulation }))).toBe(0);
        scene = flipped;
      }
    }),
    { numRuns: 30 },
  );
});

test("so does a 2-2 move in the octagon, unless its triangles are glued along a second edge", () => {
  const scene = sceneOf(orientableSurface(2));
  const { triangulation, model } = scene;
  const isOnly = (port) =>
    triangulation.neighbours
      .subarray(port - (port % 3), port - (port % 3) + 3)
      .filter((other) => other === triangulation.neighbours[port]).length === 1;
  const diagonals = [...model.shape.stuck.keys()].filter((port) => model.shape.stuck[port] && isOnly(port));
  expect(diagonals.length).toBeGreaterThan(0);
  for (const port of diagonals) {
    const moved = next(
      scene,
      applyMove(triangulation, { kind: "pachner", faceDimension: 1, face: model.edges.faceAt[port] }),
    );
    expect(countNew(scene, moved)).toBe(2);
  }
});

test("a move in a large torus leaves the rim, and all that is far from it, where they were", () => {
  const scene = sceneOf(complexOf(grid(10, 10, (x, y) => (x % 10) + 10 * (y % 10))));
  for (const simplex of [1, 57, 110, 199]) {
    const edit = applyMove(scene.triangulation, { kind: "pachner", faceDimension: 2, face: simplex });
    const moved = next(scene, edit);
    expect(rimOf(moved)).toEqual(rimOf(scene));
    expect(countNew(scene, moved)).toBeLessThan(40);
  }
});

test("a gluing that zips up the rim of a large disc moves no corner far", () => {
  const whole = complexOf(grid(10, 10, (x, y) => x + 11 * y));
  const port = [0, 1, 2].find((facet) => whole.neighbour(10, facet) >= 0);
  const slit = sceneOf(unjoin(whole, 10, port).triangulation);
  const zipped = next(slit, inPlace(slit.triangulation, whole));
  expect(zipped.model.sides).toEqual([]);
  for (let corner = 0; corner < 3 * whole.size; corner++)
    expect(distance(...[slit, zipped].map(({ model }) => pointAt(model.shape.corners, corner)))).toBeLessThan(
      2 * TYPICAL_EDGE,
    );
});

test("a sphere that is opened and closed again is cut from pole to pole again", () => {
  const sphere = barycentricSubdivision(barycentricSubdivision(barycentricSubdivision(orientableSurface(0))));
  const scene = sceneOf(sphere);
  const opened = next(scene, unjoin(sphere, 0, 0));
  expect(next(opened, inPlace(opened.triangulation, sphere)).model.shape.stuck).toEqual(
    scene.model.shape.stuck,
  );
});

function randomEdit(random, surface) {
  const [simplex, facet] = [random.below(surface.size), random.below(3)];
  const free = random.shuffled([...surface.neighbours.keys()].filter((port) => surface.neighbours[port] < 0));
  const faceDimension = random.below(3);
  const [offered] = movesAt(
    surface,
    faceDimension,
    random.below(faceDimension === 2 ? surface.size : facesOf(surface, faceDimension).count),
  );
  const kind = random.below(6);
  if (kind < 2 && offered) return applyMove(surface, offered.move);
  if (kind < 4 && free.length > 1) {
    const turn = 1 + random.below(2);
    const gluing = [0, 1, 2].map((corner) => (free[1] + turn * (corner + 3 - (free[0] % 3))) % 3);
    return join(surface, Math.floor(free[0] / 3), free[0] % 3, Math.floor(free[1] / 3), gluing);
  }
  if (kind === 4)
    return surface.size > 1 && facet === 0 ? removeSimplices(surface, [simplex]) : addSimplices(surface);
  return unjoin(surface, simplex, facet);
}

test("the polygon is true after any run of edits, and stays as it is when nothing changes", () => {
  fc.assert(
    fc.property(randoms, triangulations([2], 6), (random, start) => {
      let scene = sceneOf(random.below(2) ? start : barycentricSubdivision(start));
      for (let edits = 0; edits < 8; edits++) {
        scene = next(scene, randomEdit(random, scene.triangulation));
        expect(faultOfShape(scene.triangulation, scene.model.shape)).toBeNull();
        expect(scene.model.shortfall).toBeNull();
      }
      const again = next(scene, inPlace(scene.triangulation, scene.triangulation));
      expect(again.model.shape.stuck).toEqual(scene.model.shape.stuck);
      expect(again.model.pairs).toEqual(scene.model.pairs);
    }),
    { numRuns: 40 },
  );
});
