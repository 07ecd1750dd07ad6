import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { add, cross, distance, pointAt } from "../../maths/point.ts";
import { Random } from "../../maths/random.ts";
import { randomlyRelabelled, randoms, triangulations } from "../../testing/arbitraries.ts";
import { complexOf, grid, nestedTriangles, stackedDisc, strip, wheel } from "../../testing/complexes.ts";
import { faultOfShape } from "../../testing/shapes.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import { barycentricSubdivision } from "../../triangulation/constructions/barycentric-subdivision.ts";
import { nonOrientableSurface, orientableSurface } from "../../triangulation/examples/surfaces.ts";
import { cornersIn, TYPICAL_EDGE } from "../shape.ts";
import { cutToTree } from "./cut.ts";
import { faultyTriangles, meshOf } from "./mesh.ts";
import { polygon } from "./polygon.ts";
import { roundDrawing } from "./round-drawing.ts";

const signedArea = ([first, second, third]) => cross(add(second, first, -1), add(third, first, -1))[2] / 2;
const twiceSubdivided = (surface) => barycentricSubdivision(barycentricSubdivision(surface));
const rimOf = ({ stuck }) => [...stuck.keys()].filter((port) => !stuck[port]);
const endsOf = (shape, port) => cornersIn(shape, 2, Math.floor(port / 3)).toSpliced(port % 3, 1);
const areasOf = (surface, shape) =>
  Array.from({ length: surface.size }, (_, at) => Math.abs(signedArea(cornersIn(shape, 2, at))));
const TYPICAL_AREA = (Math.sqrt(3) / 4) * TYPICAL_EDGE ** 2;

const surfaces = fc.oneof(
  triangulations([2], 40),
  triangulations([2], 8).map((surface) => barycentricSubdivision(surface)),
);

test("any surface lies flat, with the area of as many typical triangles", () => {
  fc.assert(
    fc.property(surfaces, (surface) => {
      const shape = polygon(surface);
      expect(faultOfShape(surface, shape)).toBeNull();
      expect(shape.shortfall).toBeNull();
      const area = areasOf(surface, shape).reduce((sum, part) => sum + part);
      expect(area / (surface.size * TYPICAL_AREA)).toBeCloseTo(1, 1);
      expect(polygon(surface.bare())).toEqual(shape);
    }),
  );
});

test("the sides are the glued edges of the rim, matched corner to corner", () => {
  fc.assert(
    fc.property(surfaces, (surface) => {
      const shape = polygon(surface);
      const glued = rimOf(shape).filter((port) => surface.neighbours[port] >= 0);
      expect(shape.sides.flatMap(({ ports }) => ports).toSorted((first, second) => first - second)).toEqual(
        glued,
      );
      shape.sides.forEach(({ ports, corners }, side) =>
        ports.forEach((port, at) => {
          const [simplex, facet, other] = [Math.floor(port / 3), port % 3, shape.sides[side ^ 1]];
          expect(other.ports[at]).toBe(surface.partnerPort(port));
          for (const end of [at, at + 1]) {
            const place = pointAt(shape.corners, corners[end]);
            const corner = cornersIn(shape, 2, simplex).findIndex((point) => distance(point, place) === 0);
            expect([0, 1, 2].toSpliced(facet, 1)).toContain(corner);
            const across = cornersIn(shape, 2, surface.neighbours[port])[
              surface.image(simplex, facet, corner)
            ];
            expect(pointAt(shape.corners, other.corners[end])).toEqual(across);
          }
        }),
      );
    }),
  );
});

test.each([
  ["A lone triangle", orientableSurface(0, 1), 3],
  ["The torus", orientableSurface(1), 4],
  ["The Klein bottle", nonOrientableSurface(2), 4],
  ["The surface of genus 2", orientableSurface(2), 8],
  ["The surface of genus 20", orientableSurface(20), 80],
])("%s is a regular polygon", (_, surface, count) => {
  const shape = polygon(surface);
  const edges = rimOf(shape).map((port) => endsOf(shape, port));
  expect(edges).toHaveLength(count);
  // A regular n-gon with edge e has area n e² / (4 tan(π / n)), and every other n-gon with those edges has less.
  const length = Math.sqrt((4 * Math.tan(Math.PI / count) * surface.size * TYPICAL_AREA) / count);
  for (const ends of edges) expect(distance(...ends)).toBeCloseTo(length, 9);
  expect(areasOf(surface, shape).reduce((sum, part) => sum + part)).toBeCloseTo(
    surface.size * TYPICAL_AREA,
    9,
  );
  expect(edges.some(([from, to]) => Math.abs(from[1] - to[1]) < 1e-9)).toBe(true);
});

test.each([
  ["sphere", orientableSurface(0), 2],
  ["projective plane", nonOrientableSurface(1), 2],
  ["torus", orientableSurface(1), 4],
  ["surface of genus 2", orientableSurface(2), 8],
  ["surface of genus 3", orientableSurface(3), 12],
])("a subdivided %s has the fewest sides that it can", (_, coarse, sides) => {
  const surface = twiceSubdivided(coarse);
  const shape = polygon(surface);
  expect(faultOfShape(surface, shape)).toBeNull();
  expect(shape.sides).toHaveLength(sides);
  expect(signedArea(cornersIn(shape, 2, 0))).toBeGreaterThan(0);
});

test("a torus of n by n squares is cut along two loops of n edges", () => {
  expect(rimOf(polygon(complexOf(grid(9, 9, (x, y) => (x % 9) + 9 * (y % 9)))))).toHaveLength(36);
});

describe("a disc that is a simplicial complex is shown whole", () => {
  test("if it is stacked at random", () => {
    fc.assert(
      fc.property(randoms, fc.integer({ min: 1, max: 40 }), (random, inner) => {
        const surface = randomlyRelabelled(random, complexOf(stackedDisc(random, inner)));
        const shape = polygon(surface);
        expect(faultOfShape(surface, shape)).toBeNull();
        expect(rimOf(shape)).toHaveLength(3);
      }),
    );
  });

  test.each([
    ["nested triangles", nestedTriangles(150)],
    ["a deep stack", stackedDisc(new Random(1), 400, 3)],
    ["a strip", strip(500)],
    ["a wheel", wheel(500)],
    ["a grid", grid(20, 15, (x, y) => x + 21 * y)],
  ])("with room for each triangle of %s", (_, triangles) => {
    const surface = complexOf(triangles);
    const shape = polygon(surface);
    expect(faultOfShape(surface, shape)).toBeNull();
    expect(shape.sides).toEqual([]);
    expect(Math.min(...areasOf(surface, shape))).toBeGreaterThan(TYPICAL_AREA / 200);
  });
});

test("the polygon of a spanning tree, which is the last resort, has n + 2 edges and no flat triangle", () => {
  const surface = complexOf(nestedTriangles(100));
  const mesh = meshOf(cutToTree(surface));
  expect([mesh.rimCount, mesh.vertexCount]).toEqual([surface.size + 2, surface.size + 2]);
  expect(faultyTriangles(mesh, roundDrawing(mesh, true).places)).toEqual([]);
});

test("the empty triangulation has an empty shape", () => {
  expect(polygon(new TriangulationBuilder(2, 0).build())).toMatchObject({ sides: [], shortfall: null });
});
