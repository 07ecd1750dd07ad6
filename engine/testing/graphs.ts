/** Graphs and links for tests, and treewidth by brute force. */
import fc from "fast-check";
import { identity } from "../maths/permutation.ts";
import type { Random } from "../maths/random.ts";
import { cliqueEdges, graphFromEdges, type Edge, type Graph } from "../treewidth/graph.ts";
import { randoms } from "./arbitraries.ts";

function randomGraph(random: Random, order: number): Graph {
  const density = 0.1 + 0.5 * random.next();
  return graphFromEdges(
    order,
    [...cliqueEdges([identity(order)])].filter(() => random.next() < density),
  );
}

export function graphs(largest = 14): fc.Arbitrary<Graph> {
  return randoms.map((random) => randomGraph(random, 1 + random.below(largest)));
}

/** The treewidth of a grid is the length of its shorter side. */
export function grid(rows: number, columns: number): Graph {
  const edges = identity(rows * columns).flatMap((vertex): Edge[] => [
    [vertex, vertex % columns > 0 ? vertex - 1 : vertex],
    [vertex, vertex >= columns ? vertex - columns : vertex],
  ]);
  return graphFromEdges(rows * columns, edges);
}

/** The least width of any elimination order, by working through every set of vertices that could go first. */
export function bruteForceTreewidth(graph: Graph): number {
  const best = [-1];
  for (let gone = 1; gone < 1 << graph.length; gone++) {
    const widths = identity(graph.length).map((last) => {
      if (!(gone & (1 << last))) return Infinity;
      const reached = new Set([last]);
      for (const vertex of reached)
        if (gone & (1 << vertex)) for (const other of graph[vertex]) reached.add(other);
      return Math.max(
        best[gone ^ (1 << last)],
        [...reached].filter((vertex) => !(gone & (1 << vertex))).length,
      );
    });
    best.push(Math.min(...widths));
  }
  return best.at(-1)!;
}

export { closedBraid } from "../link/braid.ts";

/** The closures of these random braids are often split, or have kinks. */
export const braids = randoms.map((random) => {
  const strings = 2 + random.below(3);
  const word = identity(1 + random.below(10)).map(
    () => (1 + random.below(strings - 1)) * (2 * random.below(2) - 1),
  );
  return { strings, word };
});
