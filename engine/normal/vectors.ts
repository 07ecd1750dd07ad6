/** Exact integer vectors, and sparse linear forms on them. */
import { addProduct, gcd, multiply, quotient, type Integer } from "../maths/integer.ts";

export type Vector = readonly Integer[];

/** A sum of coordinates with small coefficients. A coordinate may be named more than once. */
export type LinearForm = readonly (readonly [coordinate: number, coefficient: number])[];

export function zeros(length: number): Integer[] {
  return new Array<Integer>(length).fill(0);
}

export function evaluate(form: LinearForm, vector: Vector): Integer {
  let sum: Integer = 0;
  for (const term of form) sum = addProduct(sum, term[1], vector[term[0]]);
  return sum;
}

export function negated(form: LinearForm): LinearForm {
  return form.map(([coordinate, coefficient]) => [coordinate, -coefficient]);
}

/** Divides a vector by the common factor of its entries, in place. */
export function makePrimitive(vector: Integer[]): Integer[] {
  let factor: Integer = 0;
  for (let at = 0; at < vector.length && factor !== 1; at++) {
    if (vector[at] !== 0) factor = gcd(factor, vector[at]);
  }
  if (factor > 1) for (let at = 0; at < vector.length; at++) vector[at] = quotient(vector[at], factor);
  return vector;
}

/** Returns `firstScale × first + secondScale × second`. */
export function combine(firstScale: Integer, first: Vector, secondScale: Integer, second: Vector): Integer[] {
  const sum = first.slice();
  for (let at = 0; at < sum.length; at++) {
    if (sum[at] !== 0 || second[at] !== 0)
      sum[at] = addProduct(multiply(firstScale, sum[at]), secondScale, second[at]);
  }
  return sum;
}
