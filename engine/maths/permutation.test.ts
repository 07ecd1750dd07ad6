import fc from "fast-check";
import { expect, test } from "vitest";
import { randoms } from "../testing/arbitraries.ts";
import {
  advance,
  allPermutations,
  compose,
  factorial,
  fromRank,
  identity,
  inverse,
  isPermutation,
  rank,
  sign,
  spell,
  transposition,
} from "./permutation.ts";

const degrees = fc.integer({ min: 1, max: 16 });

test("permutations are ranked lexicographically", () => {
  expect(allPermutations(3).map(spell)).toEqual(["012", "021", "102", "120", "201", "210"]);
  expect(rank(identity(16).reverse())).toBe(factorial(16) - 1);
});

test("stepping in place visits each permutation in the order of its rank", () => {
  const images = identity(5);
  let position = 0;
  do expect(rank(images)).toBe(position++);
  while (advance(images));
  expect(position).toBe(120);
});

test("a rank gives its permutation back, and an inverse undoes it", () => {
  fc.assert(
    fc.property(randoms, degrees, (random, degree) => {
      const permutation = random.shuffled(identity(degree));
      expect(fromRank(degree, rank(permutation))).toEqual(permutation);
      expect(compose(permutation, inverse(permutation))).toEqual(identity(degree));
    }),
  );
});

test("the sign is the homomorphism that is −1 on a transposition", () => {
  expect(sign(transposition(16, 2, 15))).toBe(-1);
  fc.assert(
    fc.property(randoms, degrees, (random, degree) => {
      const [first, second] = [random.shuffled(identity(degree)), random.shuffled(identity(degree))];
      expect(sign(compose(first, second))).toBe(sign(first) * sign(second));
    }),
  );
});

test.each([[[0, 1, 1]], [[0, 1]], [[0, 1, 3]], [[0, 1, 2.5]], [[-1, 0, 1]], [[0, 1, 2, 2]]])(
  "%j is not a permutation of three points",
  (images) => {
    expect(isPermutation(images, 3)).toBe(false);
  },
);
