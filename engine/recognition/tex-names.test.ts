import { expect, test } from "vitest";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { standardName } from "./recognise.ts";
import { texOfStandard } from "./tex-names.ts";

test.each([
  ["cMcabbgaj", "L(3,1) (1)", "L_{3,1}^{(1)}"],
  ["cMcabbjak", "L(3,1) (2)", "L_{3,1}^{(2)}"],
  ["cPcbbbaai", "L'(3,1)", "L'_{3,1}"],
  ["cPcbbbqxh", "C~(2)", String.raw`\tilde{C}_{2}`],
  ["fvPQcceddeerrnskr", "P'(0)", "P'_{0}"],
  ["baa", "B3 (4-vtx)", "B^3_{v=4}"],
  ["dLQbcccahqx", "N(3,1)", "N_{3,1}"],
  ["bkaaid", "SnapPea m000", "m_{000}"],
])("%s has Regina's name and TeX", (signature, name, tex) => {
  expect([standardName(fromIsoSig(signature, 3)), texOfStandard(name)]).toEqual([name, tex]);
});

test.each([
  ["A(2,-3 | 2,-3)", "A_{2,-3 | 2,-3}"],
  ["B(T6 | 0,-1 | 1,0)", "B_{T_{6} | 0,-1 | 1,0}"],
  [
    "Blocked SFS [Ref~(1), Ref(12)]",
    String.raw`\mathrm{BSFS}\left[\tilde{\circledash}_{1}, \circledash_{12}\right]`,
  ],
  [
    "Blocked SFS Pair [Tri, LST(1, 2, 3), Mob(v) | Cube, Layer]",
    String.raw`\mathrm{BSFS\_Pair}\left[\triangle, \mathrm{LST}_{1, 2, 3}, M_{v}\,|\,\square, \lozenge\right]`,
  ],
  ["Plugged Torus Bundle [T7 | Tri]", String.raw`\mathrm{PTB}\left[T_{7}\,|\,\triangle\right]`],
])("%s is set in Regina's symbols", (name, tex) => {
  expect(texOfStandard(name)).toBe(tex);
});
