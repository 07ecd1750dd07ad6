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

test("nested circles are drawn faithfully, or not at all", () => {
  const nested = (count) =>
    closedBraid(
      count,
      Array.from({ length: 2 * count - 2 }, (_, at) => 1 + (at >> 1)),
    );
  expectFaithful(nested(7));
  expect(() => drawLink(nested(40))).toThrow(/nested too deeply/);
});
