import fc from "fast-check";
import { expect, test } from "vitest";
import { surfaceOf, triangulationOf } from "../../../engine/mapping-class/from-triangulation.ts";
import { standardSurface } from "../../../engine/mapping-class/standard-surfaces.ts";
import { edgeOf, trianglesOf } from "../../../engine/mapping-class/surface.ts";
import { add, between, cross, distance, withLength } from "../../../engine/maths/point.ts";
import { polygon } from "../../../engine/shapes/polygon/polygon.ts";
import { randomlyRelabelled, randoms } from "../../../engine/testing/arbitraries.ts";
import { coursesOf, placeSides } from "./strands.ts";

const SAMPLES = 12;
const turn = (first, second, third) => cross(add(second, first, -1), add(third, first, -1))[2];
const onCurve = (points, share) =>
  points.length === 1
    ? points[0]
    : onCurve(
        points.slice(1).map((point, at) => between(points[at], point, share)),
        share,
      );
const sampled = (curve) => Array.from({ length: SAMPLES + 1 }, (_, at) => onCurve(curve, at / SAMPLES));
const straddles = ([from, to], [first, second]) => turn(from, to, first) * turn(from, to, second) < -1e-18;
const segmentsOf = (curve) =>
  sampled(curve)
    .slice(1)
    .map((point, at) => [onCurve(curve, at / SAMPLES), point]);

/** Weights are a lamination if, in each triangle, their sum is even or one of them is at least the other two. */
function randomWeights(random, surface) {
  for (;;) {
    const weights = Array.from(
      { length: surface.next.length / 2 },
      () => 2 * random.below(4) + Number(random.below(8) === 0),
    );
    const fits = (triangle) => {
      const [x, y, z] = triangle.map((side) => weights[edgeOf(side)]);
      return (x + y + z) % 2 === 0 || 2 * Math.max(x, y, z) >= x + y + z;
    };
    if (trianglesOf(surface).every(fits)) return weights.map(BigInt);
  }
}

const drawings = fc
  .tuple(randoms, fc.constantFrom([1, 1], [0, 5], [2, 1], [2, 3]))
  .map(([random, [genus, punctures]]) => {
    const triangulation = randomlyRelabelled(
      random,
      triangulationOf(standardSurface(genus, punctures).surface).triangulation,
    );
    const ported = surfaceOf(triangulation);
    const sides = placeSides(ported, polygon(triangulation));
    const weights = randomWeights(random, ported.surface);
    return { ...ported, sides, weights, courses: coursesOf(ported.surface, sides, weights) };
  });

test("strands stay inside their triangles, and never cross", () => {
  fc.assert(
    fc.property(drawings, ({ surface, sides, courses }) => {
      for (const triangle of trianglesOf(surface)) {
        const curves = courses
          .filter(({ side }) => triangle.includes(side))
          .map(({ curves: [curve] }) => curve);
        const isInside = (point) =>
          triangle.every((side) => turn(sides[side].from, sides[side].to, point) > -1e-9);
        expect(curves.flatMap(sampled).every(isInside)).toBe(true);
        const segments = curves.flatMap(segmentsOf);
        expect(
          segments.some((first) =>
            segments.some((second) => straddles(first, second) && straddles(second, first)),
          ),
        ).toBe(false);
      }
    }),
    { numRuns: 25 },
  );
});

test("across a gluing that is made, each strand goes on from the same point in the same direction", () => {
  fc.assert(
    fc.property(drawings, ({ sides, weights, courses }) => {
      const ends = courses.flatMap(({ curves: [curve] }) => [curve, curve.toReversed()]);
      sides.forEach(({ from, to, stuck }, side) => {
        const weight = Number(weights[edgeOf(side)]);
        for (let strand = 1; stuck && strand <= weight; strand++) {
          const meeting = ends.filter(
            ([end]) => distance(end, between(from, to, strand / (weight + 1))) < 1e-9,
          );
          const ways = meeting.map(([end, handle]) => withLength(add(handle, end, -1), 1));
          expect(ways).toHaveLength(2);
          expect(Math.hypot(...add(...ways))).toBeCloseTo(0);
        }
      });
    }),
    { numRuns: 25 },
  );
});
