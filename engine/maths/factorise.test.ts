import { expect, test } from "vitest";
import { irreducibleFactors } from "./factorise.ts";
import { PerronRing } from "./perron-ring.ts";
import { times } from "./polynomial.ts";

test("irreducible factors are recovered, even those that split modulo every prime", () => {
  const lehmer = [1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1];
  const factors = [[1, 0, -10, 0, 1], [1, 0, 0, 0, 1], [-1, 1], [0, 1], [1, -1e15, 1], lehmer].map((each) =>
    each.map(BigInt),
  );
  const found = irreducibleFactors([...factors, factors[1], factors[2]].reduce(times));
  expect(found.map(String).sort()).toEqual(factors.map(String).sort());
});

test("t⁶⁰ − 1 has a factor for each divisor of 60", () => {
  expect(irreducibleFactors([-1n, ...Array(59).fill(0n), 1n])).toHaveLength(12);
});

test("ratios of Fibonacci numbers lie alternately on each side of the golden ratio", () => {
  const ring = PerronRing.of([-1n, -1n, 1n]);
  expect(ring.spelled(15)).toBe("1.61803398874989");
  for (let [at, low, high] = [0, 1n, 1n]; at < 500; [at, low, high] = [at + 1, high, low + high])
    expect(ring.sign([-high, low])).toBe(at % 2 === 0 ? 1 : -1);
  expect(PerronRing.of([1n, 1n, 1n])).toBeNull();
});
