import fc from "fast-check";
import { expect, test } from "vitest";
import { isClosed, isValid } from "../../topology/manifold-conditions.ts";
import { ProgressTracker } from "../../progress/progress-tracker.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { barycentricSubdivision } from "../../triangulation/constructions/barycentric-subdivision.ts";
import { dodecahedralSpace } from "../../triangulation/examples/dodecahedral.ts";
import {
  ball,
  simplicialSphere,
  sphere,
  sphereBundle,
  torus,
} from "../../triangulation/examples/every-dimension.ts";
import { layeredLensSpace } from "../../triangulation/examples/layered.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { pairingGraph } from "../../treewidth/graph.ts";
import { closedSkeleton } from "../../triangulation/skeleton/closed-skeleton.ts";
import { quantumWeights } from "./quantum-weights.ts";
import { StateSum } from "./state-sum.ts";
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

/** The expected values are worked out in doubles, so they are allowed a little error of their own. */
function expectValue(triangulation, r, root, expected) {
  const { value, digits } = turaevViro(triangulation, r, root);
  expect(digits).toBeGreaterThanOrEqual(10);
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(
    (5 * 10 ** -digits + 1e-13) * Math.abs(expected) + 1e-25,
  );
}

const ofSphere = (r, root) => (2 * Math.sin((Math.PI * root) / r) ** 2) / r;
const copies = (signature, count) => fromIsoSig(signature.repeat(count), 3);

test.each(LEVELS)(
  "for r = %i and root %i, spheres give 2 sin²θ / r, S² × S¹ gives 1, and the 3-torus (r − 1)²",
  (r, root) => {
    for (const triangulation of [fromIsoSig("bkaagj", 3), sphere(3), simplicialSphere(3)])
      expectValue(triangulation, r, root, ofSphere(r, root));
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

test("cancellation costs no digits, at any root", () => {
  for (const root of [1, 2, 4, 7, 8, 11, 13, 14, 29])
    expectValue(fromIsoSig("gLLAQbcedeffajdfqff", 3), 15, root, ofSphere(15, root));
  for (const [r, root] of [
    [55, 2],
    [101, 50],
    [64, 31],
  ])
    expectValue(fromIsoSig("bkaagj", 3), r, root, ofSphere(r, root));
  expectValue(sphereBundle(3, true), 23, 2, 1);
  // This is Regina's exact value, evaluated to 90 digits.
  const { value, digits } = turaevViro(fromIsoSig("hLAMzkbcbdefgghhwqxxqw", 3), 15, 2);
  expect(value).toBe(Number((0.263753013431174).toPrecision(digits)));
});

test("a long chain, whose bound in doubles is useless, has the invariant of L(p mod 4r, 1)", () => {
  for (const root of [1, 2, 3]) expectValue(layeredLensSpace(28 * 10 + 1, 1), 7, root, ofSphere(7, root));
});

test.each([
  [2, 1, 7, 1],
  [5, 2, 5, 2],
  [7, 2, 7, 2],
  [8, 1, 4, 1],
  [12, 1, 6, 5],
  [16, 3, 8, 1],
  [9, 2, 9, 4],
])("L(%i, %i) has exactly 0 for r = %i and root %i, as Regina's exact sum shows", (p, q, r, root) => {
  expect(turaevViro(layeredLensSpace(p, q), r, root)).toEqual({ value: 0, digits: Infinity });
});

test("a tiny value is not taken for 0, and one past the range of doubles is refused", () => {
  const { value } = turaevViro(copies("bkaagj", 100), 15, 2);
  expect(value / ofSphere(15, 2) ** 100).toBeCloseTo(1, 9);
  expect(() => turaevViro(copies("bkaagj", 200), 15, 2)).toThrow(/about 10\^-331 in size/);
});

test("the sum does not change on subdividing, where keys take several words", () => {
  const [lens, weights] = [layeredLensSpace(4, 1), quantumWeights(5, 1)];
  const [plain, subdivided] = [lens, barycentricSubdivision(lens)].map((each) => {
    const skeleton = closedSkeleton(each);
    const { value } = new StateSum(pairingGraph(each), skeleton, weights).inDoubles(weights);
    return value * weights.vertexWeight.value ** skeleton.vertexCount;
  });
  expect(subdivided).toBeCloseTo(plain, 10);
});

test("a triangulation too wide as it stands is simplified first", () => {
  expectValue(barycentricSubdivision(barycentricSubdivision(sphere(3))), 21, 2, ofSphere(21, 2));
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
