import { expect, test } from "vitest";
import { groupAsTex, groupAsText } from "./group-notation.ts";

test.each([
  ["0", "0", "0"],
  ["2 Z + Z_12", "Z² ⊕ Z₁₂", "\\mathbb{Z}^{2} \\oplus \\mathbb{Z}_{12}"],
  ["2 Z_5", "Z₅ ⊕ Z₅", "\\mathbb{Z}_{5} \\oplus \\mathbb{Z}_{5}"],
  ["10 Z_2", "(Z₂)¹⁰", "\\mathbb{Z}_{2}^{10}"],
])("%s is typeset as %s", (spelling, text, tex) => {
  expect([groupAsText(spelling), groupAsTex(spelling)]).toEqual([text, tex]);
});
