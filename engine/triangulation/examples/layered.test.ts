import { expect, test } from "vitest";
import { firstHomology } from "../../algebra/first-homology.ts";
import { isValid } from "../../topology/manifold-conditions.ts";
import { LimitError } from "../../errors.ts";
import { gcd } from "../../maths/integer.ts";
import { isOriented } from "../components.ts";
import { isoSig } from "../signatures/signature.ts";
import { eulerCharacteristic, fVector } from "../skeleton/skeleton.ts";
import { handlebody, layeredLensSpace, layeredLoop, layeredSolidTorus } from "./layered.ts";

test.each([
  [0, 1, "dHKcbcchas"],
  [1, 1, "cHibbak"],
  [2, 1, "bGaj"],
  [2, 3, "cHibbhw"],
  [3, 4, "dHKcbcchqn"],
])("LST(%i, %i) is Regina's", (a, b, signature) => {
  expect(isoSig(layeredSolidTorus(a, b))).toBe(signature);
});

test.each([
  [0, 1, "cMcabbjaj"],
  [1, 0, "bkaagj"],
  [2, 1, "cMcabbgqw"],
  [4, 1, "bkaajj"],
  [5, 1, "cMcabbjxr"],
  [5, 2, "bkaajn"],
  [7, 5, "cMcabbjqw"],
  [8, 11, "cMcabbjqs"],
])("L(%i, %i) is Regina's", (p, q, signature) => {
  expect(isoSig(layeredLensSpace(p, q))).toBe(signature);
});

test("L(p, q) is oriented, with one vertex and first homology of order p", () => {
  for (let p = 2; p < 30; p++) {
    for (let q = 1; q < p; q++) {
      if (gcd(p, q) !== 1) continue;
      const lens = layeredLensSpace(p, q);
      expect([isOriented(lens), isValid(lens), fVector(lens)[0]]).toEqual([true, true, 1]);
      expect(firstHomology(lens)).toEqual({ rank: 0, torsion: [p] });
    }
  }
});

test("parameters may be far past 2⁵³, and only the size is limited", () => {
  let [p, q] = [1n, 1n];
  for (let step = 0; step < 200; step++) [p, q] = [p + q, p];
  expect(firstHomology(layeredLensSpace(p, q)).torsion).toEqual([p]);
  expect(() => layeredLensSpace(p, 1)).toThrow(LimitError);
  expect(() => layeredLensSpace(6, 4)).toThrow("must be coprime");
  expect(() => layeredSolidTorus(0, 0)).toThrow("must be coprime");
});

test.each([
  [1, false, "bkaagb"],
  [1, true, "bkaajj"],
  [4, false, "eLMkbcdddhhhah"],
  [5, true, "fLMPcbcdeeehhhhwr"],
])("the layered loop of length %i (twisted: %s) is Regina's", (length, twisted, signature) => {
  expect(isoSig(layeredLoop(length, twisted))).toBe(signature);
});

test.each([0, 1, 2, 3, 7])("the handlebody of genus %i", (genus) => {
  const body = handlebody(genus);
  expect([isOriented(body), isValid(body), eulerCharacteristic(body)]).toEqual([true, true, 1 - genus]);
  expect(firstHomology(body)).toEqual({ rank: genus, torsion: [] });
});
