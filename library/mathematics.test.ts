/** What the library works out itself, beyond passing a call on. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { randoms, triangulations } from "../engine/testing/arbitraries.ts";
import * as facetry from "./index.ts";
import { Triangulation } from "./triangulation.ts";

const { buildFromBlocks, compute, construct, edit, namedManifold, skeleton } = facetry;

test("an answer can be changed without spoiling the next", async () => {
  const sum = await construct("rp3SumRp3");
  (await compute(sum, "summands")).pop();
  expect(await compute(sum, "summands")).toEqual(["Z_2", "Z_2"]);
});

async function withNotes(subject, property) {
  const notes = [];
  return [await compute(subject, property, { onNote: (note) => notes.push(note) }), ...notes];
}

test("onNote hears why an answer is null, each time that it is asked for", async () => {
  const trefoil = await construct("trefoil");
  for (const subject of [trefoil, trefoil, facetry.fromLinkCode("dabcabcv-")])
    expect(await withNotes(subject, "volume")).toEqual([
      null,
      expect.stringContaining("No hyperbolic structure"),
    ]);
});

test("onNote hears what an answer leaves out, and nothing about a plain one", async () => {
  // The third string of this braid closes up to a circle without crossings.
  const [, note] = await withNotes(facetry.fromLinkCode("BR[3, {1,1,1}]"), "pd");
  expect(note).toContain("leaves out 1 component");
  expect(await withNotes(await construct("figureEight"), "volume")).toEqual([
    expect.closeTo(2.0298832128, 9),
  ]);
});

test("onNote hears when a property ignores a filling", async () => {
  const filled = facetry.fromDecoratedSignature("cPcbbbiht_BaCB(5,1)");
  expect(await withNotes(filled, "homology")).toEqual(["Z", expect.stringContaining("unfilled manifold")]);
  expect(await withNotes(filled, "homologyFilled")).toEqual(["Z_5"]);
  expect(await withNotes(facetry.fromDecoratedSignature("cPcbbbiht_BaCB"), "homology")).toEqual(["Z"]);
});

test("a property that does not apply is refused and not noted, and so is an onNote that is no function", async () => {
  const knot = await construct("figureEight");
  await expect(withNotes(knot, "genus")).rejects.toMatchObject({ kind: "precondition" });
  await expect(compute(knot, "size", { onNote: "log" })).rejects.toThrow("onNote must be a function");
});

test("the figure-eight complement is not isometric to its sister, and the trefoil's has no answer", async () => {
  const knot = facetry.linkComplement(facetry.fromLinkCode("DT: 4 6 8 2"));
  const others = [
    await construct("figureEight"),
    facetry.fromSignature("cPcbbbdxm"),
    await construct("trefoil"),
  ];
  expect(others.map((other) => facetry.areIsometric(knot, other))).toEqual([true, false, null]);
});

test("each face is found again at each of its embeddings, and so are its subfaces", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4], 4), (value) => {
      const parts = skeleton(new Triangulation(value));
      for (const edge of parts.faces(1))
        for (const { simplex, number, vertices } of edge.embeddings) {
          const found = parts.faceAt(simplex, 1, number);
          expect([found.face.index, found.vertices]).toEqual([edge.index, vertices.slice(0, 2)]);
          expect(parts.numbering(1)[number]).toEqual(found.vertices.toSorted((x, y) => x - y));
          expect(edge.subface(0, 1).face.index).toBe(parts.faceAt(simplex, 0, vertices[1]).face.index);
          expect(parts.components()[edge.component].simplices).toContain(simplex);
        }
    }),
    { numRuns: 20 },
  );
});

test("a face knows its boundary component, real or ideal", async () => {
  const other = await construct("layeredSolidTorus", { a: 2, b: 3 });
  const { triangulation } = await edit(await construct("figureEight"), "insert", { other });
  const parts = skeleton(triangulation);
  const [real, ideal] = parts.boundaryComponents();
  const places = (dimension) => parts.faces(dimension).map((face) => face.boundaryComponent);
  expect([ideal, places(0)]).toEqual([{ kind: "ideal", vertex: 0 }, [1, 0]]);
  expect([1, 2].map((dimension) => places(dimension).filter((place) => place === 0).length)).toEqual([3, 2]);
  expect(await compute(real.build().triangulation, "surface")).toBe("torus");
  expect(parts.dualEdges().filter(({ inForest }) => inForest)).toHaveLength(triangulation.size - 2);
});

test("the sides of a normal surface's discs pair up to give its Euler characteristic", async () => {
  for (const surface of facetry.normalSurfaces(await construct("layeredSolidTorus", { a: 3, b: 4 }), {
    coordinates: "almost-normal",
  })) {
    const discs = [...surface.discs()];
    const edges = discs
      .flatMap((disc) => surface.sidesOf(disc))
      .reduce((sum, { across }) => sum + (across ? 0.5 : 1), 0);
    const vertices = surface.edgeWeights().reduce((sum, weight) => sum + weight);
    expect(vertices - edges + discs.length).toBe(surface.properties().euler);
  }
});

test("the Petersen graph has treewidth 4, however it is given", () => {
  const edges = [0, 1, 2, 3, 4].flatMap((at) => [
    [at, (at + 1) % 5],
    [at, at + 5],
    [at + 5, ((at + 2) % 5) + 5],
  ]);
  const matrix = Array.from({ length: 10 }, () => Array(10).fill(false));
  for (const [first, second] of edges) matrix[first][second] = true;
  for (const graph of [{ order: 10, edges }, matrix])
    expect(facetry.treeDecomposition(graph, { exact: true }).width).toBe(4);
});

test("a cancelled search for the least width throws, so that a bound is never taken for the answer", async () => {
  const progress = new facetry.ProgressTracker();
  progress.cancel();
  const large = await construct("weberSeifert");
  expect(() => facetry.treeDecomposition(large, { exact: true, progress })).toThrow("Cancelled");
});

test.each([
  [1, "B2 x~ S1", "Z"],
  [3, "Genus 3 non-orientable handlebody", "3 Z"],
])(
  "the non-orientable handlebody of genus %i has a free group and one boundary",
  async (genus, name, homology) => {
    const manifold = namedManifold(name);
    expect([manifold.name, manifold.homology, manifold.parameters]).toEqual([
      name,
      homology,
      { kind: "handlebody", genus, orientable: false },
    ]);
    const asked = ["valid", "orientable", "boundaryComponents", "euler", "groupName"];
    const answers = await Promise.all(asked.map((property) => compute(manifold.triangulate(), property)));
    expect(answers).toEqual([true, false, 1, 1 - genus, genus === 1 ? "Z" : `Free(${genus})`]);
    expect(manifold.compare(namedManifold(`Genus ${genus} handlebody`))).toBeGreaterThan(0);
  },
);

function randomRegion(random) {
  const choices = [
    { kind: "prism" },
    { kind: "cube" },
    ...[true, false].map((twisted) => ({ kind: "reflector", length: 3, twisted })),
  ];
  const coin = () => random.below(2) === 0;
  const steps = [{ block: choices[random.below(4)] }];
  for (let step = 0; step < 5; step++) {
    const [from, to, ...rest] = random.shuffled([...buildFromBlocks(steps).region.open]);
    const joins = rest.length > 0 && coin();
    steps.push(
      joins
        ? { from, to, reflected: coin(), backwards: coin() }
        : { block: choices[random.below(4)], on: from },
    );
  }
  return buildFromBlocks(steps);
}

test("an open annulus shares a vertical edge with the next, in the direction that is stated", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const { triangulation, region } = randomRegion(random);
      const parts = skeleton(triangulation);
      /** The edge, and whether it points up. Role 0 is at the top on the left, and at the bottom on the right. */
      const vertical = ({ block, annulus }, right) => {
        const { tetrahedron, roles } = region.blocks[block].annuli[annulus][Number(right)];
        const number = parts
          .numbering(1)
          .findIndex((ends) => ends.includes(roles[0]) && ends.includes(roles[1]));
        const { face, vertices } = parts.faceAt(tetrahedron, 1, number);
        return { edge: face.index, up: (vertices[0] === roles[0]) === right };
      };
      for (const start of region.open)
        for (const right of [true, false]) {
          const next = region.nextOpen(start, right ? "right" : "left");
          const [here, there] = [vertical(start, right), vertical(next, right === next.backwards)];
          expect([there.edge, there.up !== here.up]).toEqual([here.edge, next.reflected]);
        }
    }),
    { numRuns: 40 },
  );
});

test("shortening an arc makes it an edge, and keeps its crossings with a curve", () => {
  const surface = facetry.puncturedSurface("S_1_2");
  const [arc, curve] = [
    surface.mappingClass("abCab").act(surface.lamination("s_0")),
    surface.lamination("b"),
  ];
  const { forward, back } = arc.shorten();
  expect(forward(arc).weights.filter(Boolean)).toEqual([-1n]);
  expect(forward(arc).intersection(forward(curve))).toBe(arc.intersection(curve));
  expect(back(forward(curve)).equals(curve)).toBe(true);
});

test("items without names are lettered in turn, and workers' shares of the words make up the list", () => {
  const torus = facetry.puncturedSurface("S_1_1");
  const named = torus.withNames([
    torus.lamination("b"),
    ["a", torus.mappingClass("aB")],
    torus.lamination("a"),
  ]);
  expect(named.letters.join("")).toBe("aAbBcC");
  expect(named.mappingClass("a").equals(named.mappingClass("cB"))).toBe(true);
  const shares = [0, 1, 2].flatMap((index) => [
    ...torus.words(4, { equivalence: "none", share: { index, count: 3, depth: 2 } }),
  ]);
  expect([shares.length, new Set(shares).size]).toEqual([341, 341]);
});
