import { expect, test } from "vitest";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { TriangulationBuilder } from "../../engine/triangulation/builder.ts";
import { edit } from "./operations.ts";

test("subdividing keeps the invariants of a valid triangulation, but not of one with a reversed edge", async () => {
  const subdivided = [
    [0, 1, 3, 2],
    [1, 0, 3, 2],
  ].map((gluing) =>
    edit(
      new TriangulationBuilder(3, 1).join(0, 3, 0, gluing).build(),
      { name: "subdivide", parameters: {} },
      new ProgressTracker(),
    ),
  );
  expect((await Promise.all(subdivided)).map(({ keepsInvariants }) => keepsInvariants)).toEqual([
    true,
    false,
  ]);
});
