import fc from "fast-check";
import { expect, test } from "vitest";
import { graphs, grid } from "../../../engine/testing/graphs.ts";
import { edgesOf, graphFromEdges, piecesWithout } from "../../../engine/treewidth/graph.ts";
import { greedyDecomposition } from "../../../engine/treewidth/greedy.ts";
import { layOutAlongTree } from "../../../workers/layout/along-tree.ts";
import { NODE_SPACING } from "../../../workers/shared/geometry.ts";
import { partGraph } from "./part-graph.ts";

/** Says what is wrong with the opening of a graph at a bag, or returns null. */
function faultAt(graph, before, bag) {
  const pieces = piecesWithout(graph, bag);
  const { positions, wall } = partGraph(graph, before, bag, pieces);
  const { left, right, top, bottom } = wall.box;
  const [axis, low, high] = wall.isUpright ? [0, left, right] : [1, top, bottom];
  const sideOf = (vertex) => {
    const value = positions[2 * vertex + axis];
    return value < low - NODE_SPACING ? -1 : value > high + NODE_SPACING ? 1 : 0;
  };
  if (graph.some((_, vertex) => (sideOf(vertex) === 0) !== bag.includes(vertex)))
    return "The wall is not the bag.";
  if ([...edgesOf(graph)].some(([from, to]) => sideOf(from) * sideOf(to) < 0))
    return "An edge crosses the wall.";
  const held = pieces.filter((piece) =>
    piece.some((vertex) => graph[vertex].some((other) => bag.includes(other))),
  );
  if (held.length > 1 && sideOf(held[0][0]) === sideOf(held[1][0]))
    return "The two largest pieces share a side.";
  const moves = (vertex) => [0, 1].map((at) => positions[2 * vertex + at] - before[2 * vertex + at]);
  const isMovedBy = (move) => (vertex) =>
    moves(vertex).every((value, at) => Math.abs(value - move[at]) < 0.01);
  if (!pieces.every((piece) => piece.every(isMovedBy(moves(piece[0]))))) return "A piece is bent.";
  if (held[0] && !held[0].every(isMovedBy([0, 0]))) return "The largest piece has moved.";
  const apart = (first, second) =>
    Math.hypot(...[0, 1].map((at) => positions[2 * first + at] - positions[2 * second + at]));
  const isCrowded = graph.some((_, first) =>
    graph.some((__, second) => second < first && apart(first, second) < NODE_SPACING - 0.01),
  );
  return isCrowded ? "Two nodes meet." : null;
}

function faultsOf(graph) {
  const decomposition = greedyDecomposition(graph);
  const { positions } = layOutAlongTree(graph, decomposition);
  return decomposition.bags.map((bag) => faultAt(graph, positions, bag)).filter(Boolean);
}

test("at every bag, a straight wall holds the bag alone, no edge crosses it, and the pieces move whole", () => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      expect(faultsOf(graph)).toEqual([]);
    }),
    { numRuns: 40, seed: 1 },
  );
});

test("so it is in a folded ladder, a grid whose wall has two columns, and a star of many pieces", () => {
  const star = graphFromEdges(
    30,
    Array.from({ length: 25 }, (_, leaf) => [0, leaf + 1]),
  );
  for (const graph of [grid(2, 40), grid(12, 12), star]) expect(faultsOf(graph)).toEqual([]);
});

test("an empty bag opens nothing", () => {
  const positions = Float32Array.of(0, 0, 100, 0);
  expect(partGraph(grid(1, 2), positions, [], [[0, 1]])).toEqual({ positions, wall: null });
});
