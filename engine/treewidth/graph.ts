/** The graphs that are decomposed. Loops, parallel edges and directions make no difference to that, and are dropped. */
import { InputError } from "../errors.ts";
import { crossingOf, type LinkDiagram } from "../link/diagram.ts";
import { BOUNDARY, type TriangulationData } from "../triangulation/triangulation.ts";

/** A graph lists, for each of its vertices 0, 1, …, the neighbours in ascending order. */
export type Graph = readonly (readonly number[])[];

export type Edge = readonly [number, number];

/** A facet pairing says which simplex lies across each facet. A triangulation is one, with its gluings besides. */
type FacetPairing = Pick<TriangulationData, "dimension" | "neighbours">;

export function graphFromEdges(order: number, edges: Iterable<Edge>): Graph {
  const lists = Array.from({ length: order }, (): number[] => []);
  for (const [first, second] of edges) {
    if (!lists[first] || !lists[second])
      throw new InputError(`The edge ${first}–${second} leaves the vertices 0 to ${order - 1}.`);
    lists[first].push(second);
    lists[second].push(first);
  }
  return lists.map(simplified);
}

/** An entry that is true in either direction makes an edge. */
export function graphFromMatrix(matrix: readonly (readonly unknown[])[]): Graph {
  if (matrix.some((row) => row.length !== matrix.length))
    throw new InputError("An adjacency matrix must be square.");
  return matrix.map((row, vertex) =>
    row.flatMap((entry, other) => (other !== vertex && (entry || matrix[other][vertex]) ? [other] : [])),
  );
}

export function pairingGraph({ dimension, neighbours }: FacetPairing): Graph {
  const graph: number[][] = [];
  for (let port = 0; port < neighbours.length;) {
    const list: number[] = [];
    for (let facet = 0; facet <= dimension; facet++, port++)
      if (neighbours[port] !== BOUNDARY) list.push(neighbours[port]);
    graph.push(simplified(list, graph.length));
  }
  return graph;
}

/** The graph of a link diagram has a vertex for each crossing. */
export function diagramGraph({ signs, next }: LinkDiagram): Graph {
  return graphFromEdges(
    signs.length,
    next.map((following, strand) => [crossingOf(strand), crossingOf(following)]),
  );
}

/** A list of neighbours up to this long is sorted by insertion alone, which is quicker than calling `sort`. */
const SHORT_LIST = 16;

function simplified(list: number[], vertex: number): number[] {
  if (list.length > SHORT_LIST) list.sort(ascending);
  const sorted: number[] = [];
  for (const other of list) {
    let place = sorted.length;
    while (place > 0 && sorted[place - 1] > other) place--;
    if (other === vertex || (place > 0 && sorted[place - 1] === other)) continue;
    for (let at = sorted.push(other) - 1; at > place; at--) sorted[at] = sorted[at - 1];
    sorted[place] = other;
  }
  return sorted;
}

export function ascending(first: number, second: number): number {
  return first - second;
}

/** Lists each edge once, from its lesser end. */
export function* edgesOf(graph: Graph): Generator<Edge> {
  for (const [vertex, list] of graph.entries())
    for (const other of list) if (other > vertex) yield [vertex, other];
}

/** The edges that make each of the sets a clique. */
export function* cliqueEdges(cliques: Iterable<readonly number[]>): Generator<Edge> {
  for (const clique of cliques)
    for (let second = 1; second < clique.length; second++)
      for (let first = 0; first < second; first++) yield [clique[first], clique[second]];
}

/** The connected pieces that are left when some vertices are taken out, the largest first. */
export function piecesWithout(graph: Graph, removed: readonly number[]): number[][] {
  const seen = new Uint8Array(graph.length);
  for (const vertex of removed) seen[vertex] = 1;
  const pieces: number[][] = [];
  for (let start = 0; start < graph.length; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const piece = [start];
    for (const vertex of piece) {
      for (const other of graph[vertex]) {
        if (!seen[other]) piece.push(other);
        seen[other] = 1;
      }
    }
    pieces.push(piece);
  }
  return pieces.sort((first, second) => second.length - first.length);
}

/** Whether an ascending list has an item. */
export function sortedHas(list: readonly number[], item: number): boolean {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle] < item) low = middle + 1;
    else high = middle;
  }
  return list[low] === item;
}
