import { Random } from "../maths/random.ts";
import { filled } from "../maths/bits.ts";
import { identity } from "../maths/permutation.ts";
import type { Graph } from "../treewidth/graph.ts";
import { VertexHeap } from "../treewidth/vertex-heap.ts";

/**
 * Returns an order that grows one cluster from a seeded start, always by the vertex that opens the fewest edges. Its
 * decomposition is a path, which is often wider than a greedy one, but cuts fewer edges and never joins two large
 * tables.
 */
export function sweepOrder(graph: Graph, seed: number): number[] {
  const ranks = seed === 0 ? identity(graph.length) : new Random(seed).shuffled(identity(graph.length));
  const costs = filled(graph.length, graph.length);
  const touched = filled(graph.length, 0);
  const heap = new VertexHeap(costs, touched, ranks);
  const taken = filled(graph.length, 0);
  // Ties go to the vertex that has waited longest, or the one just reached, or by chance.
  const ageing = (seed % 3) - 1;
  const order: number[] = [];
  for (let time = 1; time <= graph.length; time++) {
    const vertex = heap.pop();
    taken[vertex] = 1;
    for (const other of graph[vertex]) {
      if (taken[other]) continue;
      costs[other] = (costs[other] === graph.length ? graph[other].length : costs[other]) - 2;
      touched[other] = ageing * time;
      heap.update(other);
    }
    order.push(vertex);
  }
  return order;
}
