/**
 * Finds the exact treewidth: split at safe separators, then raise the lower bound and lower the upper one until they
 * meet. The time is exponential in the width. The bounds are proven at every step, so a search may stop at any time.
 */
import { isRefusal, LimitError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { widthOf, type Bag, type TreeDecomposition } from "./decomposition.ts";
import { decompositionFromOrder } from "./elimination.ts";
import { cliqueEdges, graphFromEdges, type Graph } from "./graph.ts";
import { greedyAttempt, greedyDecomposition } from "./greedy.ts";
import { lowerBound } from "./lower-bound.ts";
import { WidthSearch } from "./positive-instances.ts";
import { splitAtSafeSeparators, type GraphPart } from "./safe-separators.ts";

export interface TreewidthBounds {
  readonly lower: number;
  /** The upper bound is the width of the decomposition. */
  readonly upper: number;
  readonly decomposition: TreeDecomposition;
}

/** A part may have at most this many vertices, since the search holds several sets of bits for each vertex. */
const MAX_PART_ORDER = 10_000;
/** Between two greedy attempts the exact search takes this many steps for each vertex, so that they share the time. */
const STEPS_PER_ATTEMPT = 2;

export function quickBounds(graph: Graph, progress?: ProgressTracker): TreewidthBounds {
  const decomposition = greedyDecomposition(graph, progress);
  return { lower: lowerBound(graph, progress), upper: widthOf(decomposition), decomposition };
}

/**
 * Yields the best bounds so far after each small step, as the same object until they improve. So it can be left at
 * any time; if it is not, the last bounds are equal. Throws `LimitError` if it runs out of room.
 */
export function* searchTreewidth(graph: Graph, start = quickBounds(graph)): Generator<TreewidthBounds> {
  let bounds = start;
  yield bounds;
  if (bounds.lower === bounds.upper) return;
  const search = new PartwiseSearch(graph, start);
  for (const _ of search.run()) {
    if (search.upper < bounds.upper) {
      const decomposition = search.decomposition();
      bounds = { ...bounds, upper: widthOf(decomposition), decomposition };
    }
    if (search.lower > bounds.lower) bounds = { ...bounds, lower: search.lower };
    yield bounds;
    if (bounds.lower === bounds.upper) return;
  }
}

/** Unlike other long tasks, one that is cancelled or out of room still answers, with bounds that may differ. */
export function treewidthBounds(graph: Graph, progress?: ProgressTracker): TreewidthBounds {
  let best = quickBounds(graph, progress);
  try {
    progress?.openStage(describeBounds(best));
    for (const bounds of searchTreewidth(graph, best)) {
      const improved = bounds !== best;
      best = bounds;
      if (improved) progress?.openStage(describeBounds(best));
      progress?.count();
    }
  } catch (error) {
    if (!isRefusal(error, "cancelled") && !isRefusal(error, "limit")) throw error;
  }
  return best;
}

export function describeBounds({ lower, upper }: Pick<TreewidthBounds, "lower" | "upper">): string {
  return lower === upper ? `Treewidth ${upper}` : `Treewidth from ${lower} to ${upper}`;
}

class PartwiseSearch {
  lower: number;
  upper: number;
  readonly #graph: Graph;
  readonly #start: TreeDecomposition;
  /** The bags of all the parts, in the whole graph's numbers, are the cliques of a chordal graph that contains it. */
  readonly #bags = new Map<GraphPart, readonly Bag[]>();

  constructor(graph: Graph, { lower, upper, decomposition }: TreewidthBounds) {
    this.lower = lower;
    this.upper = upper;
    this.#graph = graph;
    this.#start = decomposition;
  }

  *run(): Generator<void> {
    const parts = yield* splitAtSafeSeparators(this.#graph, this.#start);
    for (const part of parts) this.#bags.set(part, part.bags);
    // The widest part is likeliest to settle the lower bound, which the others then need only meet.
    for (const part of parts.sort((first, second) => this.#widthOf(second) - this.#widthOf(first)))
      yield* this.#solve(part);
  }

  /** A chordal graph always has a vertex that costs no fill, so the greedy order is a perfect one. */
  decomposition(): TreeDecomposition {
    const cliques = [...this.#bags].flatMap(([{ vertices }, bags]) =>
      bags.map((bag) => bag.map((at) => vertices[at])),
    );
    const chordal = graphFromEdges(this.#graph.length, cliqueEdges(cliques));
    return decompositionFromOrder(this.#graph, greedyAttempt(chordal, 0).order);
  }

  *#solve(part: GraphPart): Generator<void> {
    const { graph } = part;
    if (this.#widthOf(part) <= this.lower) return;
    if (graph.length > MAX_PART_ORDER)
      throw new LimitError(
        "The exact search is limited to graphs whose inseparable parts have 10,000 vertices.",
      );
    this.lower = Math.max(this.lower, lowerBound(graph));
    for (let attempt = 0, steps = 0; this.#widthOf(part) > this.lower;) {
      const search = new WidthSearch(graph, this.lower).run();
      for (let settled = false; !settled; yield) {
        const { done, value } = search.next();
        if (done && value) this.#improve(part, value);
        else if (done) this.lower++;
        settled =
          done || (steps++ % (STEPS_PER_ATTEMPT * graph.length) === 0 && this.#tryGreedy(part, attempt++));
      }
    }
    yield;
  }

  /** Makes one greedy attempt on a part, and returns whether the part is now as narrow as it need be. */
  #tryGreedy(part: GraphPart, attempt: number): boolean {
    const widthToBeat = this.#widthOf(part);
    const { order, width } = greedyAttempt(part.graph, attempt, widthToBeat);
    if (width < widthToBeat) this.#improve(part, decompositionFromOrder(part.graph, order).bags);
    return width < widthToBeat && width <= this.lower;
  }

  #improve(part: GraphPart, bags: readonly Bag[]): void {
    this.#bags.set(part, bags);
    this.upper = [...this.#bags.keys()].reduce((widest, other) => Math.max(widest, this.#widthOf(other)), -1);
  }

  #widthOf(part: GraphPart): number {
    return widthOf({ bags: this.#bags.get(part)! });
  }
}
