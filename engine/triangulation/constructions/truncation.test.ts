import fc from "fast-check";
import { expect, test } from "vitest";
import { firstHomology } from "../../algebra/first-homology.ts";
import { idealToFinite } from "../../topology/ideal-to-finite.ts";
import { isIdeal, isValid } from "../../topology/manifold-conditions.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { validate } from "../../testing/validate.ts";
import { TriangulationBuilder } from "../builder.ts";
import { isOriented } from "../components.ts";
import { disjointUnion } from "./disjoint-union.ts";
import { REMOVED } from "../edit.ts";
import { classic } from "../examples/classics.ts";
import { buildBoundary, realBoundaryComponents } from "../skeleton/real-boundary.ts";
import { isoSig } from "../signatures/signature.ts";
import { surveyFaces } from "../skeleton/skeleton.ts";
import { faceLink } from "../skeleton/face-link.ts";

test.each(["figureEight", "gieseking", "cappellShaneson"])("the link of %s becomes its boundary", (name) => {
  const ideal = classic(name);
  const finite = validate(idealToFinite(ideal).triangulation);
  const boundaries = realBoundaryComponents(finite).map(
    (ports) => buildBoundary(finite, ports).triangulation,
  );
  expect(boundaries.map((boundary) => isoSig(boundary))).toEqual([
    isoSig(faceLink(ideal, 0, 0).triangulation),
  ]);
  expect(isOriented(finite)).toBe(isOriented(ideal));
  expect(firstHomology(finite)).toEqual({ rank: 1, torsion: [] });
});

test("truncating leaves a compact 3-manifold with the same homology, unless an edge is reversed", () => {
  fc.assert(
    fc.property(triangulations([3]), (source) => {
      const finite = validate(idealToFinite(source).triangulation);
      if (isOriented(source)) expect(isOriented(finite)).toBe(true);
      if (surveyFaces(source)[1].selfIdentified >= 0) return;
      expect([isValid(finite), isIdeal(finite)]).toEqual([true, false]);
      expect(firstHomology(finite)).toEqual(firstHomology(source));
    }),
  );
});

test("simplices away from the cusps are kept with their locks, and locked ones at a cusp are not cut", () => {
  const loose = new TriangulationBuilder(3, 1).setLockMask(0, 16).build();
  const { triangulation, destinations } = idealToFinite(disjointUnion(classic("gieseking"), loose));
  expect([...destinations]).toEqual([REMOVED, triangulation.size - 1]);
  expect(triangulation.isSimplexLocked(destinations[1])).toBe(true);
  const locked = TriangulationBuilder.from(classic("gieseking")).setLockMask(0, 16).build();
  expect(() => idealToFinite(locked)).toThrow("Tetrahedron 0 is locked.");
});
