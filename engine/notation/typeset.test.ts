import { expect, test } from "vitest";
import { laurent } from "../maths/laurent.ts";
import { typesetGroup } from "./abelian-group.ts";
import { typesetLaurent } from "./polynomial.ts";
import { asRegina, asTex, asText } from "./typeset.ts";

const spellings = (value) => [asRegina, asText, asTex].map((spell) => spell(structuredClone(value)));

test.each([
  [0, [], "0", "0", "0"],
  [2, [12], "2 Z + Z_12", "Z² ⊕ Z₁₂", String.raw`\mathbb{Z}^{2} \oplus \mathbb{Z}_{12}`],
  [0, [5, 5], "2 Z_5", "Z₅ ⊕ Z₅", String.raw`\mathbb{Z}_{5} \oplus \mathbb{Z}_{5}`],
  [0, Array(10).fill(2), "10 Z_2", "(Z₂)¹⁰", String.raw`\mathbb{Z}_{2}^{10}`],
])("the group of rank %i with torsion %j is spelled in each medium", (rank, torsion, ...expected) => {
  expect(spellings(typesetGroup({ rank, torsion }))).toEqual(expected);
});

test("the Jones polynomial's exponents are halved, except for Regina", () => {
  const t = { text: "t", tex: "t", doubled: true };
  expect(spellings(typesetLaurent(laurent([-1, 5], [12, 2], [-1, 0], [-1, -1]), [t]))).toEqual([
    "-x^5 + 12 x^2 - 1 - x^-1",
    "-t^(5/2) + 12 t - 1 - t^(-1/2)",
    "-t^{5/2} + 12 t - 1 - t^{-1/2}",
  ]);
  expect(spellings(typesetLaurent(laurent(), [t]))).toEqual(["0", "0", "0"]);
});

test("two variables keep their exponents", () => {
  const variables = [
    { text: "α", tex: "\\alpha" },
    { text: "z", tex: "z" },
  ];
  expect(spellings(typesetLaurent(laurent([1, 1, -1], [-2, 0, 2]), variables))).toEqual([
    "x y^-1 - 2 y^2",
    "α z^-1 - 2 z^2",
    "\\alpha z^{-1} - 2 z^{2}",
  ]);
});
