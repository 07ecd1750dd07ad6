import fc from "fast-check";
import { expect, test } from "vitest";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { triangulations } from "../../engine/testing/arbitraries.ts";
import { barycentricSubdivision } from "../../engine/triangulation/constructions/barycentric-subdivision.ts";
import { componentsOf } from "../../engine/triangulation/components.ts";
import { dualEdges, portOf } from "../../engine/triangulation/dual-graph.ts";
import { unjoin } from "../../engine/triangulation/edit.ts";
import { facetVertices } from "../../engine/triangulation/facet-names.ts";
import { fromIsoSig } from "../../engine/triangulation/signatures/signature-reader.ts";
import { add, distance, pointAt } from "../../engine/maths/point.ts";
import { stageModel } from "./stage-model.ts";

const modelOf = (triangulation, memory = null) => stageModel(triangulation, memory, new ProgressTracker());

test("when unfolded, simplices are regular and meet corner to corner along a spanning forest", () => {
  fc.assert(
    fc.property(triangulations([2, 3], 8), (triangulation) => {
      const { dimension, size } = triangulation;
      const { centres, offsets, stuck, graph } = modelOf(triangulation);
      const corner = (simplex, vertex) =>
        add(pointAt(centres.unfolded, simplex), pointAt(offsets, simplex * (dimension + 1) + vertex));
      const forest = dualEdges(triangulation).filter(({ source }) => stuck[portOf(triangulation, source)]);
      expect(forest.length).toBe(size - componentsOf(triangulation).count);
      for (const { source, target } of forest) {
        for (const vertex of facetVertices(dimension, source.facet)) {
          const image = triangulation.image(source.simplex, source.facet, vertex);
          expect(distance(corner(source.simplex, vertex), corner(target.simplex, image))).toBeLessThan(1e-4);
          expect(distance(corner(target.simplex, image), corner(target.simplex, target.facet))).toBeCloseTo(
            Math.sqrt(2 + 2 / dimension),
            3,
          );
        }
      }
      expect(graph.every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test("an edit leaves the nodes of a large graph, and the marks of the other gluings, where they were", () => {
  const large = barycentricSubdivision(fromIsoSig("fvPQcdecedekrsnrs", 3));
  const before = modelOf(large);
  const after = modelOf(unjoin(large, 7, 1).triangulation, { ...before, pinned: [] });
  expect(after.graph).toEqual(before.graph);
  expect(after.pairs.filter((pair, port) => pair !== before.pairs[port])).toEqual(Int32Array.of(-1, -1));
});
