import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulations } from "../testing/arbitraries.ts";
import { presentedGroup } from "./abelian-group.ts";
import { collapsedRelations } from "./collapsed-relations.ts";
import { ridgeRelations } from "./dual-complex.ts";

test("collapsing keeps the homology of the dual 2-skeleton, whether or not the gluings are valid", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4, 5], 8), (triangulation) => {
      expect(presentedGroup(collapsedRelations(triangulation))).toEqual(
        presentedGroup(ridgeRelations(triangulation)),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});
