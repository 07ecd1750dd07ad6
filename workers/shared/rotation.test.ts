import fc from "fast-check";
import { expect, test } from "vitest";
import { distance } from "../../engine/maths/point.ts";
import { referenceCorners } from "./geometry.ts";
import { angleOf, bestIsometry, bestRotation, multipleOf, rotated } from "./rotation.ts";

const aboutZ =
  (angle) =>
  ([x, y, z]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), z];
const angles = fc.double({ min: 0, max: Math.PI, noNaN: true });
const solid = [
  [2, 0, 0.3],
  [-1, 1, 0],
  [-1, -0.5, 0.6],
  [0, -0.5, -0.9],
];

test("a turn about an axis is recovered, up to a half turn, and so is half of it", () => {
  fc.assert(
    fc.property(angles, (angle) => {
      const rotation = bestRotation(solid, solid.map(aboutZ(angle)));
      expect(angleOf(rotation)).toBeCloseTo(angle, 5);
      const half = multipleOf(rotation, 0.5);
      expect(distance(rotated(rotated(solid[0], half), half), aboutZ(angle)(solid[0]))).toBeLessThan(1e-5);
    }),
  );
});

test("a mirror image is matched by a reflection, and a triangle even if it is turned over", () => {
  fc.assert(
    fc.property(angles, fc.constantFrom(solid, referenceCorners(2), referenceCorners(3)), (angle, points) => {
      const images = points.map(([x, y, z]) => aboutZ(angle)([-x, y, z]));
      const map = bestIsometry(points, images);
      points.forEach((point, at) => expect(distance(map(point), images[at])).toBeLessThan(1e-6));
    }),
  );
});
