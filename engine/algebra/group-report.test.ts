import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../operations/run.ts";
import { triangulations } from "../testing/arbitraries.ts";
import { barycentricSubdivision } from "../triangulation/constructions/barycentric-subdivision.ts";
import { isConnected } from "../triangulation/components.ts";
import { disjointUnion } from "../triangulation/constructions/disjoint-union.ts";
import { facetAt } from "../triangulation/dual-graph.ts";
import { classic } from "../triangulation/examples/classics.ts";
import { embeddingsOf } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { spellFactors } from "../notation/group-name.ts";
import { firstHomology } from "./first-homology.ts";
import { groupReport } from "./group-report.ts";
import { abelianisation } from "./presentation/presentation.ts";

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
  const { factors } = groupReport(await run(name, null, values ?? {}));
  expect(factors && spellFactors(factors)).toBe(expected);
});

test("thousands of tetrahedra come down to two generators", () => {
  const { simplified, factors } = groupReport(
    barycentricSubdivision(barycentricSubdivision(classic("poincare"))),
  );
  expect([simplified.generators, spellFactors(factors)]).toEqual([2, "Non-abelian of order 120"]);
});

test("a relation's generators lie around its face, and a simplified generator's ports form a loop", () => {
  fc.assert(
    fc.property(triangulations().filter(isConnected), (triangulation) => {
      const { raw, simplified } = groupReport(triangulation);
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

test("a disconnected triangulation has no one group", () => {
  expect(() => groupReport(disjointUnion(classic("weeks"), classic("weeks")))).toThrow("needs a connected");
});
