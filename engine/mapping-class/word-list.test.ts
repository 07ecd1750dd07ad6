import { expect, test } from "vitest";
import { standardSurface } from "./standard-surfaces.ts";
import { allWords, generateSkip, wordOrder } from "./word-list.ts";

const torus = standardSurface(1, 1);
const list = (length, options) => [...allWords(torus, length, options)];

// The torus's group is SL(2, Z), where classes can be compared without the code under test.
const MATRICES = { a: [1, 1, 0, 1], A: [1, -1, 0, 1], b: [1, 0, -1, 1], B: [1, 0, 1, 1] };
const IDENTITY = [1, 0, 0, 1];
const times = ([a, b, c, d], [p, q, r, s]) => [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s];
const inverted = ([a, b, c, d]) => [d, -b, -c, a];
const matrixOf = (word) =>
  word.split(".").reduce((matrix, letter) => times(matrix, MATRICES[letter] ?? IDENTITY), IDENTITY);
const matricesUpTo = (length) => [
  ...new Map(
    list(length, { equivalence: "none" })
      .map(matrixOf)
      .map((matrix) => [matrix.join(), matrix]),
  ).values(),
];

test("there is exactly one word for each class", () => {
  expect(list(5, { equivalence: "none" })).toHaveLength((4 ** 6 - 1) / 3);
  expect(list(5, { equivalence: "group" }).map((word) => matrixOf(word).join())).toEqual(
    matricesUpTo(5).map(String),
  );
});

test.each(["conjugacy", "bundle"])("pruning by %s keeps a word of every class", (equivalence) => {
  const kept = list(6, { equivalence }).map(matrixOf);
  const starts = equivalence === "bundle" ? [...kept, ...kept.map(inverted)] : kept;
  const reached = new Set(
    matricesUpTo(7).flatMap((by) => starts.map((matrix) => times(times(by, matrix), inverted(by)).join())),
  );
  expect(matricesUpTo(6).filter((matrix) => !reached.has(matrix.join()))).toEqual([]);
  expect(kept.length).toBeLessThan(matricesUpTo(6).length / 4);
});

test("each option leaves out what it says", () => {
  const none = { equivalence: "none" };
  expect(list(2, { ...none, exact: true, letters: ["b", "a"] })).toEqual(["b.b", "b.a", "a.b", "a.a"]);
  expect(list(2, { ...none, prefix: "a", skip: ["aA"] })).toEqual(["a", "a.a", "a.b", "a.B"]);
  expect(list(3, { ...none, relatorLength: 2, exact: true })).toHaveLength(4 * 3 * 3);
  expect(list(2, { ...none, prefilter: (word) => word.endsWith("b") })).toEqual(["", "b", "b.b"]);
  expect(list(1, { ...none, filter: (word) => word > "Z" })).toEqual(["a", "b"]);
  expect(generateSkip(torus, 2)).toEqual(["a.A", "A.a", "b.B", "B.b"]);
  expect(generateSkip(torus, 3)).toContain("b.a.b");
});

test.each(["none", "bundle"])("workers' shares make up the whole list under %s", (equivalence) => {
  const shares = [0, 1, 2].flatMap((index) =>
    list(5, { equivalence, share: { index, cores: 3 }, prefixDepth: 2 }),
  );
  expect(shares.sort(wordOrder(torus.letters))).toEqual(list(5, { equivalence }));
});
