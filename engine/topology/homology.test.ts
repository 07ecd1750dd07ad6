import fc from "fast-check";
import { expect, test } from "vitest";
import { identity } from "../maths/permutation.ts";
import { run } from "../operations/run.ts";
import { triangulations } from "../testing/arbitraries.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { eulerCharacteristic } from "../triangulation/skeleton/skeleton.ts";
import { spellGroup } from "../notation/abelian-group.ts";
import { homology } from "./homology.ts";
import { findInvalidFace, isIdeal, isValid } from "./manifold-conditions.ts";

const groupsOf = (triangulation) =>
  identity(triangulation.dimension + 1).map((degree) => spellGroup(homology(triangulation, degree)));
const build = (name, values = {}) => run(name, null, values);

test.each([
  ["nonOrientableSurface", { genus: 2 }, ["Z", "Z + Z_2", "0"]],
  ["orientableSurface", { genus: 2 }, ["Z", "4 Z", "Z"]],
  ["weberSeifert", {}, ["Z", "3 Z_5", "0", "Z"]],
  ["threeTorus", {}, ["Z", "3 Z", "3 Z", "Z"]],
  ["rp2xS1", {}, ["Z", "Z + Z_2", "Z_2", "0"]],
  ["whitehead", {}, ["Z", "2 Z", "Z", "0"]],
  ["cp2", {}, ["Z", "0", "Z", "0", "Z"]],
  ["rp4", {}, ["Z", "Z_2", "0", "Z_2", "0"]],
  ["torus", { dimension: 4 }, ["Z", "4 Z", "6 Z", "4 Z", "Z"]],
  ["cappellShaneson", {}, ["Z", "Z", "0", "0", "0"]],
])("the homology of %s %j", async (name, values, groups) => {
  expect(groupsOf(await build(name, values))).toEqual(groups);
});

test("torsion is exact past 2⁵³", async () => {
  let [p, q] = [1n, 1n];
  for (let step = 0; step < 200; step++) [p, q] = [p + q, p];
  expect(homology(await build("lens", { p, q }))).toEqual({ rank: 0, torsion: [p] });
});

test("first homology is computed in every dimension, and only that above dimension 4", async () => {
  for (let dimension = 5; dimension <= 15; dimension++) {
    const bundle = await build("sphereBundle", { dimension });
    expect(spellGroup(homology(bundle))).toBe("Z");
    expect(() => homology(bundle, 2)).toThrow("only first homology");
  }
});

test("without ideal vertices, the Betti numbers add up to the Euler characteristic", () => {
  fc.assert(
    fc.property(triangulations([2, 3, 4], 3), (triangulation) => {
      fc.pre(isValid(triangulation) === true && isIdeal(triangulation) === false);
      const sum = identity(triangulation.dimension + 1).reduce(
        (total, degree) => total + (-1) ** degree * homology(triangulation, degree).rank,
        0,
      );
      expect(sum).toBe(eulerCharacteristic(triangulation));
    }),
  );
});

test("an edge glued to itself backwards is named, and higher homology is refused", () => {
  const twisted = new TriangulationBuilder(3, 1).join(0, 3, 0, [1, 0, 3, 2]).build();
  expect(findInvalidFace(twisted)).toEqual({
    faceDimension: 1,
    face: 0,
    reason: "Edge 0 is glued to itself backwards.",
  });
  expect(() => homology(twisted, 2)).toThrow("needs a valid triangulation");
});

test("the figure-eight complement with a gluing undone has a vertex whose link is not a disc", () => {
  const opened = TriangulationBuilder.from(fromIsoSig("cPcbbbiht", 3)).unjoin(0, 0).build();
  expect(findInvalidFace(opened)?.reason).toMatch(/^The link of vertex \d is not a disc/);
});
