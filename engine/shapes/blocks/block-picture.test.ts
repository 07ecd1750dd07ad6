import fc from "fast-check";
import { expect, test } from "vitest";
import { buildDesign } from "../../manifold/blocks/design.ts";
import { construct } from "../../manifold/construct.ts";
import { add, cross, distance } from "../../maths/point.ts";
import { Random } from "../../maths/random.ts";
import { readManifold } from "../../notation/read-name.ts";
import { findParts } from "../../recognition/partial.ts";
import { recogniseBest } from "../../recognition/recognise.ts";
import { randomlyRelabelled, randoms, triangulations } from "../../testing/arbitraries.ts";
import { faultOfPicture } from "../../testing/block-pictures.ts";
import { randomDesign, randomGraph, randomMatrix, randomSpace } from "../../testing/manifolds.ts";
import { layeredLensSpace, layeredSolidTorus } from "../../triangulation/examples/layered.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { pictureBlocks } from "./block-picture.ts";
import { windingOf } from "./winding.ts";

const read = (signature) => fromIsoSig(signature, 3);
const named = (name) => construct(readManifold(name));
const structureOf = (triangulation) => recogniseBest(triangulation) ?? findParts(triangulation);
const marksOf = ({ marks }, kind) => marks.filter((mark) => mark.kind === kind);

function soundPicture(triangulation, found = structureOf(triangulation)) {
  const picture = pictureBlocks(triangulation, found);
  expect(faultOfPicture(triangulation, found, picture)).toBeNull();
  return picture;
}

test.each([
  ["layered solid torus", layeredSolidTorus(5, 13)],
  ["layered lens space", read("bkaajj")],
  ["layered lens space", layeredLensSpace(181, 70)],
  ["layered lens space", layeredLensSpace(90, 1)],
  ["layered loop", read("bkaagb")],
  ["layered loop", read("cPcbbbahh")],
  ["layered loop", read("gLMzQbcdefffhhhhhxq")],
  ["layered chain pair", read("iLLLMQccegfhhhgghqhaqjswr")],
  ["augmented triangular solid torus", read("kLAMLLMkbcbdegiiijjhxjxxjdasqj")],
  ["augmented triangular solid torus", read("kLAMzLPkbcbdefhijjjhhjqqqnqanc")],
  ["augmented triangular solid torus", read("kLLLwQAkcdgffihiijjhshashsqxqn")],
  ["augmented triangular solid torus", read("hLLAAkbedeefgghhnteaxj")],
  ["plugged triangular solid torus", read("fvPQcceddeerrnskr")],
  ["plugged triangular solid torus", read("jLLLMPQcdgefhihiihshewkunmi")],
  ["layered torus bundle", read("gvLQQcedffefvksidsi")],
  ["layered torus bundle", read("kLLvMPQkcdffjgihijjhsajqscncml")],
  ["layered torus bundle", read("lLLLAPPPccdgfehijikkkhshaqpihkagw")],
  ["blocked Seifert fibred space", read("lLALPLPMcbccfffiiijkkrrbwwawgqaqw")],
  ["blocked Seifert pair", read("lLALAwMPcbccfefgijjkkrrhuhwawihrw")],
  ["blocked Seifert triple", read("jLALMLQbcceffhiiiemkbtilubc")],
  ["blocked Seifert loop", read("lLLLLzQQccddfjkihjikkpkrkaopoadek")],
  ["plugged torus bundle", read("kLLLLPQkbcgfhijijijtsmgskqsmkm")],
])(
  "a %s stands without overlap and with its joins made, under any labelling (%#)",
  (family, triangulation) => {
    const random = new Random(1);
    for (let round = 0; round < 3; round++) {
      const relabelled = randomlyRelabelled(random, triangulation);
      expect(recogniseBest(relabelled).family).toBe(family);
      const { stuck } = soundPicture(relabelled).shape;
      const isLoose = (_, tetrahedron) => !stuck.subarray(4 * tetrahedron, 4 * tetrahedron + 4).includes(1);
      if (relabelled.size > 1) expect(Array.from({ length: relabelled.size }, isLoose)).not.toContain(true);
    }
  },
);

test("Seifert fibred spaces, graph manifolds and torus bundles stand without overlap and with their joins made", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const manifold = [
        () => randomSpace(random, random.below(3), 3),
        () => randomGraph(random),
        () => ({ kind: "torus-bundle", monodromy: randomMatrix(random) }),
      ][random.below(3)]();
      soundPicture(randomlyRelabelled(random, construct(manifold)));
    }),
    { numRuns: 60 },
  );
});

test("blocks of every kind, joined in every way, stand both as they were built and as they are found again", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const { triangulation, region } = randomDesign(random);
      soundPicture(triangulation, { regions: [region], parts: [] });
      const relabelled = randomlyRelabelled(random, triangulation);
      const found = structureOf(relabelled);
      if (found.parts[0]?.kind !== "whole") soundPicture(relabelled, found);
    }),
    { numRuns: 150 },
  );
});

test("the parts of random gluings stand soundly, whether or not those make a manifold", () => {
  fc.assert(
    fc.property(triangulations([3], 5), (triangulation) => {
      const found = structureOf(triangulation);
      if ([...found.regions, ...found.parts].some(({ kind }) => kind !== "whole"))
        soundPicture(triangulation, found);
    }),
    { numRuns: 300 },
  );
});

test("the 3-torus is a box, on a square with two pairs of sides", () => {
  const picture = soundPicture(read("gvLQQedfedffrwawrhh"));
  const { corners, stuck } = picture.shape;
  const points = Array.from({ length: 24 }, (_, at) => corners.subarray(3 * at, 3 * at + 3).join());
  expect(new Set(points).size).toBe(8);
  // The six faces of a box are twelve triangles.
  expect(stuck.filter((isStuck) => !isStuck)).toHaveLength(12);
  expect(marksOf(picture, "paired side").map(({ number }) => number)).toEqual([0, 1, 0, 1]);
});

test("a triangulation that is known by its signature has no picture, and nor has a huge one", () => {
  for (const triangulation of [read("cPcbbbiht"), read("cPcbbbaaa"), layeredLensSpace(2100, 1)])
    expect(pictureBlocks(triangulation, structureOf(triangulation))).toBeNull();
});

test("the weights of LST(5, 8, 13) are Fibonacci numbers, and each layer brings the sum of the other two", () => {
  const [layers] = soundPicture(layeredSolidTorus(5, 8)).layers.values();
  const weights = layers.map((edges) =>
    edges.map(({ weight }) => Number(weight)).sort((one, other) => one - other),
  );
  expect(weights.join(" ")).toBe("1,2,3 2,3,5 3,5,8 5,8,13");
  expect(layers.map((edges) => edges.find((edge) => edge.isNewest).weight)).toEqual(["3", "5", "8", "13"]);
});

test("the strands round a fibre (α, β) turn by ν/α, where βν ≡ 1 (mod α)", () => {
  expect(windingOf({ alpha: 2n, beta: -1n })).toBe(1 / 2);
  expect(windingOf({ alpha: 5n, beta: 1n })).toBeCloseTo(1 / 5);
  expect(windingOf({ alpha: 5n, beta: 2n })).toBeCloseTo(-2 / 5);
  expect(windingOf({ alpha: 7n, beta: -3n })).toBeCloseTo(2 / 7);
});

test.each([
  [1, 1],
  [6, 1],
  [-1, -1],
])("a fibre (5, %i) that is built on a prism winds with the sign %i", (beta, sign) => {
  const { triangulation, region } = buildDesign([
    { block: { kind: "prism" } },
    { block: { kind: "solid-torus", alpha: 5, beta }, on: { block: 0, annulus: 0 } },
  ]);
  const picture = soundPicture(triangulation, { regions: [region], parts: [] });
  const [core] = marksOf(picture, "core")[0].points;
  const strands = marksOf(picture, "winding fibre");
  const [foot, head] = [0, -1].map((at) => add(strands[0].points.at(at), core, -1));
  expect([strands.length, Math.sign(cross(foot, head)[1])]).toEqual([5, sign]);
});

test("the fibres on a joining torus have the slope of the matrix's first row", () => {
  const triangulation = named("SFS [D: (2,1) (3,1)] U/m SFS [D: (2,1) (5,2)], m = [ 2,3 | 1,2 ]");
  const found = structureOf(triangulation);
  const [upright, slanting] = marksOf(soundPicture(triangulation, found), "torus curve").map(({ points }) =>
    add(points[1], points[0], -1).map((length) => length / distance(...points)),
  );
  const [fibres, bases] = found.manifold.matrices[0].map(Number);
  // How often the two fibres meet is an invariant of the manifold.
  expect(Math.abs(bases)).toBe(3);
  expect(upright[1]).toBeCloseTo(1);
  expect(slanting[1] / slanting[0]).toBeCloseTo(fibres / bases);
});
