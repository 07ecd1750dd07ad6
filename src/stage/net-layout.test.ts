import fc from "fast-check";
import { expect, test } from "vitest";
import { add, centroid, dot } from "../../engine/maths/point.ts";
import { triangulations } from "../../engine/testing/arbitraries.ts";
import { barycentricSubdivision } from "../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { orientableSurface } from "../../engine/triangulation/examples/surfaces.ts";
import { splitIntoComponents } from "../../engine/triangulation/constructions/disjoint-union.ts";
import { netOf } from "../../workers/layout/net.ts";
import { letterLabel, placedLabels, sideLine, triangleLabel, trianglesOfNet } from "./net-layout.ts";

const linesOf = (net) => {
  const corners = trianglesOfNet(net).flat();
  return net.sides.map((side) => sideLine(side, (corner) => corners[corner]));
};

test("a side's letter stands outside the polygon", () => {
  fc.assert(
    fc.property(triangulations([2], 6), (surface) => {
      const net = netOf(barycentricSubdivision(splitIntoComponents(surface)[0]));
      const inside = centroid(trianglesOfNet(net).flat());
      for (const { middle, outwards } of linesOf(net))
        expect(dot(add(middle, inside, -1), outwards)).toBeGreaterThan(0);
    }),
  );
});

test("each side of an octagon has room for its letter beside its arrowhead", () => {
  const lines = linesOf(netOf(orientableSurface(2)));
  const letters = lines.map((line, side) => letterLabel(line, side >> 1, 1));
  expect(
    placedLabels(
      letters,
      lines.map(({ middle }) => middle),
      1,
    ),
  ).toHaveLength(8);
});

test("labels are dropped until none covers another, and all come back when there is room", () => {
  const net = netOf(orientableSurface(10));
  const shownAt = (scale) =>
    placedLabels(
      [
        ...linesOf(net).map((line, side) => letterLabel(line, side >> 1, scale)),
        ...trianglesOfNet(net).map((corners) => triangleLabel(corners, "10 (3)", scale)),
      ],
      [],
      scale,
    );
  for (const scale of [0.05, 0.3, 1, 3]) {
    const places = shownAt(scale).map(({ at }) => at.map((value) => scale * value));
    places.forEach(([x, y], at) => {
      // No character is smaller than 7 by 10 pixels.
      expect(
        places.slice(0, at).filter((other) => Math.abs(x - other[0]) < 7 && Math.abs(y - other[1]) < 10),
      ).toEqual([]);
    });
  }
  expect(shownAt(100)).toHaveLength(40 + 38);
});
