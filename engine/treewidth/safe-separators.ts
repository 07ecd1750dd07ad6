/**
 * A separator is *safe* if making it a clique leaves the treewidth as it is, so that its sides can be solved apart.
 * That is so when it is a clique but for one vertex, and each side can be contracted into that vertex to supply the
 * missing edges: then each side with the clique is a minor (Bodlaender and Koster 2006, "Safe separators for
 * treewidth"). Only the separators of a given decomposition are tried, each in about linear time, so some are missed.
 */
import { compress } from "./compress.ts";
import { rootOf, subtreeStarts, topBags, type Bag, type TreeDecomposition } from "./decomposition.ts";
import { ascending, cliqueEdges, graphFromEdges, sortedHas, type Edge, type Graph } from "./graph.ts";

/** A minor of a graph, with the bags of a decomposition of it. */
export interface GraphPart {
  readonly graph: Graph;
  /** For each vertex of the part, its number in the whole graph. */
  readonly vertices: readonly number[];
  readonly bags: readonly Bag[];
}

/** Cuts a decomposition wherever two neighbouring bags share a safe separator. Pauses after each that it tries. */
export function* splitAtSafeSeparators(
  graph: Graph,
  source: TreeDecomposition,
): Generator<void, GraphPart[]> {
  const decomposition = compress(source);
  const { bags, parents } = decomposition;
  const [tops, starts] = [topBags(decomposition, graph.length), subtreeStarts(decomposition)];
  const root = rootOf(decomposition);
  const groups = [{ bags: [bags[root]], cliques: [] as Bag[] }];
  const groupOf = bags.map(() => groups[0]);
  for (let bag = root - 1; bag >= 0; bag--) {
    const separator = bags[bag].filter((vertex) => sortedHas(bags[parents[bag]], vertex));
    groupOf[bag] = groupOf[parents[bag]];
    if (isSafe(graph, separator, (vertex) => tops[vertex] >= starts[bag] && tops[vertex] <= bag)) {
      groupOf[bag].cliques.push(separator);
      groups.push((groupOf[bag] = { bags: [], cliques: [separator] }));
    }
    groupOf[bag].bags.push(bags[bag]);
    yield;
  }
  return groups.map((group) => partOf(graph, group.bags, group.cliques));
}

function isSafe(graph: Graph, separator: Bag, isBelow: (vertex: number) => boolean): boolean {
  const missing: Edge[] = [];
  for (const edge of cliqueEdges([separator]))
    if (!sortedHas(graph[edge[0]], edge[1]) && missing.push(edge) >= separator.length) return false;
  if (missing.length === 0) return true;
  const apex = missing[0].find((end) => missing.every((edge) => edge.includes(end)));
  if (apex === undefined) return false;
  const targets = missing.map(([first, second]) => first + second - apex);
  return [true, false].every((side) =>
    reaches(graph, apex, targets, (vertex) => isBelow(vertex) === side && !sortedHas(separator, vertex)),
  );
}

function reaches(
  graph: Graph,
  start: number,
  targets: readonly number[],
  mayPass: (vertex: number) => boolean,
): boolean {
  const [reached, wanted] = [new Set([start]), new Set(targets)];
  for (const vertex of reached) {
    for (const other of graph[vertex]) {
      if (wanted.delete(other) && wanted.size === 0) return true;
      if (mayPass(other)) reached.add(other);
    }
  }
  return false;
}

function partOf(graph: Graph, bags: readonly Bag[], cliques: readonly Bag[]): GraphPart {
  const vertices = [...new Set(bags.flat())].sort(ascending);
  const numbers = new Map(vertices.map((vertex, number) => [vertex, number]));
  const renumbered = (list: Bag): Bag => list.flatMap((vertex) => numbers.get(vertex) ?? []);
  const edges = vertices.flatMap((vertex, number) => {
    // A hub lies in many small parts, and its whole list is not read for each.
    const near =
      graph[vertex].length > vertices.length
        ? vertices.filter((other) => sortedHas(graph[vertex], other))
        : graph[vertex];
    return renumbered(near).map((other): Edge => [number, other]);
  });
  return {
    graph: graphFromEdges(vertices.length, [...edges, ...cliqueEdges(cliques.map(renumbered))]),
    vertices,
    bags: bags.map(renumbered),
  };
}
