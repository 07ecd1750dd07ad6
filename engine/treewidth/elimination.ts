/**
 * To eliminate a vertex is to join all its neighbours by *fill edges*, and take it out. The vertex and those neighbours
 * make a bag, so an order of elimination gives a decomposition; and every decomposition gives an order that is no wider.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { inPostfixOrder, lastSeenIn, NO_BAG, type TreeDecomposition } from "./decomposition.ts";
import { FillGraph } from "./fill-graph.ts";
import type { Graph } from "./graph.ts";

/** Makes one bag for each vertex, which hangs from the bag of whichever of its other vertices goes first. */
export function decompositionFromOrder(graph: Graph, order: readonly number[]): TreeDecomposition {
  const times = new Int32Array(graph.length);
  order.forEach((vertex, time) => (times[vertex] = time));
  const children = order.map((): number[] => []);
  const takenAt = new Int32Array(graph.length).fill(-1);
  const bags: number[][] = [];
  const parents = order.map((vertex, time) => {
    const bag = [vertex];
    let parent = order.length - 1;
    for (const source of [graph[vertex], ...children[time].map((child) => bags[child])]) {
      for (const other of source) {
        if (times[other] <= time || takenAt[other] === time) continue;
        takenAt[other] = time;
        bag.push(other);
        parent = Math.min(parent, times[other]);
      }
    }
    bags.push(Array.from(Int32Array.from(bag).sort()));
    children[parent].push(time);
    return parent === time ? NO_BAG : parent;
  });
  return inPostfixOrder(bags, parents);
}

/** From the leaves to the root, each vertex goes at the last bag that holds it. */
export function eliminationOrder(decomposition: TreeDecomposition): number[] {
  return decomposition.bags.flatMap((_, bag) => lastSeenIn(decomposition, bag));
}

export interface FillEdges {
  /** The two ends of each edge, in the order in which the edges are added. */
  readonly ends: Int32Array;
  /** For each step, and for the end, the number of edges that were added before it. */
  readonly before: Int32Array;
}

export function fillEdges(graph: Graph, order: readonly number[], progress?: ProgressTracker): FillEdges {
  const filling = new FillGraph(graph);
  const ends: number[] = [];
  const before = new Int32Array(order.length + 1);
  order.forEach((vertex, step) => {
    progress?.poll();
    filling.eliminate(vertex, { onFill: (first, second) => ends.push(first, second) });
    before[step + 1] = ends.length / 2;
  });
  return { ends: Int32Array.from(ends), before };
}
