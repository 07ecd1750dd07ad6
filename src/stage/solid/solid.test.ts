import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { add, cross, distance, dot, pointAt } from "../../../engine/maths/point.ts";
import { ProgressTracker } from "../../../engine/progress/progress-tracker.ts";
import { triangulations } from "../../../engine/testing/arbitraries.ts";
import { overlappingPair } from "../../../engine/testing/shapes.ts";
import { summedSurfaces } from "../../../engine/testing/surfaces.ts";
import { barycentricSubdivision } from "../../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { fromIsoSig } from "../../../engine/triangulation/signatures/signature-reader.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { stageModel } from "../../../workers/jobs/stage-model.ts";
import { discShapes, MOST_PARALLEL_DISCS } from "../../../workers/layout/disc-shapes.ts";
import { faceTarget, facetTarget, simplexTarget } from "../../../workers/shared/target.ts";
import { stageTheme } from "../colours.ts";
import { isArcForwards } from "./draw-discs.ts";
import { drawSimplices } from "./draw-simplices.ts";
import { listLabels } from "./labels.ts";
import { edgeCopies, matchedFacets } from "./matching.ts";
import { motionBetween } from "./motion.ts";
import { placeLabels } from "./place-labels.ts";
import { cornersOf, place } from "./placement.ts";
import { GLASS, OPAQUE, sketchOf } from "./sketch.ts";

// The page's state asks the browser for its theme as it loads.
vi.mock("../../state/view.ts", () => ({ useView: null }));

const THREE_TORUS = fromIsoSig("gvLQQedfedffrwawrhh", 3);
const SUBDIVIDED = barycentricSubdivision(fromIsoSig("baa", 3));

function sketchFor(triangulation, { closeness = 1, ...setting } = {}) {
  const model = stageModel(triangulation, null, new ProgressTracker());
  return sketchOf({
    scene: { triangulation, model, pinned: new Set(), destinations: null },
    placement: place({ triangulation, ...model }, closeness),
    theme: stageTheme(false),
    colourBy: "plain",
    paint: null,
    scenery: [],
    isExhibit: false,
    edges: model.edges,
    selected: null,
    isGlass: false,
    cut: null,
    ...setting,
  });
}

const simplicesOf = (placement) => placement.centres.map((_, simplex) => cornersOf(placement, simplex));

test("no simplices overlap as the slider parts them, and at Apart they are regular", () => {
  fc.assert(
    fc.property(triangulations([2, 3], 8), fc.integer({ min: 30, max: 100 }), (triangulation, percent) => {
      const { scene, placement } = sketchFor(triangulation, { closeness: percent / 100 });
      expect(overlappingPair(simplicesOf(placement))).toBeNull();
      for (const [first, second, third] of simplicesOf(place({ triangulation, ...scene.model }, 0))) {
        const side = Math.sqrt(2 + 2 / triangulation.dimension);
        expect([distance(first, second), distance(second, third)]).toEqual([
          expect.closeTo(side),
          expect.closeTo(side),
        ]);
      }
    }),
    { numRuns: 30 },
  );
});

test("a motion starts and ends at its placements, and takes no long step on the way", () => {
  const [from, to] = [0, 1].map((closeness) => sketchFor(THREE_TORUS, { closeness }).placement);
  const path = motionBetween(from, to, [5, 4, 3, 2, 1, 0]);
  const gap = (first, second) =>
    Math.max(...first.flat().map((point, at) => distance(point, second.flat()[at])));
  expect(gap(simplicesOf(path(0)), simplicesOf(from).reverse())).toBeLessThan(1e-9);
  expect(gap(simplicesOf(path(1)), simplicesOf(to))).toBeLessThan(1e-9);
  for (let step = 0; step < 50; step++)
    expect(gap(simplicesOf(path(step / 50)), simplicesOf(path((step + 1) / 50)))).toBeLessThan(0.25);
  expect(motionBetween(to, to, null)).toBeNull();
});

test("of a subdivided tetrahedron, only the 24 outer triangles and their 36 edges are drawn", () => {
  const { solid, glass, lines } = drawSimplices(sketchFor(SUBDIVIDED));
  expect([solid, glass, lines].map(({ cells }) => cells.length)).toEqual([24, 0, 36]);
});

test("a cut solid is closed by its section, and has nothing in front of the plane", () => {
  const sketch = sketchFor(SUBDIVIDED, { cut: { normal: [0.6, 0, 0.8], depth: 0.4 } });
  const { numbers, cells } = drawSimplices(sketch).solid;
  const middle = add(
    sketch.placement.centres.reduce((sum, centre) => add(sum, centre, 1 / 24), [0, 0, 0]),
    sketch.plane.normal,
    -0.2,
  );
  // The outward area vectors of a closed surface add up to nothing.
  const total = cells.reduce(
    (sum, _, at) => {
      const [first, second, third] = [0, 1, 2].map((corner) => pointAt(numbers.values, 3 * at + corner));
      for (const point of [first, second, third])
        expect(dot(point, sketch.plane.normal)).toBeLessThan(sketch.plane.level + 1e-5);
      const normal = cross(add(second, first, -1), add(third, first, -1));
      return add(sum, normal, Math.sign(dot(normal, add(first, middle, -1))));
    },
    [0, 0, 0],
  );
  expect(Math.hypot(...total)).toBeLessThan(1e-4);
  expect(cells.filter(({ mask }) => mask === 0b1111).length).toBeGreaterThan(0);
});

test("a selected tetrahedron stays solid while the rest turn to glass", () => {
  const { bodies } = sketchFor(SUBDIVIDED, { selected: simplexTarget(SUBDIVIDED, 7) });
  expect([...bodies]).toEqual(Array.from({ length: 24 }, (_, simplex) => (simplex === 7 ? OPAQUE : GLASS)));
});

test("the corners of an outer face are matched with its partner's as the gluing says", () => {
  const sketch = sketchFor(THREE_TORUS);
  const outer = [...sketch.meets.keys()].filter((port) => !sketch.meets[port]);
  expect(outer.length).toBeGreaterThan(0);
  for (const port of outer) {
    const { simplex, facet } = facetAt(THREE_TORUS, port);
    const [near, far] = matchedFacets(sketch, facetTarget(THREE_TORUS, { simplex, facet }).cells);
    expect(far.port).toBe(THREE_TORUS.partnerPort(port));
    expect(far.corners.map(({ corner }) => corner)).toEqual(
      near.corners.map(({ corner }) => THREE_TORUS.image(simplex, facet, corner)),
    );
  }
});

test("the walk round an edge leaves each copy by the face whose partner it comes in by at the next", () => {
  const sketch = sketchFor(THREE_TORUS);
  const walks = Array.from({ length: sketch.edges.count }, (_, edge) =>
    edgeCopies(sketch, faceTarget(sketch.edges, edge)),
  );
  for (const copies of walks)
    copies.forEach(({ exit }, at) =>
      expect(THREE_TORUS.partnerPort(exit)).toBe(copies[(at + 1) % copies.length].entry),
    );
  // A sphere of F triangles has 3F/2 edges, and each is one copy.
  const faces = sketch.meets.filter((meets) => !meets).length;
  expect(walks.flat().filter(({ exit }) => !sketch.meets[exit])).toHaveLength(1.5 * faces);
});

test("a large solid has no labels until something is pointed at", () => {
  const sketch = sketchFor(SUBDIVIDED);
  expect(listLabels(sketch, [], [])).toEqual([]);
  const revealed = listLabels(sketch, [], [{ ...simplexTarget(SUBDIVIDED, 17), colour: "#000000" }]);
  expect(revealed.map(({ text }) => text)).toEqual(["17", "0", "1", "2", "3"]);
});

test("labels that crowd one place step aside or are dropped, but every handle stays", () => {
  const sketch = sketchFor(fromIsoSig("baabaabaa", 3));
  const labels = listLabels(sketch, [...sketch.meets.keys()], []);
  const placed = placeLabels(labels, ([x, y]) => [5 * x, 5 * y], null, null);
  expect(placed.filter(({ kind }) => kind === "handle")).toHaveLength(12);
  for (const [at, first] of placed.entries())
    for (const second of placed.slice(0, at))
      expect(Math.hypot(first.x - second.x, first.y - second.y)).toBeGreaterThanOrEqual(12);
});

test("glued arcs of a normal surface point the same way", () => {
  const holds = (surface) => {
    const { triangulation } = surface;
    fc.pre(surface.discs.every((count) => count <= MOST_PARALLEL_DISCS));
    const arrows = Array.from(triangulation.neighbours, () => []);
    for (const disc of discShapes(surface, new Uint8Array(arrows.length))) {
      disc.facets.forEach((facet, at) => {
        const ends = [disc.corners[at], disc.corners[(at + 1) % disc.corners.length]];
        arrows[4 * disc.tetrahedron + facet].push(
          isArcForwards(triangulation, disc, at) ? ends : ends.reverse(),
        );
      });
    }
    const spelled = (port, names) =>
      arrows[port]
        .map((ends) => ends.map(({ from, to }) => (1 << names[from]) | (1 << names[to])).join(">"))
        .sort((first, second) => first.localeCompare(second));
    arrows.forEach((_, port) => {
      const other = triangulation.partnerPort(port);
      if (other >= 0)
        expect(spelled(port, triangulation.gluing(port >> 2, port & 3))).toEqual(
          spelled(other, [0, 1, 2, 3]),
        );
    });
  };
  fc.assert(fc.property(summedSurfaces("almost-normal"), holds), { numRuns: 30 });
});
