import { expect, test } from "vitest";
import { factorial, sign } from "../../maths/permutation.ts";
import { ALPHABET } from "./signature-digits.ts";
import { fromIsoSig } from "./signature-reader.ts";
import { isoSig } from "./signature.ts";

/** Spells numbers, each with its width in bits, as one stream. */
function stream(...fields) {
  const bits = fields.flatMap(([value, width]) => [...value.toString(2).padStart(width, "0")].reverse());
  const digits = bits.join("").match(/.{1,6}/g);
  return digits.map((digit) => ALPHABET[parseInt(Array.from(digit).reverse().join(""), 2)]).join("");
}

test.each([
  [2, "cVgc", "cPbbde"],
  [2, "bZj", "bcad"],
  [3, "cV6cqb", "cPcbbbiht"],
  [3, "b-F", "baa"],
  [3, "ctt-C", "cHabj"],
  [3, "fFuC8hYTOTa", "fvPQcdecedekrsnrs"],
  [3, "cV6wtbb-FbJrc", "baabkaaidcPcbbbiht"],
  [4, "elAtBFvMmA0OrJg", "eLMQcbcddcddaaaa8a8a8a8a8a"],
  [6, "bZ-hCi", "bGaa+1a"],
])("in dimension %i, Regina 8's %s is %s", (dimension, second, first) => {
  expect(isoSig(fromIsoSig(second, dimension))).toBe(first);
});

test("a gluing's index is read in every dimension, though it may pass 32 bits", () => {
  for (let dimension = 2; dimension <= 15; dimension++) {
    const last = factorial(dimension + 1) - 1;
    // One simplex, with facet 0 glued to the last facet and the others on the boundary.
    const walk = [[0, 1], ...Array.from({ length: 2 * dimension - 1 }, () => [1, 1])];
    const width = last.toString(2).length;
    const gluingOf = (areOdd, value) =>
      Array.from(
        fromIsoSig(`b${stream([3, 2], [areOdd, 1], ...walk, [value, width - areOdd])}`, dimension).gluing(
          0,
          0,
        ),
      );
    const [even, odd] = [gluingOf(0, last - 1), gluingOf(0, last)];
    expect([sign(even), sign(odd)]).toEqual([1, -1]);
    expect([even, odd]).toContainEqual(even.map((_, corner) => dimension - corner));
    expect(gluingOf(1, (last - 1) / 2)).toEqual(odd);
  }
});

test("locks are read in both generations", () => {
  const masks = (signature, dimension) => Array.from(fromIsoSig(signature, dimension).locks);
  expect(masks("baa.y", 3)).toEqual([24]);
  expect(masks("b-F.yb-F", 3)).toEqual([24, 0]);
  expect(masks(`cV6cqb.${stream([31, 5], [15, 5])}`, 3)).toEqual([31, 15]);
  expect(masks(`b---b.${stream([257, 9])}`, 7)).toEqual([257]);
});

test.each([
  ["cV6cq", "ends too soon"],
  ["cV6cq7", '"7" cannot stand at position 6'],
  ["cV6cqbbaa", "cannot stand at position 8"],
  ["cV6cqb.ba", "one side only"],
  ["cPcbbbiht.ba", "one side only"],
])("%s is refused with the cause", (signature, cause) => {
  expect(() => fromIsoSig(signature, 3)).toThrow(cause);
});
