import fc from "fast-check";
import { expect, test } from "vitest";
import { isClosed, isValid } from "../algebra/manifold-conditions.ts";
import { ProgressTracker } from "../progress/progress-tracker.ts";
import { triangulations } from "../testing/arbitraries.ts";
import { barycentricSubdivision } from "../triangulation/barycentric-subdivision.ts";
import { dodecahedralSpace } from "../triangulation/examples/dodecahedral.ts";
import {
  ball,
  simplicialSphere,
  sphere,
  sphereBundle,
  torus,
} from "../triangulation/examples/every-dimension.ts";
import { layeredLensSpace } from "../triangulation/examples/layered.ts";
import { fromIsoSig } from "../triangulation/signature-reader.ts";
import { closedSkeleton } from "./closed-skeleton.ts";
import { turaevViro } from "./turaev-viro.ts";

const LEVELS = [
  [3, 1],
  [3, 2],
  [4, 1],
  [5, 1],
  [5, 2],
  [5, 3],
  [6, 5],
  [7, 4],
  [8, 3],
];

function expectValue(triangulation, r, root, expected) {
  const { value, error } = turaevViro(triangulation, r, root);
  expect(error).toBeLessThan(1e-8);
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(error + 1e-14);
}

test.each(LEVELS)(
  "for r = %i and root %i, spheres give 2 sin²θ / r, S² × S¹ gives 1, and the 3-torus (r − 1)²",
  (r, root) => {
    for (const triangulation of [fromIsoSig("bkaagj", 3), sphere(3), simplicialSphere(3)])
      expectValue(triangulation, r, root, (2 * Math.sin((Math.PI * root) / r) ** 2) / r);
    expectValue(sphereBundle(3, false), r, root, 1);
    expectValue(torus(3), r, root, (r - 1) ** 2);
  },
);

test("L(p, 1) gives the squared modulus of its Reshetikhin–Turaev invariant", () => {
  for (const p of [2, 3, 4, 6, 40]) {
    for (const r of [3, 4, 5, 7]) {
      const sum = (wave) =>
        Array.from(
          { length: r },
          (_, n) => (2 / r) * Math.sin((Math.PI * n) / r) ** 2 * wave((Math.PI * p * n * n) / (2 * r)),
        ).reduce((total, term) => total + term);
      expectValue(layeredLensSpace(p, 1), r, 1, sum(Math.cos) ** 2 + sum(Math.sin) ** 2);
    }
  }
});

test("subdividing changes nothing, also where keys take several words", () => {
  const lens = layeredLensSpace(8, 3);
  expectValue(barycentricSubdivision(lens), 3, 1, turaevViro(lens, 3).value);
  expectValue(
    barycentricSubdivision(layeredLensSpace(4, 1)),
    5,
    1,
    turaevViro(layeredLensSpace(4, 1), 5).value,
  );
});

test("the invariant applies exactly to valid closed triangulations", () => {
  fc.assert(
    fc.property(triangulations([3], 3), (triangulation) => {
      expect(closedSkeleton(triangulation) !== null).toBe(isValid(triangulation) && isClosed(triangulation));
    }),
    { numRuns: 1000 },
  );
  expect(() => turaevViro(ball(3), 5)).toThrow(/closed/);
  expect(() => turaevViro(sphere(3), 6, 2)).toThrow(/no factor in common with 6/);
});

test("a table that would not fit is refused beforehand, and a long sum can be cancelled", () => {
  expect(() => turaevViro(dodecahedralSpace(3), 60)).toThrow(
    /has width \d+, at which .* would not fit in memory/,
  );
  const progress = new ProgressTracker();
  progress.cancel();
  expect(() => turaevViro(torus(3), 5, 1, progress)).toThrow("Cancelled");
});
