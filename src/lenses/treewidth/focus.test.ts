import fc from "fast-check";
import { expect, test } from "vitest";
import { ProgressTracker } from "../../../engine/progress/progress-tracker.ts";
import { closedBraid, graphs, grid } from "../../../engine/testing/graphs.ts";
import { edgesOf } from "../../../engine/treewidth/graph.ts";
import { explore } from "../../../workers/jobs/treewidth.ts";
import { shapesOf, spacingFor } from "./bag-shapes.ts";
import { cutAt, stepAt } from "./focus.ts";

const greedy = (subject) => explore(subject, { action: "greedy" }, new ProgressTracker());

test("at each step, the vertex and its neighbours are the bag on show", () => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      const exploration = greedy({ graph });
      for (let number = 1; number <= graph.length; number++) {
        const { vertex, neighbours, bag } = stepAt(exploration, number);
        expect(new Set([vertex, ...neighbours])).toEqual(new Set(exploration.decomposition.bags[bag]));
      }
    }),
  );
});

test("the first bag shown cuts a grid into pieces that no edge joins", () => {
  const exploration = greedy({ graph: grid(3, 9) });
  const { pieces } = cutAt(exploration, exploration.middle);
  const pieceOf = (vertex) => pieces.findIndex((piece) => piece.includes(vertex));
  expect(pieces[1].length).toBeGreaterThan(6);
  for (const ends of edgesOf(exploration.graph))
    expect(new Set(ends.map(pieceOf).filter((piece) => piece >= 0)).size).toBeLessThan(2);
});

test("along a twist, the Jones table has the two pairings of four arcs", () => {
  const [{ digits }] = greedy({ diagram: closedBraid(2, Array(9).fill(1)) }).programs;
  expect(new Set(digits.slice(0, 6).map((value) => Math.round(10 ** value)))).toEqual(new Set([2]));
});

test("at 1,000 bags the whole tree is in view, and at full zoom no two bags overlap", () => {
  const exploration = greedy({ graph: grid(10, 100) });
  const [width, height] = [400, 450];
  const spacing = spacingFor(exploration, width, height);
  const shapesAt = (k) =>
    shapesOf(
      exploration,
      spacing,
      { transform: { x: width / 2, y: height / 2, k }, width, height },
      exploration.programs[0].digits,
      1,
    );
  expect(shapesAt(1).every(({ x, y }) => x > 0 && x < width && y > 0 && y < height)).toBe(true);
  const near = shapesAt(spacing.fullZoom);
  const overlap = (a, b) =>
    a !== b &&
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2;
  expect(near.some((first) => near.some((second) => overlap(first, second)))).toBe(false);
});
