import { expect, test } from "vitest";
import { termsAsTex, termsAsText, termsOf } from "./polynomial-notation.ts";

const T = { text: "t", tex: "t", doubled: true };

test("the Jones polynomial's exponents are halved", () => {
  const terms = termsOf("-x^5 + 12 x^2 - 1 - x^-1", [T]);
  expect(termsAsText(terms)).toBe("-t^(5/2) + 12 t - 1 - t^(-1/2)");
  expect(termsAsTex(terms)).toBe("-t^{5/2} + 12 t - 1 - t^{-1/2}");
  expect(termsAsText(termsOf("0", [T]))).toBe("0");
});

test("two variables keep their exponents", () => {
  const variables = [
    { text: "α", tex: "\\alpha" },
    { text: "z", tex: "z" },
  ];
  expect(termsAsTex(termsOf("x y^-1 - 2 y^2", variables))).toBe("\\alpha z^{-1} - 2 z^{2}");
});
