/**
 * Finds a valid decomposition, not always a narrowest, by eliminating the vertex that costs the fewest fill edges
 * (Bodlaender and Koster 2010, "Treewidth computations I. Upper bounds"). Ties matter, so several ways are tried. For a
 * bounded width the time is near linear; a graph that needs too many fill edges is refused.
 */
import { Random } from "../maths/random.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { TreeDecomposition } from "./decomposition.ts";
import { decompositionFromOrder } from "./elimination.ts";
import { FillGraph } from "./fill-graph.ts";
import type { Graph } from "./graph.ts";
import { lowerBound } from "./lower-bound.ts";
import { VertexHeap } from "./vertex-heap.ts";

export interface GreedyElimination {
  readonly order: readonly number[];
  readonly width: number;
  /** The time that the elimination took, as `FillGraph` counts it. */
  readonly work: number;
}

/** A small graph stops at this many attempts, long before it would use up the budget of work. */
const MAX_ATTEMPTS = 24;
/** Up to this width the lower bound may be tight, and so may spare a graph its further attempts. */
const NARROW = 8;
/** No further attempt starts that would pass this much work, which is some tens of milliseconds. */
const WORK_BUDGET = 1_500_000;

export function greedyDecomposition(graph: Graph, progress?: ProgressTracker): TreeDecomposition {
  return decompositionFromOrder(graph, greedyElimination(graph, progress).order);
}

export function greedyElimination(graph: Graph, progress?: ProgressTracker): GreedyElimination {
  progress?.stage("Eliminating vertices");
  const first = greedyAttempt(graph, 0, Infinity, progress);
  let [best, work] = [first, first.work];
  const floor = first.width <= NARROW && work < WORK_BUDGET ? lowerBound(graph) : 0;
  for (let attempt = 1; attempt < MAX_ATTEMPTS; attempt++) {
    if (work + first.work >= WORK_BUDGET || best.width <= floor) break;
    const next = greedyAttempt(graph, attempt, best.width, progress);
    work += next.work;
    if (next.width < best.width) best = next;
  }
  return best;
}

/**
 * Even attempts break ties by degree, and odd ones do not; then the first two go by vertex number, and the rest by
 * seeded shuffles. One that reaches the width to beat stops there, with its order unfinished.
 */
export function greedyAttempt(
  graph: Graph,
  attempt: number,
  widthToBeat = Infinity,
  progress?: ProgressTracker,
): GreedyElimination {
  const filling = new FillGraph(graph);
  const vertices = graph.map((_, vertex) => vertex);
  const ranks = attempt < 2 ? vertices : new Random(attempt).shuffled(vertices);
  const heap = new VertexHeap(filling.fills, attempt % 2 === 0 ? filling.degrees : ranks, ranks);
  const observer = { onChange: (vertex: number): void => heap.update(vertex) };
  const order: number[] = [];
  let width = -1;
  while (order.length < graph.length && width < widthToBeat) {
    progress?.advance(order.length, graph.length);
    const vertex = heap.pop();
    width = Math.max(width, filling.degrees[vertex]);
    order.push(vertex);
    filling.eliminate(vertex, observer);
  }
  return { order, width, work: filling.work };
}
