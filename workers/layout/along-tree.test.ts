import fc from "fast-check";
import { expect, test } from "vitest";
import { graphs, grid } from "../../engine/testing/graphs.ts";
import { compress } from "../../engine/treewidth/compress.ts";
import { edgesOf, graphFromEdges, piecesWithout } from "../../engine/treewidth/graph.ts";
import { greedyDecomposition } from "../../engine/treewidth/greedy.ts";
import { makeNice } from "../../engine/treewidth/nice.ts";
import { reroot } from "../../engine/treewidth/reroot.ts";
import { NODE_SPACING } from "../shared/geometry.ts";
import { layOutAlongTree } from "./along-tree.ts";
import { layOutGraph } from "./graph-layout.ts";

const alongGreedy = (graph) => layOutAlongTree(graph, greedyDecomposition(graph)).positions;
const apart = (at, first, second) =>
  Math.hypot(at[2 * first] - at[2 * second], at[2 * first + 1] - at[2 * second + 1]);
const path = (order) => grid(1, order);
const star = (order) =>
  graphFromEdges(
    order,
    Array.from({ length: order - 1 }, (_, leaf) => [0, leaf + 1]),
  );

function leastDistance(positions) {
  let least = Infinity;
  for (let first = 0; 2 * first < positions.length; first++)
    for (let second = 0; second < first; second++) least = Math.min(least, apart(positions, first, second));
  return least;
}

function extent(positions, axis, vertices = Array.from({ length: positions.length / 2 }, (_, at) => at)) {
  const values = vertices.map((vertex) => positions[2 * vertex + axis]);
  return [Math.min(...values), Math.max(...values)];
}

test("no two nodes meet, in any graph and any form of its decomposition", () => {
  fc.assert(
    fc.property(graphs(), fc.boolean(), (graph, isNice) => {
      const greedy = greedyDecomposition(graph);
      const { positions } = layOutAlongTree(graph, isNice ? makeNice(greedy) : greedy);
      expect(positions).toHaveLength(2 * graph.length);
      expect(leastDistance(positions)).toBeGreaterThan(NODE_SPACING - 0.01);
    }),
    { numRuns: 40, seed: 1 },
  );
});

test("nor do they in a large star, among loose vertices, in one bag, or in a large layout by springs", () => {
  const oneBag = { bags: [Array.from({ length: 200 }, (_, at) => at)], parents: [-1] };
  for (const positions of [
    alongGreedy(star(300)),
    alongGreedy(graphFromEdges(200, [])),
    layOutAlongTree(path(200), oneBag).positions,
    layOutGraph(star(600), null),
  ])
    expect(leastDistance(positions)).toBeGreaterThan(NODE_SPACING - 0.01);
});

test("the layout does not depend on the root", () => {
  fc.assert(
    fc.property(graphs(), fc.nat(), (graph, choice) => {
      fc.pre(graph.length > 0 && piecesWithout(graph, []).length === 1);
      const tree = compress(greedyDecomposition(graph));
      const rerooted = reroot(tree, choice % tree.bags.length);
      expect(layOutAlongTree(graph, rerooted).positions).toEqual(layOutAlongTree(graph, tree).positions);
    }),
    { numRuns: 30, seed: 2 },
  );
});

test("the layout follows the bags and not the edges: a grid that is swept by rows lies row after row", () => {
  const graph = grid(6, 4);
  const bags = Array.from({ length: 20 }, (_, first) => [0, 1, 2, 3, 4].map((step) => first + step));
  const { positions } = layOutAlongTree(graph, {
    bags,
    parents: bags.map((_, bag) => (bag < 19 ? bag + 1 : -1)),
  });
  const middles = [0, 4, 8, 12, 16, 20].map((first) =>
    [0, 1, 2, 3].reduce((sum, step) => sum + positions[2 * (first + step)], 0),
  );
  const steps = middles.slice(1).map((middle, row) => Math.sign(middle - middles[row]));
  expect(new Set(steps).size).toBe(1);
});

test("a long chain is folded to fill a pane, and is not torn", () => {
  const graph = path(600);
  const positions = alongGreedy(graph);
  const [width, height] = [0, 1].map((axis) => extent(positions, axis)).map(([low, high]) => high - low);
  expect(width / height).toBeGreaterThan(1);
  expect(width / height).toBeLessThan(2.5);
  for (const [first, second] of edgesOf(graph)) expect(apart(positions, first, second)).toBeLessThan(100);
});

test("components lie in boxes of their own", () => {
  const edges = [0, 12, 24].flatMap((start) =>
    Array.from(edgesOf(grid(3, 4)), (ends) => ends.map((end) => start + end)),
  );
  const graph = graphFromEdges(37, edges);
  const positions = alongGreedy(graph);
  const components = piecesWithout(graph, []);
  const isBefore = (first, second) =>
    [0, 1].some((axis) => extent(positions, axis, first)[1] < extent(positions, axis, second)[0]);
  for (const [at, first] of components.entries())
    for (const second of components.slice(0, at))
      expect(isBefore(first, second) || isBefore(second, first)).toBe(true);
});
