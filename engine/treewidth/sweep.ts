import { Random } from "../maths/random.ts";
import type { Graph } from "./graph.ts";
import { VertexHeap } from "./vertex-heap.ts";

/**
 * An order that grows one cluster from a random start, always by the vertex that opens the fewest new edges. Its
 * decomposition is a path. That is often wider than a greedy one, but cuts fewer edges, and never joins two large tables.
 */
export function sweepOrder(graph: Graph, seed: number): number[] {
  const random = new Random(seed);
  const ranks = random.shuffled(graph.map((_, vertex) => vertex));
  const costs = graph.map(() => graph.length);
  const touched = graph.map(() => 0);
  const heap = new VertexHeap(costs, touched, ranks);
  const taken = new Uint8Array(graph.length);
  // Ties go to the vertex that has waited longest, or the one just reached, or by chance.
  const ageing = (seed % 3) - 1;
  return graph.map((_, time) => {
    const vertex = heap.pop();
    taken[vertex] = 1;
    for (const other of graph[vertex]) {
      if (taken[other]) continue;
      costs[other] = (costs[other] === graph.length ? graph[other].length : costs[other]) - 2;
      touched[other] = ageing * time;
      heap.update(other);
    }
    return vertex;
  });
}
