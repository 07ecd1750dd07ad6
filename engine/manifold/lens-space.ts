import { InputError } from "../errors.ts";
import { compare, least } from "../maths/order.ts";
import { abs, bezout, mod } from "./arithmetic.ts";
import type { Fibre, LensSpace } from "./manifold.ts";

/**
 * L(p, q) with the least q. L(p, q′) is the same space exactly when q′ is ±q or ±1/q modulo p (Brody 1960, "The
 * topological classification of the lens spaces").
 */
export function lensSpace(order: bigint, q: bigint): LensSpace {
  const p = abs(order);
  const { x: inverse, divisor } = bezout(q, p);
  if (divisor !== 1n) throw new InputError(`L(${order},${q}) needs coprime numbers.`);
  if (p === 0n) return { kind: "lens", p, q: 1n };
  const choices = [q, -q, inverse, -inverse].map((choice) => mod(choice, p));
  return { kind: "lens", p, q: least(choices, compare) };
}

/** The lens space that two solid tori make, from their meridians in one basis of their common boundary. */
export function lensSpaceOfMeridians(first: Fibre, second: Fibre): LensSpace {
  const { x, y } = bezout(first.alpha, first.beta);
  return lensSpace(first.alpha * second.beta - first.beta * second.alpha, x * second.alpha + y * second.beta);
}
