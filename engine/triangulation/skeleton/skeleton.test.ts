import fc from "fast-check";
import { expect, test } from "vitest";
import { factorial, identity, spell } from "../../maths/permutation.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { validate } from "../../testing/validate.ts";
import { TriangulationBuilder } from "../builder.ts";
import { componentsOf, isOrientable, isOriented } from "../components.ts";
import { adjacentSimplices, dualEdges, incidentEdges, inMaximalForest } from "../dual-graph.ts";
import { faceLink } from "./face-link.ts";
import { faceNumbering, maskOf, verticesOf } from "./face-numbering.ts";
import { degrees, embeddingAt, embeddingsOf, isSelfIdentified, slotAt } from "./face-table.ts";
import { buildBoundary, realBoundaryComponents } from "./real-boundary.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import { eulerCharacteristic, facesOf, fVector, subface } from "./skeleton.ts";
import { classifySurface, surfaceName } from "./surface.ts";
import { vertexLinks } from "./vertex-links.ts";

const figureEight = fromIsoSig("cPcbbbiht", 3);
const choose = (n, k) => factorial(n) / factorial(k) / factorial(n - k);

test("faces of a simplex are numbered as in Regina", () => {
  const spelled = (dimension, faceDimension) =>
    faceNumbering(dimension, faceDimension).masks.map((mask) => spell(verticesOf(mask)));
  expect(spelled(3, 1)).toEqual(["01", "02", "03", "12", "13", "23"]);
  expect(spelled(4, 2)).toEqual(["234", "134", "124", "123", "034", "024", "023", "014", "013", "012"]);
});

test.each(identity(14).map((at) => at + 2))(
  "two %i-simplices glued along their boundaries are a sphere",
  (dimension) => {
    const builder = new TriangulationBuilder(dimension, 2);
    for (let facet = 0; facet <= dimension; facet++) builder.join(0, facet, 1, identity(dimension + 1));
    const sphere = builder.build();
    expect(fVector(sphere)).toEqual([...identity(dimension).map((at) => choose(dimension + 1, at + 1)), 2]);
    expect([eulerCharacteristic(sphere), isOrientable(sphere)]).toEqual([dimension % 2 ? 0 : 2, true]);
  },
);

test("the figure-eight complement has Regina's embeddings, in order around each edge", () => {
  const edges = facesOf(figureEight, 1);
  expect(degrees(edges)).toEqual([6, 6]);
  const spelled = embeddingsOf(edges, 0).map(({ simplex, mapping }) => `${simplex} ${spell(mapping)}`);
  expect(spelled).toEqual(["0 0123", "1 1023", "0 0231", "1 3201", "0 3210", "1 3012"]);
  expect(vertexLinks(figureEight)).toEqual([{ type: "torus", euler: 0, orientable: true, closed: true }]);
});

test("the Gieseking manifold is non-orientable, with a Klein bottle cusp", () => {
  const gieseking = fromIsoSig("bkaaid", 3);
  expect([isOrientable(gieseking), vertexLinks(gieseking)[0].type]).toEqual([false, "klein-bottle"]);
});

test("a face's mappings agree across every gluing, unless it is glued to itself with a twist", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4, 6, 9], 3), fc.nat(), (triangulation, choice) => {
      const corners = 1 + (choice % triangulation.dimension);
      const table = facesOf(triangulation, corners - 1);
      const disagreements = Array.from(table.faceAt).flatMap((face, slot) => {
        const { simplex, mapping } = embeddingAt(table, slot);
        return mapping.slice(corners).filter((facet) => {
          const neighbour = triangulation.neighbour(simplex, facet);
          if (neighbour < 0) return false;
          const images = mapping
            .slice(0, corners)
            .map((vertex) => triangulation.image(simplex, facet, vertex));
          const other = slotAt(table, neighbour, maskOf(images));
          const matches = embeddingAt(table, other).mapping.slice(0, corners).join() === images.join();
          return table.faceAt[other] !== face || !(matches || isSelfIdentified(table, face));
        });
      });
      expect(disagreements).toEqual([]);
    }),
  );
});

test("the ends of a tetrahedron's edges are its vertices", () => {
  const single = new TriangulationBuilder(3, 1).build();
  const ends = identity(6).map((edge) =>
    [0, 1].map((end) => subface(facesOf(single, 1), edge, facesOf(single, 0), end).face).join(""),
  );
  expect(ends).toEqual(["01", "02", "03", "12", "13", "23"]);
});

test("a vertex link that is built is the surface that was counted", () => {
  fc.assert(
    fc.property(triangulations([3]), (triangulation) => {
      vertexLinks(triangulation).forEach(({ euler, orientable, closed }, vertex) => {
        const { triangulation: link, inclusion } = faceLink(triangulation, 0, vertex);
        expect([
          eulerCharacteristic(validate(link)),
          isOrientable(link),
          !link.neighbours.includes(-1),
        ]).toEqual([euler, orientable, closed]);
        expect(
          inclusion.every(
            ({ simplex, vertices }) => facesOf(triangulation, 0).faceAt[4 * simplex + vertices[3]] === vertex,
          ),
        ).toBe(true);
      });
    }),
  );
});

test("the boundary of a solid torus is a torus, and that of a tetrahedron a sphere", () => {
  const names = ["bGaj", "baa"].map((signature) => {
    const bounded = fromIsoSig(signature, 3);
    return surfaceName(
      classifySurface(buildBoundary(bounded, realBoundaryComponents(bounded)[0]).triangulation)[0],
    );
  });
  expect(names).toEqual(["torus", "sphere"]);
});

test("a triangle folded in two ways is a disc or a Möbius band", () => {
  const names = [
    [0, 2, 1],
    [1, 2, 0],
  ].map((gluing) =>
    surfaceName(classifySurface(new TriangulationBuilder(2, 1).join(0, 1, 0, gluing).build())[0]),
  );
  expect(names).toEqual(["disc", "Möbius band"]);
});

test("the maximal forest spans each component, and each dual edge is incident twice", () => {
  fc.assert(
    fc.property(triangulations(), (triangulation) => {
      const edges = dualEdges(triangulation);
      const forest = edges.filter(({ source }) =>
        inMaximalForest(triangulation, source.simplex, source.facet),
      );
      expect(forest.length).toBe(triangulation.size - componentsOf(triangulation).count);
      expect(
        identity(triangulation.size).flatMap((simplex) => incidentEdges(triangulation, simplex)).length,
      ).toBe(2 * edges.length);
    }),
  );
  expect(adjacentSimplices(figureEight, 0)).toEqual([1, 1, 1, 1]);
  expect(incidentEdges(figureEight, 0).map(({ source }) => source.facet)).toEqual([0, 1, 2, 3]);
});

test("boundary facets are numbered as in Regina, so the boundary of an oriented simplex is oriented", () => {
  const tetrahedron = new TriangulationBuilder(3, 1).build();
  const mappings = [0, 1, 2, 3].map((facet) => embeddingAt(facesOf(tetrahedron, 2), facet).mapping.join(""));
  expect(mappings).toEqual(["1320", "0231", "0312", "0123"]);
  expect(isOriented(buildBoundary(tetrahedron, [0, 1, 2, 3]).triangulation)).toBe(true);
});
