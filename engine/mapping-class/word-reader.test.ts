import { expect, test } from "vitest";
import { classify } from "./classify.ts";
import { standardSurface } from "./standard-surfaces.ts";
import { readSurfaceFile } from "./surface-file.ts";

const torus = standardSurface(1, 1);
const read = (word) =>
  torus
    .decompose(word)
    .map(({ letter, exponent }) => (exponent === 1n ? letter : `${letter}^${exponent}`))
    .join(" ");

test.each([
  ["a*B", "a B"],
  [" a · B..a ", "a B a"],
  ["(aB)^2", "a B a B"],
  ["a^-1 b^{-2} a ^ (−3) b**+2", "a^-1 b^-2 a^-3 b^2"],
  ["a⁻¹b²³", "a^-1 b^23"],
  ["[a (b^2 A)^2]^-1 * b", "A^-1 b^-2 A^-1 b^-2 a^-1 b"],
  ["a(ab)^0()^99999999999999999999b", "a b"],
  ["((a^3))^100000000000000000000", "a^300000000000000000000"],
])("%s is read as %s", (word, letters) => expect(read(word)).toBe(letters));

test.each([
  ["(aB", "position 1 is never closed"],
  ["aB)", "position 3 closes none"],
  ["(aB]", "position 4 closes none"],
  ["a^", "whole number, at position 3"],
  ["a^{2", "whole number, at position 3"],
  ["a^1.5", 'Unknown letter "5"'],
  ["a^2^3", 'Unexpected "^" at position 4'],
  ["a*", 'must follow "*"'],
  ["*a", 'Unexpected "*"'],
  ["[a,b]", 'Unexpected ","'],
  ["a'", "position 2"],
  ["(ab)^100000000000000000000", "100,000 letters"],
  ["(((ab)^99)^99)^99", "100,000 letters"],
])("%s is refused", (word, reason) => expect(() => read(word)).toThrow(reason));

test("a dilatation is correctly rounded at any size", () => {
  // These are the golden ratio to the powers 2, 4 and 100.
  expect(
    ["aB", "(aB)^2", "(aB)^50"].map((word) => classify(torus.mappingClass(word)).spelledDilatation),
  ).toEqual(["2.61803398874989", "6.85410196624968", "7.92070839848372e+20"]);
});

test("a surface file loses nothing in silence", () => {
  const file = (curves) => `{"triangles": [[0, 1, 2], [-1, -2, -3]], "curves": {${curves}}}`;
  expect(() => readSurfaceFile(file('"a": [1, 0, 1], "a": [1, 1, 0]'))).toThrow('"a" is given twice');
  expect(() => readSurfaceFile(file('"a": [1.00000000000000000001, 0, 1]'))).toThrow("not a whole number");
  expect(readSurfaceFile(file('"curves": [1.0, 0, 1]')).lamination("curves")).toEqual([1n, 0n, 1n]);
});
