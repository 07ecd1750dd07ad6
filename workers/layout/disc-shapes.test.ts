import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../engine/operations/run.ts";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { polyhedron } from "../../engine/shapes/polyhedron/polyhedron.ts";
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
    const shapes = discShapes(
      surface,
      triangulation.neighbours.map((neighbour) => Number(neighbour >= 0)),
    );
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

function expectSheets(surface) {
  const { triangulation } = surface;
  const { stuck } = polyhedron(triangulation, { effort: "first" }, new ProgressTracker());
  const shapes = discShapes(surface, stuck);
  stuck.forEach((isStuck, port) => {
    if (!isStuck) return;
    const gluing = triangulation.gluing(port >> 2, port & 3);
    expect(arcsIn(shapes, port >> 2, port & 3, gluing)).toEqual(
      arcsIn(shapes, triangulation.neighbours[port], gluing[port & 3], [0, 1, 2, 3]),
    );
  });
  const kinds = new Set(shapes.map(({ tetrahedron }) => tetrahedron));
  surface.discs.forEach((count, place) => count === 0 || expect(kinds).toContain(Math.floor(place / 10)));
}

test("the few sheets that are drawn of a heavy surface meet across each gluing that is made", () => {
  const holds = (surface) =>
    expectSheets({ ...surface, discs: surface.discs.map((count) => (count ? BigInt(count) * 1001n : 0)) });
  fc.assert(fc.property(summedSurfaces("standard"), holds), { numRuns: 40 });
});

test("so do the discs of the figure-eight complement's spun surfaces", async () => {
  const surfaces = await run("normalSurfaces", fromIsoSig("cPcbbbiht", 3), { coordinates: "quad" });
  expect(surfaces.filter(({ discs }) => discs.includes(Infinity))).toHaveLength(4);
  surfaces.forEach(expectSheets);
});

test("in a lone tetrahedron, very many parallel discs become one, with a count", () => {
  const discs = [Infinity, 2, 0, 0, 10n ** 20n, 0, 0, 0, 0, 0];
  const shapes = discShapes({ triangulation: fromIsoSig("baa", 3), discs }, [0, 0, 0, 0]);
  expect(shapes.map(({ corners, count }) => [corners.length, count])).toEqual([
    [3, "∞"],
    [3, null],
    [3, null],
    [4, "100000000000000000000"],
  ]);
});
