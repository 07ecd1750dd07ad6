/** Laurent polynomials in x, or in x and y, with exact integer coefficients. */
import { addProduct, type Integer } from "./integer.ts";

/** A polynomial maps each monomial to its coefficient, which is never zero. Monomials multiply by adding. */
export type Laurent = ReadonlyMap<number, Integer>;

const Y_RANGE = 2 ** 14;
/** Exponents of y must stay below this in size. */
export const MAX_Y_EXPONENT = Y_RANGE / 2;

export function monomial(xExponent: number, yExponent = 0): number {
  return xExponent * Y_RANGE + yExponent;
}

export function exponentsOf(term: number): [x: number, y: number] {
  const x = Math.round(term / Y_RANGE) + 0;
  return [x, term - x * Y_RANGE];
}

export function laurent(...terms: [coefficient: Integer, xExponent: number, yExponent?: number][]): Laurent {
  return new Map(terms.map(([coefficient, x, y]) => [monomial(x, y), coefficient]));
}

export const ONE = laurent([1, 0]);

/** Adds the product of two polynomials to a sum, in place. */
export function addProductTo(sum: Map<number, Integer>, first: Laurent, second: Laurent): void {
  second.forEach((factor, shift) => {
    first.forEach((coefficient, term) => {
      const total = addProduct(sum.get(term + shift) ?? 0, coefficient, factor);
      if (total === 0) sum.delete(term + shift);
      else sum.set(term + shift, total);
    });
  });
}

export function product(first: Laurent, second: Laurent): Laurent {
  const result = new Map<number, Integer>();
  addProductTo(result, first, second);
  return result;
}

/** Returns a function that gives the powers of a polynomial, and computes each only once. */
export function powersOf(base: Laurent): (exponent: number) => Laurent {
  const powers = [ONE];
  return (exponent) => {
    while (powers.length <= exponent) powers.push(product(powers.at(-1)!, base));
    return powers[exponent];
  };
}
