import { expect, test } from "vitest";
import { readLinkCode } from "../formats/link/codes.ts";
import { exponentsOf, laurent, product } from "../maths/laurent.ts";
import { Random } from "../maths/random.ts";
import { homfly } from "../quantum/homfly.ts";
import { alexander } from "./alexander.ts";
import { closedBraid } from "./braid.ts";

const centred = (...coefficients) =>
  laurent(
    ...coefficients.map((each, at) => [each, at - (coefficients.length - 1) / 2]).filter(([each]) => each),
  );
const repeated = (word, times) => Array.from({ length: times }, () => word).flat();

test.each([
  ["a circle", closedBraid(1, []), centred(1)],
  ["an unknot with kinks", closedBraid(4, [1, -2, 3]), centred(1)],
  ["the figure-eight knot", closedBraid(3, [1, -2, 1, -2]), centred(1, -3, 1)],
  ["the knot 5₂", readLinkCode("4 8 10 2 6"), centred(2, -3, 2)],
  ["the (3,4) torus knot", closedBraid(3, repeated([1, 2], 4)), centred(1, -1, 0, 1, 0, -1, 1)],
  ["Conway's knot", readLinkCode("4 8 12 2 -16 -18 6 -20 -22 -14 -10"), centred(1)],
])("%s has the polynomial in the tables", (_, knot, polynomial) => {
  expect(alexander(knot).polynomial).toEqual(polynomial);
});

test("it multiplies under connected sum, with coefficients past 2⁵³", () => {
  const summands = 32;
  const word = Array.from({ length: summands }, (_, at) => repeated([2 * at + 1, -(2 * at + 2)], 2)).flat();
  const power = repeated([centred(1, -3, 1)], summands).reduce(product);
  expect(typeof power.get(0)).toBe("bigint");
  expect(alexander(closedBraid(2 * summands + 1, word)).polynomial).toEqual(power);
});

test("at t = −1 it agrees with HOMFLY-PT at α = 1 and z² = −4, up to sign", () => {
  const random = new Random(1);
  const sum = (polynomial, valueOf) =>
    Math.abs([...polynomial].reduce((total, [term, each]) => total + each * valueOf(exponentsOf(term)), 0));
  for (let knots = 0; knots < 40;) {
    const knot = closedBraid(
      4,
      Array.from({ length: 15 }, () => (1 + random.below(3)) * (random.below(2) ? 1 : -1)),
    );
    if (knot.starts.length > 1) continue;
    knots++;
    expect(sum(alexander(knot).polynomial, ([t]) => (-1) ** t)).toBe(
      sum(homfly(knot), ([, z]) => (-4) ** (z / 2)),
    );
  }
});

test("a link and a virtual knot are refused", () => {
  expect(() => alexander(closedBraid(2, [1, 1]))).toThrow("needs a knot");
  expect(() => alexander(readLinkCode("O1+O2+U1+U2+"))).toThrow("virtual");
});
