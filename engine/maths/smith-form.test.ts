import fc from "fast-check";
import { expect, test } from "vitest";
import { randoms } from "../testing/arbitraries.ts";
import { addProduct, normalised, quotient, remainder } from "./integer.ts";
import { invariantFactors, smithForm } from "./smith-form.ts";
import { SparseMatrix } from "./sparse-matrix.ts";

const formOf = (rows) => smithForm(SparseMatrix.fromRows(rows[0].length, rows));

test("arithmetic agrees with bigints on both sides of 2⁵³", () => {
  const integers = fc.oneof(fc.bigInt(-(2n ** 28n), 2n ** 28n), fc.bigInt(-(2n ** 54n), 2n ** 54n));
  fc.assert(
    fc.property(integers, integers, integers, (base, first, second) => {
      fc.pre(second !== 0n);
      const [a, b, c] = [base, first, second].map(normalised);
      expect(addProduct(a, b, c)).toBe(normalised(base + first * second));
      expect([quotient(b, c), remainder(b, c)]).toEqual([first / second, first % second].map(normalised));
    }),
    { numRuns: 1000 },
  );
});

test("Z₄ ⊕ Z₆ ⊕ Z₉ is Z₆ ⊕ Z₃₆", () => {
  expect(invariantFactors([4, -6, 9, 1])).toEqual([6, 36]);
});

test("a matrix with no unit entry", () => {
  expect(
    formOf([
      [2, 4, 4],
      [-6, 6, 12],
      [10, -4, -16],
    ]),
  ).toEqual({ rank: 3, factors: [2, 6, 12] });
});

test("a matrix that is already diagonal still has its entries made to divide each other", () => {
  const rows = [
    [4, 0],
    [0, 6],
  ];
  expect(formOf(rows)).toEqual({ rank: 2, factors: [2, 12] });
});

test("row and column operations do not change the form, however large the entries grow", () => {
  fc.assert(
    fc.property(randoms, fc.constantFrom(3, 100_000), (random, largest) => {
      const diagonal = [1n, 1n, 2n, 6n, 6n * 2n ** 60n, 0n];
      const rows = [...diagonal, 0n].map((entry, row) =>
        diagonal.map((_, column) => (row === column ? entry : 0n)),
      );
      for (let step = 0; step < 25; step++) {
        const [from, to] = random.shuffled([0, 1, 2, 3, 4, 5]);
        const times = BigInt(random.below(2 * largest) - largest);
        if (step % 2)
          rows[to + 1] = rows[to + 1].map(
            (entry, column) => entry + (to + 1 === from ? 0n : times * rows[from][column]),
          );
        else for (const row of rows) row[to] += times * row[from];
      }
      expect(formOf(rows.map((row) => row.map(normalised)))).toEqual({
        rank: 5,
        factors: [2, 6, 6n * 2n ** 60n],
      });
    }),
  );
});
