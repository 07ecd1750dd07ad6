/**
 * The spaces over the sphere with three exceptional fibres and a finite group are named by that group (Orlik 1972,
 * "Seifert manifolds", §6.2).
 */
import { abs } from "./arithmetic.ts";
import { SPHERE } from "./base-orbifold.ts";
import type { SeifertSpace } from "./manifold.ts";
import { fibre, hasBase, listedFibres, reduce, seifertSpace, whyNotAFibre } from "./seifert-space.ts";

/** The group of this family and order, times a cyclic group. */
export interface SphericalGroup {
  readonly family: "Q" | "D" | "P" | "P'";
  readonly order: bigint;
  readonly cyclic: bigint;
}

export function sphericalGroup(space: SeifertSpace): SphericalGroup | null {
  if (space.fibres.length !== 3 || space.fibres[0].alpha !== 2n || !hasBase(space, SPHERE)) return null;
  const [, { alpha: a, beta: b }, { alpha: c, beta: d }] = listedFibres(space);
  const homologyOrder = abs(a * c + 2n * b * c + 2n * a * d);
  if (a === 2n) {
    const [power, cyclic] = splitOff(2n, homologyOrder / 4n);
    return { family: power === 1n ? "Q" : "D", order: 4n * power * c, cyclic };
  }
  if (a !== 3n || c > 5n) return null;
  if (c === 4n) return { family: "P", order: 48n, cyclic: homologyOrder / 2n };
  if (c === 5n) return { family: "P", order: 120n, cyclic: homologyOrder };
  const [power, cyclic] = splitOff(3n, homologyOrder);
  return { family: power === 3n ? "P" : "P'", order: 8n * power, cyclic };
}

/** The quotient of the 3-sphere by this group, if the group acts freely. The group determines it. */
export function sphericalSpace(group: SphericalGroup): SeifertSpace | null {
  const { a, c, homologyOrder } = invariantsOf(group);
  for (let b = 1n; b < a; b++) {
    for (const signed of [homologyOrder, -homologyOrder]) {
      const last = fibre(c, (signed - a * c - 2n * b * c) / (2n * a));
      if (whyNotAFibre(last)) continue;
      const space = seifertSpace(SPHERE, [fibre(2, 1), fibre(a, b), last]);
      const found = sphericalGroup(space);
      if (found?.family === group.family && found.order === group.order && found.cyclic === group.cyclic)
        return reduce(space);
    }
  }
  return null;
}

/** The order of homology of a group's quotient, and the orders a and c of its cone points besides one of order 2. */
function invariantsOf({ family, order, cyclic }: SphericalGroup): {
  a: bigint;
  c: bigint;
  homologyOrder: bigint;
} {
  if (family === "Q") return { a: 2n, c: order / 4n, homologyOrder: 4n * cyclic };
  if (family === "D") {
    const [power, odd] = splitOff(2n, order);
    return { a: 2n, c: odd, homologyOrder: power * cyclic };
  }
  if (order === 48n) return { a: 3n, c: 4n, homologyOrder: 2n * cyclic };
  if (order === 120n) return { a: 3n, c: 5n, homologyOrder: cyclic };
  return { a: 3n, c: 3n, homologyOrder: (order / 8n) * cyclic };
}

/** The largest power of a prime in a number, and the rest. */
function splitOff(prime: bigint, value: bigint): [bigint, bigint] {
  let power = 1n;
  while (value !== 0n && value % (power * prime) === 0n) power *= prime;
  return [power, value / power];
}
