import fc from "fast-check";
import { expect, test } from "vitest";
import { readLinkCode } from "../formats/link/codes.ts";
import { addProductTo, laurent, product } from "../maths/laurent.ts";
import { spellLaurent } from "../notation/polynomial.ts";
import { braids, closedBraid } from "../testing/graphs.ts";
import { homfly } from "./homfly.ts";
import { jones } from "./jones.ts";

const repeated = (word, times) => Array.from({ length: times }, () => word).flat();
const torusKnot = (strings, turns) =>
  closedBraid(
    strings,
    repeated(
      Array.from({ length: strings - 1 }, (_, at) => at + 1),
      turns,
    ),
  );

// The values are Regina's.
test.each([
  ["the right-handed trefoil", closedBraid(2, [1, 1, 1]), "-x^8 + x^6 + x^2", "x^-2 y^2 + 2 x^-2 - x^-4"],
  ["the Hopf link", closedBraid(2, [1, 1]), "-x^5 - x", "x^-1 y + x^-1 y^-1 - x^-3 y^-1"],
  [
    "the figure-eight knot",
    closedBraid(3, [1, -2, 1, -2]),
    "x^4 - x^2 + 1 - x^-2 + x^-4",
    "x^2 - y^2 - 1 + x^-2",
  ],
  ["two circles", closedBraid(2, []), "-x - x^-1", "x y^-1 - x^-1 y^-1"],
  ["the empty link", closedBraid(0, []), "0", "0"],
])("the polynomials of %s", (_, diagram, ...expected) => {
  expect([jones(diagram), homfly(diagram)].map(spellLaurent)).toEqual(expected);
});

test.each([
  ["Jones", jones, laurent([1, -2]), laurent([-1, 2]), laurent([1, 1], [-1, -1])],
  ["HOMFLY-PT", homfly, laurent([1, 1]), laurent([-1, -1]), laurent([1, 0, 1])],
])(
  "the %s polynomial obeys its skein relation, and survives a Markov move",
  (_, polynomial, plus, minus, zero) => {
    fc.assert(
      fc.property(braids, ({ strings, word }) => {
        const withLast = (...letters) => polynomial(closedBraid(strings, [...word, ...letters]));
        const sum = new Map();
        addProductTo(sum, withLast(1), plus);
        addProductTo(sum, withLast(-1), minus);
        expect(spellLaurent(sum)).toBe(spellLaurent(product(withLast(), zero)));
        expect(spellLaurent(polynomial(closedBraid(strings + 1, [...word, -strings])))).toBe(
          spellLaurent(withLast()),
        );
      }),
      { numRuns: 50 },
    );
  },
);

test("the (6, 7) torus knot has Jones's polynomial t¹⁵ (1 − t⁷ − t⁸ + t¹³) / (1 − t²)", () => {
  const numerator = product(jones(torusKnot(6, 7)), laurent([1, 0], [-1, 4]));
  expect(spellLaurent(numerator)).toBe("x^56 - x^46 - x^44 + x^30");
});

test("coefficients past 2⁵³ are exact: the determinant of the (3, 60) Turk's head is the Lucas number L₁₂₀ less 2", () => {
  let [lucas, next] = [2n, 1n];
  for (let step = 0; step < 120; step++) [lucas, next] = [next, lucas + next];
  const coefficients = [...jones(closedBraid(3, repeated([1, -2], 60))).values()].map(BigInt);
  expect(coefficients.reduce((sum, value) => sum + (value < 0 ? -value : value))).toBe(lucas - 2n);
});

test("the virtual trefoil has a Jones polynomial but no HOMFLY-PT polynomial", () => {
  const diagram = readLinkCode("+<1 +<2 ->1 ->2");
  expect(spellLaurent(jones(diagram))).toBe("-x^5 + x^3 + x^2");
  expect(() => homfly(diagram)).toThrow(/virtual/);
});

test("a diagram that is too wide is refused, with its width", () => {
  expect(() => homfly(torusKnot(12, 13))).toThrow(/has width \d+, at which .* would not fit in memory/);
});
