import { expect, test } from "vitest";
import { add } from "../../../engine/maths/point.ts";
import { polygon } from "../../../engine/shapes/polygon/polygon.ts";
import { cornersIn } from "../../../engine/shapes/shape.ts";
import { overlappingPair } from "../../../engine/testing/shapes.ts";
import { pairingGraph, piecesWithout } from "../../../engine/treewidth/graph.ts";
import { greedyDecomposition } from "../../../engine/treewidth/greedy.ts";
import { barycentricSubdivision } from "../../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { orientableSurface } from "../../../engine/triangulation/examples/surfaces.ts";
import { partSolid } from "./part-solid.ts";

/** A block of 3 × 3 × 3 cubes, each cut into the six tetrahedra that follow its edges from one corner to the opposite. */
function cubes() {
  const corners = [];
  for (let cube = 0; cube < 27; cube++) {
    for (const order of ["012", "021", "102", "120", "201", "210"]) {
      const point = [cube % 3, Math.floor(cube / 3) % 3, Math.floor(cube / 9)];
      corners.push(...point);
      for (const axis of order) corners.push(...point.fill(point[axis] + 1, +axis, +axis + 1));
    }
  }
  return { corners: Float64Array.from(corners), stuck: new Uint8Array(27 * 24) };
}

function expectParted(shape, dimension, bag, pieces) {
  const shifts = partSolid(shape, dimension, bag, pieces);
  const moved = Array.from(shifts, (shift, simplex) =>
    cornersIn(shape, dimension, simplex).map((corner) => add(corner, shift)),
  );
  expect(overlappingPair(moved)).toBeNull();
  for (const simplex of bag) expect(Math.hypot(...shifts[simplex])).toBe(0);
  for (const piece of pieces) expect(new Set(piece.map((simplex) => shifts[simplex].join())).size).toBe(1);
  return shifts;
}

const tetrahedra = (keeps) =>
  Array.from({ length: 162 }, (_, at) => at).filter((at) => keeps(Math.floor(at / 6)));

test("the two sides of a flat wall move straight away from it", () => {
  const [left, wall, right] = [0, 1, 2].map((layer) => tetrahedra((cube) => cube % 3 === layer));
  const shifts = expectParted(cubes(), 3, wall, [left, right]);
  expect(shifts[left[0]][0]).toBeLessThan(-1);
  expect(shifts[right[0]][0]).toBeGreaterThan(1);
  expect(shifts[left[0]][1]).toBeCloseTo(0);
});

test("a piece that the wall encloses comes right out of it", () => {
  const core = tetrahedra((cube) => cube === 13);
  const shifts = expectParted(
    cubes(),
    3,
    tetrahedra((cube) => cube !== 13),
    [core],
  );
  expect(Math.hypot(...shifts[core[0]])).toBeGreaterThan(2);
});

test("many tangled pieces do not overlap, with a wall or without one", () => {
  const [wall, ...pieces] = Array.from({ length: 20 }, (_, piece) =>
    tetrahedra(() => true).filter((at) => at % 20 === piece),
  );
  expectParted(cubes(), 3, wall, pieces);
  expectParted(cubes(), 3, [], [wall, ...pieces]);
});

test("a polygon of genus 2 parts in its plane at every bag", () => {
  const surface = barycentricSubdivision(orientableSurface(2));
  const [shape, graph] = [polygon(surface), pairingGraph(surface)];
  for (const bag of greedyDecomposition(graph).bags)
    expect(expectParted(shape, 2, bag, piecesWithout(graph, bag)).every((shift) => shift[2] === 0)).toBe(
      true,
    );
});
