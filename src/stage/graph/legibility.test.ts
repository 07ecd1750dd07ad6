import { zoomIdentity } from "d3-zoom";
import { expect, test } from "vitest";
import { ball } from "../../../engine/triangulation/examples/every-dimension.ts";
import { disjointUnion } from "../../../engine/triangulation/constructions/disjoint-union.ts";
import { alongCurve } from "../../../workers/shared/geometry.ts";
import { colourOf, stageTheme } from "../colours.ts";
import { contrast, legibleOn } from "./contrast.ts";
import { detours } from "./detours.ts";
import { handleSpots, numberedNodes } from "./labels.ts";
import { arc, layStrands, NODE_RADIUS, nodeAt } from "./shapes.ts";

const VIEW = { transform: zoomIdentity.translate(200, 200), width: 400, height: 400 };

test("contrast is WCAG's: 21 for black on white, and 4.54 for #767676", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54);
});

test.each([false, true])(
  "any paint stands out from the stage, and one that did is left alone (dark: %s)",
  (dark) => {
    const theme = stageTheme(dark);
    const legible = legibleOn(theme);
    const paints = [
      "#ffffff",
      "#000000",
      "#ffff00",
      theme.background,
      ...Array.from({ length: 10 }, (_, at) => colourOf(at)),
    ];
    for (const colour of paints)
      expect(contrast(legible(colour), theme.background)).toBeGreaterThanOrEqual(3);
    expect(legible(theme.wire)).toBe(theme.wire);
  },
);

test("of two nodes that were dragged together, only one is numbered", () => {
  expect(numberedNodes(Float32Array.of(0, 0, 9, 4, 60, 0), VIEW)).toEqual([0, 2]);
});

test("the handles of two simplices on one spot step aside", () => {
  const positions = Float32Array.of(0, 0, 5, 0);
  const spots = handleSpots(positions, layStrands(disjointUnion(ball(3), ball(3)), positions), VIEW);
  expect(spots).toHaveLength(8);
  for (const [at, [x, y]] of spots.entries())
    for (const other of spots.slice(0, at))
      expect(Math.abs(x - other[0]) >= 32 || Math.abs(y - other[1]) >= 24).toBe(true);
});

test("an edge bends round a node in its way, and is straight if there is none", () => {
  const positions = Float32Array.of(0, 0, 0, 60, 0, 120);
  const detour = detours(positions);
  expect(detour(0, 1)).toBe(0);
  const [x, y] = alongCurve(arc(nodeAt(positions, 0), nodeAt(positions, 2), detour(0, 2)), 0.5);
  expect(Math.hypot(x, y - 60)).toBeGreaterThan(NODE_RADIUS + 4);
});
