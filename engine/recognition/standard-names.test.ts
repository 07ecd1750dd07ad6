import { expect, test } from "vitest";
import { buildDesign } from "../manifold/blocks/design.ts";
import { typesetAssembly, typesetRegion, typesetThinBundle } from "../notation/standard-name.ts";
import { asRegina, asTex } from "../notation/typeset.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { typesetStandard } from "./recognise.ts";

const spellings = (name) => [asRegina(name), asTex(name)];

test.each([
  ["cMcabbgaj", "L(3,1) (1)", "L_{3,1}^{(1)}"],
  ["cMcabbjak", "L(3,1) (2)", "L_{3,1}^{(2)}"],
  ["cPcbbbaai", "L'(3,1)", "L'_{3,1}"],
  ["cPcbbbqxh", "C~(2)", String.raw`\tilde{C}_{2}`],
  ["fvPQcceddeerrnskr", "P'(0)", "P'_{0}"],
  ["baa", "B3 (4-vtx)", "B^3_{v=4}"],
  ["dLQbcccahqx", "N(3,1)", "N_{3,1}"],
  ["kLAMLLMkbcbdegiiijjhxjxxjdasqj", "A(3,-13 | 5,-3)", "A_{3,-13 | 5,-3}"],
  ["bkaaid", "SnapPea m000", "m_{000}"],
])("%s has Regina's name and TeX", (signature, name, tex) => {
  expect(spellings(typesetStandard(fromIsoSig(signature, 3)))).toEqual([name, tex]);
});

test("blocks are listed in order, and set in Regina's symbols", () => {
  const on = (block, annulus) => ({ block, annulus });
  const { region } = buildDesign([
    { block: { kind: "reflector", length: 1, twisted: true } },
    { block: { kind: "cube" }, on: on(0, 0) },
    { block: { kind: "layering" }, on: on(1, 1) },
    { block: { kind: "solid-torus", alpha: 3, beta: -1 }, on: on(1, 2) },
    { block: { kind: "prism" }, on: on(1, 3) },
    { block: { kind: "reflector", length: 12, twisted: false }, on: on(4, 1) },
    { block: { kind: "solid-torus", alpha: 2, beta: -1 }, on: on(4, 2) },
  ]);
  expect(spellings(typesetRegion(region))).toEqual([
    "Tri, Cube, Ref(12), Ref~(1), LST(1, 2, 3), Mob(v), Layer",
    String.raw`\triangle, \square, \circledash_{12}, \tilde{\circledash}_{1}, \mathrm{LST}_{1, 2, 3}, M_{v}, \lozenge`,
  ]);
  expect(spellings(typesetAssembly("Plugged Torus Bundle", "PTB", [typesetThinBundle(7), "R"]))).toEqual([
    "Plugged Torus Bundle [T7 | R]",
    String.raw`\mathrm{PTB}\left[T_{7}\,|\,R\right]`,
  ]);
});
