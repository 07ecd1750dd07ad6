import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Graph } from "./graph.ts";
import { VertexHeap } from "./vertex-heap.ts";

/**
 * A graph's treewidth is at least its least degree, and no minor has a greater treewidth. So contract a vertex of least
 * degree, again and again, into the neighbour that it has least in common with (Bodlaender, Koster and Wolle 2006,
 * "Contraction and treewidth lower bounds"). Each step costs the square of that degree.
 */
export function lowerBound(graph: Graph, progress?: ProgressTracker): number {
  const sets = graph.map((list) => new Set(list));
  const degrees = graph.map((list) => list.length);
  const ranks = graph.map((_, vertex) => vertex);
  const heap = new VertexHeap(degrees, ranks, ranks);
  let bound = -1;
  for (let left = graph.length; left > bound + 1; left--) {
    progress?.poll();
    const vertex = heap.pop();
    bound = Math.max(bound, degrees[vertex]);
    const partner = leastInCommon(sets, vertex);
    for (const other of sets[vertex]) {
      sets[other].delete(vertex);
      if (other === partner) continue;
      sets[other].add(partner);
      sets[partner].add(other);
    }
    for (const other of sets[vertex]) {
      degrees[other] = sets[other].size;
      heap.update(other);
    }
    sets[vertex].clear();
  }
  return bound;
}

function leastInCommon(sets: readonly Set<number>[], vertex: number): number {
  let [best, fewest] = [-1, Infinity];
  for (const candidate of sets[vertex]) {
    let common = 0;
    for (const other of sets[vertex]) if (sets[candidate].has(other)) common++;
    if (common < fewest || (common === fewest && sets[candidate].size < sets[best].size))
      [best, fewest] = [candidate, common];
  }
  return best;
}
