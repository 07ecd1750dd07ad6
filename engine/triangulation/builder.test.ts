import { expect, test } from "vitest";
import { TriangulationBuilder } from "./builder.ts";
import { BOUNDARY } from "./triangulation.ts";

test("what was built stays as it was, whatever the builder does next", () => {
  const builder = new TriangulationBuilder(2, 2);
  const loose = builder.build();
  const glued = builder.join(0, 0, 1, [0, 1, 2]).build();
  const freed = builder.unjoin(1, 0).build();
  builder.insert(glued);
  builder.join(0, 0, 2, [1, 0, 2]);
  expect([loose, glued, freed].map((built) => [built.size, built.neighbour(0, 0)])).toEqual([
    [2, BOUNDARY],
    [2, 1],
    [2, BOUNDARY],
  ]);
});
