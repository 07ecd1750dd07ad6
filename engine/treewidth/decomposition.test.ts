import fc from "fast-check";
import { expect, test } from "vitest";
import { randoms } from "../testing/arbitraries.ts";
import { findViolation, graphs, grid } from "../testing/graphs.ts";
import { compress } from "./compress.ts";
import { compareBags, prefixOrder, widthOf } from "./decomposition.ts";
import { decompositionFromOrder, eliminationOrder, fillEdges } from "./elimination.ts";
import { FillGraph } from "./fill-graph.ts";
import { cliqueEdges, edgesOf, graphFromEdges, graphFromMatrix, piecesWithout } from "./graph.ts";
import { greedyDecomposition, greedyElimination } from "./greedy.ts";
import { makeNice, niceRoles } from "./nice.ts";
import { reroot, rerootByCosts } from "./reroot.ts";

/** A graph with a decomposition that is usually far from the best, hung from any bag. */
const decomposed = fc.tuple(graphs(), randoms).map(([graph, random]) => {
  const order = random.shuffled([...graph.keys()]);
  return {
    graph,
    order,
    random,
    tree: reroot(decompositionFromOrder(graph, order), random.below(graph.length)),
  };
});

test("a greedy decomposition is valid, and as wide as its elimination says", () => {
  fc.assert(
    fc.property(graphs(40), (graph) => {
      const tree = greedyDecomposition(graph);
      expect(findViolation(graph, tree)).toBeNull();
      expect(widthOf(tree)).toBe(greedyElimination(graph).width);
    }),
  );
});

test("the empty graph has no bags, and width −1", () => {
  const tree = greedyDecomposition([]);
  expect([tree.bags, widthOf(tree), makeNice(tree).bags, compress(tree).bags]).toEqual([[], -1, [], []]);
});

test("fill counts that are kept up to date equal those counted afresh", () => {
  fc.assert(
    fc.property(graphs(70), randoms, (graph, random) => {
      const filling = new FillGraph(graph);
      const sets = new Map(graph.map((list, vertex) => [vertex, new Set(list)]));
      const missing = (vertex) =>
        [...cliqueEdges([[...sets.get(vertex)]])].filter(([a, b]) => !sets.get(a).has(b));
      for (const vertex of random.shuffled([...graph.keys()]).slice(0, 5)) {
        filling.eliminate(vertex, {});
        for (const [a, b] of missing(vertex)) {
          sets.get(a).add(b);
          sets.get(b).add(a);
        }
        sets.delete(vertex);
        for (const set of sets.values()) set.delete(vertex);
        expect([...sets.keys()].map((other) => filling.fills[other])).toEqual(
          [...sets.keys()].map((other) => missing(other).length),
        );
      }
    }),
    { numRuns: 25 },
  );
});

test("the graph with its fill edges is the union of the cliques on the bags", () => {
  fc.assert(
    fc.property(decomposed, ({ graph, order, tree }) => {
      const { ends } = fillEdges(graph, order);
      const added = Array.from({ length: ends.length / 2 }, (_, at) => [ends[2 * at], ends[2 * at + 1]]);
      const filled = graphFromEdges(graph.length, cliqueEdges(tree.bags));
      expect(graphFromEdges(graph.length, [...edgesOf(graph), ...added])).toEqual(filled);
      expect([...edgesOf(filled)].length).toBe([...edgesOf(graph)].length + added.length);
    }),
  );
});

test("a decomposition gives an elimination order that is no wider", () => {
  fc.assert(
    fc.property(decomposed, ({ graph, tree }) => {
      expect(widthOf(decompositionFromOrder(graph, eliminationOrder(tree)))).toBeLessThanOrEqual(
        widthOf(tree),
      );
    }),
  );
});

test("compressing and making nice keep a decomposition valid and as wide", () => {
  fc.assert(
    fc.property(decomposed, ({ graph, tree }) => {
      const [small, nice] = [compress(tree), makeNice(tree)];
      for (const form of [tree, small, nice, compress(nice)])
        expect([findViolation(graph, form), widthOf(form)]).toEqual([null, widthOf(tree)]);
      for (const { bags, parents } of [small, compress(nice)])
        for (let bag = 0; bag < bags.length - 1; bag++)
          expect(compareBags(bags[bag], bags[parents[bag]])).toBe("unrelated");
      expect(compress(small)).toBe(small);
      expect(niceRoles(nice).filter(({ type }) => type === "forget").length).toBe(graph.length);
      expect(niceRoles(tree)).toBeNull();
    }),
  );
});

test("higher vertices are forgotten nearer the root", () => {
  const nice = makeNice({ bags: [[0, 1, 2]], parents: [-1] }, [5, 9, 1]);
  expect(niceRoles(nice).slice(3)).toEqual([2, 0, 1].map((vertex) => ({ type: "forget", vertex })));
});

test("rerooting by costs finds the root that trying each of them finds", () => {
  fc.assert(
    fc.property(decomposed, ({ tree, random }) => {
      const [same, reverse, root] = [0, 1, 2].map(() => tree.bags.map(() => random.below(5)));
      const score = (top) => {
        const path = new Set();
        for (let bag = top; bag !== -1; bag = tree.parents[bag]) path.add(bag);
        const costs = [
          root[top],
          ...same.slice(0, -1).map((cost, bag) => (path.has(bag) ? reverse[bag] : cost)),
        ];
        return 100 * Math.max(...costs) + costs.filter((cost) => cost === Math.max(...costs)).length;
      };
      const chosen = tree.bags.indexOf(rerootByCosts(tree, { same, reverse, root }).bags.at(-1));
      expect(score(chosen)).toBe(Math.min(...tree.bags.map((_, bag) => score(bag))));
    }),
  );
});

test("the prefix order goes from left to right", () => {
  const tree = { bags: [[0], [1], [2], [3], [4]], parents: [2, 2, 4, 4, -1] };
  expect(prefixOrder(tree)).toEqual([4, 2, 0, 1, 3]);
});

test("bags compare as sets", () => {
  expect([[1, 2], [1], [1, 2, 3], [2, 3]].map((bag) => compareBags(bag, [1, 2]))).toEqual([
    "equal",
    "subset",
    "superset",
    "unrelated",
  ]);
});

test.each([
  [
    "tree",
    [
      [0, 1],
      [1, 2],
    ],
    [-1, -1],
    /one tree/,
  ],
  ["vertex", [[0, 1]], [-1], /Vertex 3 is in no bag/],
  ["vertex", [[0, 1, 2, 3]], [-1], /a vertex that the graph does not have/],
  ["edge", [[0, 1], [2]], [1, -1], /edge 2–3/],
  ["connected", [[0, 1], [2], [1, 2]], [1, 2, -1], /vertex 2 are not connected/],
])("the validator names the %s condition", (_, bags, parents, message) => {
  expect(findViolation(grid(1, 3), { bags, parents })).toMatch(message);
});

test("an adjacency matrix may be directed, and have loops", () => {
  expect(
    graphFromMatrix([
      [1, 1, 0],
      [0, 0, 0],
      [0, "yes", 0],
    ]),
  ).toEqual(grid(1, 3));
});

test("the middle column cuts a grid in two", () => {
  expect(piecesWithout(grid(2, 4), [1, 5])).toEqual([
    [2, 3, 6, 7],
    [0, 4],
  ]);
});
