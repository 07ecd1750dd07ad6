import { expect, test } from "vitest";
import { asTex, asText } from "../../../engine/notation/typeset.ts";
import { typesetMonic } from "./notation.ts";

test("a minimal polynomial is copied without its zero terms and unit coefficients", () => {
  const polynomial = typesetMonic([1n, 0n, -3n, 1n, -1n]);
  expect(asText(polynomial)).toBe("x^4 - 3x^2 + x - 1");
  expect(asTex(polynomial)).toBe("x^{4} - 3x^{2} + x - 1");
});
