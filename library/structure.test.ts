/** Blocks, lens spaces, links and boundaries, as they lie in a triangulation. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { allPermutations } from "../engine/maths/permutation.ts";
import { randoms, triangulations } from "../engine/testing/arbitraries.ts";
import * as facetry from "./index.ts";
import { Triangulation } from "./triangulation.ts";

const { blockAt, buildFromBlocks, construct, relabel, relabelBlock, skeleton } = facetry;

const built = buildFromBlocks([
  { block: { kind: "cube" } },
  { block: { kind: "solid-torus", alpha: 7, beta: 3 }, on: { block: 0, annulus: 0 } },
  { block: { kind: "prism" }, on: { block: 0, annulus: 1 } },
  { block: { kind: "layering" }, on: { block: 0, annulus: 2 } },
  { block: { kind: "reflector", length: 2, twisted: true }, on: { block: 2, annulus: 1 } },
  { block: { kind: "solid-torus", alpha: 1, beta: 1 }, on: { block: 0, annulus: 3 } },
]);

test("the image of a block is the block at the image of its first annulus", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const simplices = random.shuffled([...Array(built.triangulation.size).keys()]);
      const isomorphism = { simplices, vertices: simplices.map(() => random.shuffled([0, 1, 2, 3])) };
      const image = relabel(built.triangulation, isomorphism);
      for (const block of built.region.blocks) {
        const carried = relabelBlock(block, isomorphism);
        expect(blockAt(image, carried.annuli[0], { kind: block.kind })).toEqual(carried);
      }
    }),
    { numRuns: 10 },
  );
});

test("a block is not found if it is of another kind, has a tetrahedron to avoid, or has other fibres", () => {
  const { annuli, tetrahedra } = built.region.blocks[0];
  const sideways = annuli[0].map(({ tetrahedron, roles: [a, b, c, d] }) => ({
    tetrahedron,
    roles: [b, c, a, d],
  }));
  expect(blockAt(built.triangulation, annuli[0]).name).toBe("Cube");
  expect(blockAt(built.triangulation, annuli[0], { kind: "prism" })).toBeNull();
  expect(blockAt(built.triangulation, annuli[0], { avoid: tetrahedra.slice(-1) })).toBeNull();
  expect(blockAt(built.triangulation, sideways)).toBeNull();
});

test("the boundary of LST(3,4,7) is a block with any edge as its fibre, whose weight is then α", async () => {
  const torus = await construct("layeredSolidTorus", { a: 3, b: 4 });
  const [{ facets }] = skeleton(torus).boundaryComponents();
  const [lefts, rights] = facets.map(({ simplex, facet }) =>
    allPermutations(4)
      .filter((roles) => roles[3] === facet)
      .map((roles) => ({ tetrahedron: simplex, roles })),
  );
  const blocks = lefts.flatMap((left) =>
    rights.flatMap((right) => blockAt(torus, [left, right], { kind: "solid-torus" }) ?? []),
  );
  expect(blocks.map(({ fibre }) => Number(fibre.alpha)).toSorted((x, y) => x - y)).toEqual([
    3, 3, 4, 4, 7, 7,
  ]);
  expect(new Set(blocks.map(({ name }) => name))).toEqual(new Set(["LST(3, 4, 7)"]));
});

test("a lens space is read from the end that Regina reads it from", () => {
  // prettier-ignore
  const gluings = [
    [0, 0, 2, [2, 3, 1, 0]], [0, 1, 3, [0, 2, 3, 1]], [0, 2, 3, [3, 1, 0, 2]], [0, 3, 2, [1, 0, 2, 3]],
    [1, 0, 1, [1, 3, 0, 2]], [1, 2, 3, [2, 3, 1, 0]], [1, 3, 3, [1, 0, 2, 3]], [2, 0, 2, [1, 3, 0, 2]],
  ];
  const { parts, closure } = facetry.recognise(facetry.fromGluings(3, 4, gluings));
  expect([parts[0].tetrahedra[0], parts[0].name, closure.edge]).toEqual([2, "LST(2,7,9)", 1]);
});

test("simplex i of a link or a boundary is parallel to embedding i or facet i, vertex for vertex", () => {
  fc.assert(
    fc.property(triangulations([3, 4], 4), (value) => {
      const parts = skeleton(new Triangulation(value));
      const parallelTo = (simplex, facet) => ({
        simplex,
        vertices: [...parts.faceAt(simplex, value.dimension - 1, facet).vertices, facet],
      });
      for (const vertex of parts.faces(0))
        expect(vertex.link().inclusion).toEqual(
          vertex.embeddings.map(({ simplex, number }) => parallelTo(simplex, number)),
        );
      for (const { facets, build } of parts.boundaryComponents().filter(({ kind }) => kind === "real"))
        expect(build().inclusion).toEqual(facets.map(({ simplex, facet }) => parallelTo(simplex, facet)));
    }),
    { numRuns: 30 },
  );
});
