import fc from "fast-check";
import { expect, test } from "vitest";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { TYPICAL_EDGE } from "../../engine/shapes/shape.ts";
import { triangulations } from "../../engine/testing/arbitraries.ts";
import { faultOfShape } from "../../engine/testing/shapes.ts";
import { barycentricSubdivision } from "../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { unjoin } from "../../engine/triangulation/edit.ts";
import { fromIsoSig } from "../../engine/triangulation/signatures/signature-reader.ts";
import { settledSolid, stageModel } from "./stage-model.ts";

const modelOf = (triangulation, memory = null) => stageModel(triangulation, memory, new ProgressTracker());

test("once turned and set in rows, the first shape and the settled one are still true", () => {
  fc.assert(
    fc.property(triangulations([2, 3], 8), (triangulation) => {
      const first = modelOf(triangulation);
      const settled = settledSolid(triangulation, { first, isEdit: false }, new ProgressTracker());
      expect(faultOfShape(triangulation, first.shape)).toBeNull();
      expect(faultOfShape(triangulation, settled.shape)).toBeNull();
      expect(first.graph.every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test("an edit leaves the solid, the nodes of a large graph and the marks of the other gluings where they were", () => {
  const large = barycentricSubdivision(fromIsoSig("fvPQcdecedekrsnrs", 3));
  const before = modelOf(large);
  const port = before.shape.stuck.indexOf(0);
  const after = modelOf(unjoin(large, port >> 2, port & 3).triangulation, { ...before, pinned: [] });
  expect(after.graph).toEqual(before.graph);
  // The solid may relax a little further, but by less than can be seen.
  const moves = after.shape.corners.map((value, at) => Math.abs(value - before.shape.corners[at]));
  expect(Math.max(...moves)).toBeLessThan(TYPICAL_EDGE / 50);
  expect(after.shape.stuck).toEqual(before.shape.stuck);
  expect(after.pairs.filter((pair, port) => pair !== before.pairs[port])).toEqual(Int32Array.of(-1, -1));
});
