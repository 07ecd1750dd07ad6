import fc from "fast-check";
import { expect, test } from "vitest";
import { braids, closedBraid } from "../../testing/graphs.ts";
import { crossingOf, isOver } from "../diagram.ts";
import { drawLink } from "./draw.ts";

const turn = ([ax, ay], [bx, by], [cx, cy]) => Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));

function expectFaithful(diagram) {
  const { components, crossings } = drawLink(diagram);
  const segments = components.flatMap(({ points }) => points.map((point, at) => [points.at(at - 1), point]));
  const crosses = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  expect(segments.filter((first) => segments.some((second) => crosses(first, second)))).toEqual([]);
  const directions = crossings.map(() => []);
  for (const { points, passages } of components) {
    for (const { strand, point } of passages) {
      expect(points[point]).toEqual(crossings[crossingOf(strand)]);
      const [before, after] = [points.at(point - 1), points[point + 1]];
      directions[crossingOf(strand)][Number(isOver(strand))] = [after[0] - before[0], after[1] - before[1]];
    }
  }
  expect(directions.map(([under, over]) => turn([0, 0], over, under))).toEqual(diagram.signs);
}

test("a drawing has the diagram's crossings, with their signs, and no others", () => {
  fc.assert(
    fc.property(braids, ({ strings, word }) => expectFaithful(closedBraid(strings, word))),
    { numRuns: 20 },
  );
});

test("deeply nested circles are drawn faithfully too", () => {
  expectFaithful(
    closedBraid(
      12,
      Array.from({ length: 22 }, (_, at) => 1 + (at >> 1)),
    ),
  );
});
