import { compareVectors } from "../maths/order.ts";

/** The base of a Seifert fibred space without its cone points, and which of its loops reverse the fibres. */

/**
 * The class that says which loops of the base reverse the fibres (Orlik 1972, "Seifert manifolds", page 88). Over an
 * orientable surface, no loop does (o1) or some do (o2). Over a non-orientable one, the crosscaps that keep the fibres'
 * direction are all (n1), none (n2), one (n3) or two (n4). A twisted boundary is a reversing loop too, and makes the
 * class o2 or n3.
 */
export type Fibring = "o1" | "o2" | "n1" | "n2" | "n3" | "n4";

export interface BaseOrbifold {
  readonly fibring: Fibring;
  /** The number of handles, or of crosscaps. */
  readonly genus: number;
  readonly punctures: number;
  /** Going round a twisted puncture reverses the fibres, so the boundary over it is a Klein bottle. */
  readonly twistedPunctures: number;
  readonly reflectors: number;
  readonly twistedReflectors: number;
}

export const SPHERE: BaseOrbifold = {
  fibring: "o1",
  genus: 0,
  punctures: 0,
  twistedPunctures: 0,
  reflectors: 0,
  twistedReflectors: 0,
};

export function isBaseOrientable({ fibring }: BaseOrbifold): boolean {
  return fibring === "o1" || fibring === "o2";
}

export function reversesFibres({ fibring }: BaseOrbifold): boolean {
  return fibring !== "o1" && fibring !== "n1";
}

/** Whether sliding a fibre (α, β) round some loop turns it into (α, −β). */
export function negatesFibres({ fibring }: BaseOrbifold): boolean {
  return fibring !== "o1" && fibring !== "n2";
}

export function countPunctures(base: BaseOrbifold): number {
  return base.punctures + base.twistedPunctures;
}

export function countReflectors(base: BaseOrbifold): number {
  return base.reflectors + base.twistedReflectors;
}

export function countTwisted(base: BaseOrbifold): number {
  return base.twistedPunctures + base.twistedReflectors;
}

/** Regina's eleven classes: with punctures or reflectors, a "b" goes in front, and n3 takes in n4. */
export function baseClass(base: BaseOrbifold): string {
  if (countPunctures(base) + countReflectors(base) === 0) return base.fibring;
  return `b${base.fibring === "n4" ? "n3" : base.fibring}`;
}

/** The class of a non-orientable surface, from how many of its crosscaps keep the fibres' direction. */
function fibringOfCrosscaps(genus: number, keeping: number): Fibring {
  return keeping === genus ? "n1" : keeping === 0 ? "n2" : keeping % 2 === 1 ? "n3" : "n4";
}

/** The inverse of `fibringOfCrosscaps`. */
export function crosscapsKeepingFibres({ fibring, genus }: BaseOrbifold): number {
  return fibring === "n1" ? genus : fibring === "n3" ? 1 : fibring === "n4" ? 2 : 0;
}

export function addHandle(base: BaseOrbifold, reversing = false): BaseOrbifold {
  if (isBaseOrientable(base))
    return { ...base, genus: base.genus + 1, fibring: reversing ? "o2" : base.fibring };
  // Beside a crosscap, a handle is two more crosscaps; a reversing one leaves loops of both kinds.
  const keeping = crosscapsKeepingFibres(base);
  const genus = base.genus + 2;
  if (!reversing && base.fibring === "n1") return { ...base, genus };
  return withCrosscaps(base, genus, reversing && keeping === 0 ? 2 : keeping);
}

export function addCrosscap(base: BaseOrbifold, reversing = false): BaseOrbifold {
  const kept = reversing ? 0 : 1;
  if (!isBaseOrientable(base))
    return withCrosscaps(base, base.genus + 1, crosscapsKeepingFibres(base) + kept);
  const genus = 2 * base.genus + 1;
  return withCrosscaps(base, genus, base.fibring === "o1" ? kept * genus : 2 - kept);
}

function withCrosscaps(base: BaseOrbifold, genus: number, keeping: number): BaseOrbifold {
  return { ...base, genus, fibring: countTwisted(base) > 0 ? "n3" : fibringOfCrosscaps(genus, keeping) };
}

export const BOUNDARY_KINDS = ["punctures", "twistedPunctures", "reflectors", "twistedReflectors"] as const;

export type BoundaryKind = (typeof BOUNDARY_KINDS)[number];

export function addBoundary(base: BaseOrbifold, kind: BoundaryKind, count = 1): BaseOrbifold {
  const added = { ...base, [kind]: base[kind] + count };
  return countTwisted(added) > 0 ? { ...added, fibring: isBaseOrientable(base) ? "o2" : "n3" } : added;
}

/** Why no fibred space has this base, if none has. */
export function whyImpossible(base: BaseOrbifold): string | null {
  const { fibring, genus } = base;
  const twisted = countTwisted(base);
  if (twisted % 2 === 1) return "twisted boundaries come in even numbers";
  if (twisted > 0 && fibring !== "o2" && fibring !== "n3")
    return "twisted boundaries need the class o2 or n3";
  const needed = { o1: 0, o2: twisted ? 0 : 1, n1: 1, n2: 1, n3: twisted ? 1 : 2, n4: 3 }[fibring];
  return genus < needed ? `the class ${fibring} needs a base of genus at least ${needed}` : null;
}

export function compareBases(first: BaseOrbifold, second: BaseOrbifold): number {
  return compareVectors(sortKey(first), sortKey(second)) || first.fibring.localeCompare(second.fibring);
}

function sortKey(base: BaseOrbifold): number[] {
  const crosscaps = isBaseOrientable(base) ? 2 * base.genus : base.genus;
  const reflectors = countReflectors(base);
  const holes = crosscaps + countPunctures(base) + reflectors;
  return [holes, reflectors, crosscaps, base.twistedReflectors, base.twistedPunctures];
}
