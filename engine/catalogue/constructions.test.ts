import { expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { isValid } from "../topology/manifold-conditions.ts";
import { validate } from "../testing/validate.ts";
import { isOrientable, isOriented } from "../triangulation/components.ts";
import { eulerCharacteristic } from "../triangulation/skeleton/skeleton.ts";
import { constructions } from "./constructions.ts";

test.each(Object.entries(constructions))("%s is valid, and oriented if it can be", async (_, record) => {
  const built = validate((await record.load())());
  expect(isValid(built)).not.toBe(false);
  expect(isOriented(built)).toBe(isOrientable(built));
  expect(record.label()).not.toMatch(/undefined|NaN/);
});

test.each([
  ["poincare", "0", 0],
  ["poincareDodecahedron", "0", 0],
  ["weberSeifert", "3 Z_5", 0],
  ["weberSeifertDodecahedron", "3 Z_5", 0],
  ["weeks", "2 Z_5", 0],
  ["threeTorus", "3 Z", 0],
  ["rp3SumRp3", "2 Z_2", 0],
  ["rp2xS1", "Z + Z_2", 0],
  ["figureEight", "Z", 1],
  ["trefoil", "Z", 1],
  ["whitehead", "2 Z", 2],
  ["gieseking", "Z", 1],
  ["solidKleinBottle", "Z", 0],
  ["cp2", "0", 3],
  ["s2xS2", "0", 4],
  ["s2xS2Twisted", "0", 4],
  ["rp4", "Z_2", 1],
  ["cappellShaneson", "Z", 1],
])("%s has first homology %s and Euler characteristic %i", async (name, homology, euler) => {
  const built = (await constructions[name].load())();
  expect([spellGroup(firstHomology(built)), eulerCharacteristic(built)]).toEqual([homology, euler]);
});

test("values are checked against their ranges, and name the result", async () => {
  const [sphere, lens] = await Promise.all([constructions.sphere.load(), constructions.lens.load()]);
  expect(() => sphere({ dimension: 16 })).toThrow("Dimension must be a whole number from 2 to 15, not 16.");
  expect(() => lens({ p: 2.5 })).toThrow("p must be a whole number from 0 up, not 2.5.");
  expect(lens({ p: 5n, q: 2n }).size).toBe(1);
  expect(constructions.sphereBundle.label({ dimension: 13, twisted: true })).toBe("S¹² ×~ S¹");
  expect(constructions.layeredSolidTorus.label({ a: 5, b: 2 })).toBe("LST(2,5,7)");
});
