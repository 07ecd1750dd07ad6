import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../engine/operations/run.ts";
import { triangulations } from "../../engine/testing/arbitraries.ts";
import { barycentricSubdivision } from "../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { isConnected } from "../../engine/triangulation/components.ts";
import { disjointUnion } from "../../engine/triangulation/constructions/disjoint-union.ts";
import { facetAt } from "../../engine/triangulation/dual-graph.ts";
import { classic } from "../../engine/triangulation/examples/classics.ts";
import { embeddingsOf } from "../../engine/triangulation/skeleton/face-table.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import { spellFactors } from "../../engine/notation/group-name.ts";
import { firstHomology } from "../../engine/algebra/first-homology.ts";
import { abelianisation } from "../../engine/algebra/presentation/presentation.ts";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { describeGroup } from "./group.ts";

const groupReport = (triangulation) => describeGroup(triangulation, null, new ProgressTracker());

test.each([
  ["poincare", {}, "Non-abelian of order 120"],
  ["poincareDodecahedron", {}, "Non-abelian of order 120"],
  ["layeredLoop", { length: 3, twisted: true }, "Non-abelian of order 12"],
  ["lens", { p: 420196140727489673n, q: 259695496911122585n }, "Z_420196140727489673"],
  ["threeTorus", {}, "3 Z"],
  ["torus", { dimension: 5 }, "5 Z"],
  ["rp3SumRp3", {}, "FreeProduct( Z_2, Z_2 )"],
  ["rp2xS1", {}, "Z + Z_2"],
  ["handlebody", { genus: 4 }, "Free(4)"],
  ["trefoil", {}, "(2,3) torus knot group"],
  ["nonOrientableSurface", { genus: 3 }, "Non-orientable surface group of genus 3"],
  ["s2xS2", {}, "0"],
  ["rp4", {}, "Z_2"],
  ["figureEight", {}, null],
])("the group of %s", async (name, values, expected) => {
  const { factors } = await groupReport(await run(name, null, values ?? {}));
  expect(factors && spellFactors(factors)).toBe(expected);
});

test("thousands of tetrahedra come down to two generators", async () => {
  const { simplified, factors } = await groupReport(
    barycentricSubdivision(barycentricSubdivision(classic("poincare"))),
  );
  expect([simplified.generators, spellFactors(factors)]).toEqual([2, "Non-abelian of order 120"]);
});

test("a relation's generators lie around its face, and a simplified generator's ports form a loop", async () => {
  await fc.assert(
    fc.asyncProperty(triangulations().filter(isConnected), async (triangulation) => {
      const { raw, simplified } = await groupReport(triangulation);
      expect(abelianisation(simplified)).toEqual(firstHomology(triangulation));
      const leaves = (port) => facetAt(triangulation, port).simplex;
      raw.relations.forEach((word, relation) => {
        const around = embeddingsOf(facesOf(triangulation, triangulation.dimension - 2), raw.faces[relation]);
        for (const [generator] of word)
          expect(around.map(({ simplex }) => simplex)).toContain(leaves(raw.ports[generator]));
      });
      for (const ports of simplified.ports) {
        expect(leaves(ports[0])).toBe(0);
        expect(new Set(ports.map(leaves))).toEqual(
          new Set(ports.map((port) => triangulation.neighbours[port])),
        );
      }
    }),
  );
});

test("a disconnected triangulation has no one group", async () => {
  await expect(groupReport(disjointUnion(classic("weeks"), classic("weeks")))).rejects.toThrow(
    "needs a connected",
  );
});
