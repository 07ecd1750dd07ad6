/** Graphs and links for tests, and treewidth by brute force. */
import fc from "fast-check";
import { identity } from "../maths/permutation.ts";
import type { Random } from "../maths/random.ts";
import { NO_BAG, subtreeStarts, type TreeDecomposition } from "../treewidth/decomposition.ts";
import { cliqueEdges, graphFromEdges, type Edge, type Graph } from "../treewidth/graph.ts";
import { whyNoDecomposition } from "../treewidth/validate.ts";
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

/** Says what is wrong with a decomposition, or returns null. It also checks what the reader of files ensures. */
export function findViolation(graph: Graph, decomposition: TreeDecomposition): string | null {
  if (!isPostfixTree(decomposition)) return "The bags must form one tree, numbered in postfix order.";
  if (decomposition.bags.flat().some((vertex) => !graph[vertex]))
    return "A bag holds a vertex that the graph does not have.";
  return whyNoDecomposition(graph, decomposition);
}

function isPostfixTree(decomposition: TreeDecomposition): boolean {
  const { bags, parents } = decomposition;
  const last = bags.length - 1;
  const rises = (parent: number, bag: number): boolean =>
    bag === last ? parent === NO_BAG : parent > bag && parent <= last;
  if (parents.length !== bags.length || !parents.every(rises)) return false;
  const sizes = parents.map(() => 1);
  for (let bag = 0; bag < last; bag++) sizes[parents[bag]] += sizes[bag];
  return subtreeStarts(decomposition).every((start, bag) => bag - start + 1 === sizes[bag]);
}
