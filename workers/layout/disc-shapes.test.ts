import fc from "fast-check";
import { expect, test } from "vitest";
import { summedSurfaces } from "../../engine/testing/surfaces.ts";
import { fromIsoSig } from "../../engine/triangulation/signatures/signature-reader.ts";
import { discShapes, MOST_PARALLEL_DISCS } from "./disc-shapes.ts";

/** The arcs drawn in a face, with its vertices renamed. */
function arcsIn(shapes, tetrahedron, face, names) {
  const spell = ({ from, to, share }) =>
    names[from] < names[to]
      ? `${names[from]}${names[to]} ${share.toFixed(7)}`
      : spell({ from: to, to: from, share: 1 - share });
  return shapes
    .filter((shape) => shape.tetrahedron === tetrahedron)
    .flatMap(({ corners }) => corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]]))
    .filter((ends) => ends.every(({ from, to }) => from !== face && to !== face))
    .map((ends) => ends.map(spell).sort().join())
    .sort();
}

test("discs meet across every gluing", () => {
  const holds = (surface) => {
    fc.pre(surface.discs.every((count) => count <= MOST_PARALLEL_DISCS));
    const { triangulation } = surface;
    const shapes = discShapes(surface);
    triangulation.neighbours.forEach((neighbour, port) => {
      if (neighbour < 0) return;
      const gluing = triangulation.gluing(port >> 2, port & 3);
      expect(arcsIn(shapes, port >> 2, port & 3, gluing)).toEqual(
        arcsIn(shapes, neighbour, gluing[port & 3], [0, 1, 2, 3]),
      );
    });
  };
  fc.assert(fc.property(summedSurfaces("almost-normal"), holds), { numRuns: 60 });
});

test("very many parallel discs become one, with a count", () => {
  const shapes = discShapes({
    triangulation: fromIsoSig("baa", 3),
    discs: [Infinity, 2, 0, 0, 10n ** 20n, 0, 0, 0, 0, 0],
  });
  expect(shapes.map(({ corners, count }) => [corners.length, count])).toEqual([
    [3, "∞"],
    [3, null],
    [3, null],
    [4, "100000000000000000000"],
  ]);
});
