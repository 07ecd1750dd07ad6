import fc from "fast-check";
import { expect, test } from "vitest";
import { countBits } from "../maths/bits.ts";
import { identity } from "../maths/permutation.ts";
import { Random } from "../maths/random.ts";
import { ProgressTracker } from "../progress/progress-tracker.ts";
import { randoms } from "../testing/arbitraries.ts";
import { bruteForceTreewidth, findViolation, graphs, grid } from "../testing/graphs.ts";
import { BlockSieve } from "./block-sieve.ts";
import { widthOf } from "./decomposition.ts";
import { decompositionFromOrder } from "./elimination.ts";
import { searchTreewidth, treewidthBounds } from "./exact.ts";
import { ascending, cliqueEdges, edgesOf, graphFromEdges, piecesWithout } from "./graph.ts";
import { greedyElimination } from "./greedy.ts";
import { lowerBound } from "./lower-bound.ts";
import { WidthSearch } from "./positive-instances.ts";

function decide(graph, width) {
  const search = new WidthSearch(graph, width).run();
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

test("the search succeeds at the treewidth, and fails just below it", () => {
  fc.assert(
    fc.property(graphs(12), (graph) => {
      fc.pre(graph.length > 2 && piecesWithout(graph, []).length === 1);
      const width = bruteForceTreewidth(graph);
      expect(lowerBound(graph)).toBeLessThanOrEqual(width);
      expect(decide(graph, width - 1)).toBeNull();
      const filled = graphFromEdges(graph.length, cliqueEdges(decide(graph, width)));
      expect(greedyElimination(filled).width).toBe(width);
      for (const [first, second] of edgesOf(graph)) expect(filled[first]).toContain(second);
    }),
  );
});

test("the search is exact when a graph's vertices are spread over several words of bits", () => {
  fc.assert(
    fc.property(graphs(10), randoms, (core, random) => {
      fc.pre(core.length > 2 && piecesWithout(core, []).length === 1);
      // Hanging trees from a graph that has an edge leaves its treewidth as it is.
      const names = random.shuffled(identity(70));
      const trees = identity(70 - core.length).map((at) => [
        core.length + at,
        random.below(core.length + at),
      ]);
      const edges = [...edgesOf(core), ...trees].map((ends) => ends.map((end) => names[end]));
      const [graph, width] = [graphFromEdges(70, edges), bruteForceTreewidth(core)];
      expect(decide(graph, width - 1)).toBeNull();
      expect(decide(graph, width)).not.toBeNull();
    }),
    { numRuns: 30 },
  );
});

test("a sieve whose leaves have split still finds every set that a scan of them all does", () => {
  const random = new Random(1);
  const sets = identity(300).map(() => random.below(1 << 20));
  const sieve = new BlockSieve(1, 5);
  sets.forEach((set, block) => sieve.add(block, Int32Array.of(set), 3));
  for (const vertex of identity(16)) {
    // A set with three neighbours leaves room in a bag of five for one or two more.
    const [inner, neighbours] = [1 << vertex, 0b1110 << vertex];
    const fits = (set) => (set & inner) !== 0 && [1, 2].includes(countBits(set & neighbours));
    expect(sieve.around(Int32Array.of(inner), Int32Array.of(neighbours)).sort(ascending)).toEqual(
      identity(300).filter((block) => fits(sets[block])),
    );
  }
});

test("from a poor start, every pair of bounds holds the treewidth, and the last pair is equal", () => {
  fc.assert(
    fc.property(graphs(12), randoms, (graph, random) => {
      const width = bruteForceTreewidth(graph);
      const poor = decompositionFromOrder(graph, random.shuffled([...graph.keys()]));
      const all = [
        ...new Set(searchTreewidth(graph, { lower: 0, upper: widthOf(poor), decomposition: poor })),
      ];
      for (const { lower, upper, decomposition } of all) {
        expect(lower).toBeLessThanOrEqual(width);
        expect([findViolation(graph, decomposition), widthOf(decomposition)]).toEqual([null, upper]);
      }
      expect(all.at(-1)).toMatchObject({ lower: width, upper: width });
    }),
  );
});

test("grids have the treewidth of their shorter side", () => {
  expect(
    [grid(1, 9), grid(3, 30), grid(5, 8), grid(6, 6)].map((graph) => treewidthBounds(graph).upper),
  ).toEqual([1, 3, 5, 6]);
});

test("a search that is cancelled gives its best bounds so far", () => {
  const progress = new ProgressTracker();
  let steps = 0;
  progress.count = () => {
    if (++steps > 500) progress.cancel();
    progress.poll();
  };
  const graph = grid(14, 14);
  const { lower, upper, decomposition } = treewidthBounds(graph, progress);
  expect(lower).toBeLessThan(14);
  expect(upper).toBeGreaterThanOrEqual(14);
  expect(findViolation(graph, decomposition)).toBeNull();
});
