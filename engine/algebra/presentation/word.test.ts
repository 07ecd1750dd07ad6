import { expect, test } from "vitest";
import { word } from "../../testing/presentations.ts";
import { cyclicallyReduced, inverseWord, power, product, substituted } from "./word.ts";

test("products cancel, and cyclic words cancel across their ends", () => {
  expect(product(word("aab"), word("BAc"))).toEqual(word("ac"));
  expect(inverseWord(word("aaB"))).toEqual(word("bAA"));
  expect(cyclicallyReduced(word("caabAC"))).toEqual(word("ab"));
  expect(substituted(word("aaB"), new Map([[0, word("ab")]]))).toEqual(word("aba"));
});

test("a huge power of a conjugate is not written out", () => {
  expect(power(word("abbA"), -(10n ** 30n))).toEqual([
    [0, 1],
    [1, -2n * 10n ** 30n],
    [0, -1],
  ]);
});
