/**
 * Seifert invariants, and the moves on them that keep the fibration (Orlik 1972, "Seifert manifolds"). Two closed
 * spaces have the same fibration, up to reflection, exactly when `reduce` gives them the same invariants. Nothing here
 * costs more than sorting the fibres, or Euclid's algorithm.
 */
import { InputError } from "../errors.ts";
import { compare, compareLists } from "../maths/order.ts";
import { areCoprime, floorDivide } from "./arithmetic.ts";
import {
  BOUNDARY_KINDS,
  compareBases,
  countReflectors,
  negatesFibres,
  SPHERE,
  type BaseOrbifold,
} from "./base-orbifold.ts";
import { lensSpace, lensSpaceOfMeridians } from "./lens-space.ts";
import type { Fibre, LensSpace, SeifertSpace } from "./manifold.ts";

export function fibre(alpha: bigint | number, beta: bigint | number): Fibre {
  return { alpha: BigInt(alpha), beta: BigInt(beta) };
}

export function whyNotAFibre({ alpha, beta }: Fibre): string | null {
  if (alpha === 0n) return `the first number of the fibre (${alpha},${beta}) must not be zero`;
  return areCoprime(alpha, beta) ? null : `the numbers of the fibre (${alpha},${beta}) are not coprime`;
}

/** Moves whole twists from the fibres into the obstruction. It trusts the fibres; `insertFibre` checks one. */
export function seifertSpace(base: BaseOrbifold, given: readonly Fibre[], twists = 0n): SeifertSpace {
  const fibres: Fibre[] = [];
  let obstruction = twists;
  for (let { alpha, beta } of given) {
    if (alpha < 0n) [alpha, beta] = [-alpha, -beta];
    const whole = floorDivide(beta, alpha);
    obstruction += whole;
    if (alpha > 1n) fibres.push({ alpha, beta: beta - whole * alpha });
  }
  return { kind: "seifert", base, fibres: fibres.sort(compareFibres), obstruction };
}

export function insertFibre(space: SeifertSpace, added: Fibre): SeifertSpace {
  const fault = whyNotAFibre(added);
  if (fault) throw new InputError(`This is no fibre: ${fault}.`);
  return seifertSpace(space.base, [...space.fibres, added], space.obstruction);
}

export function negatedFibre({ alpha, beta }: Fibre): Fibre {
  return { alpha, beta: -beta };
}

/** The mirror image of a space has every β and the obstruction negated. */
export function reflect({ base, fibres, obstruction }: SeifertSpace): SeifertSpace {
  return seifertSpace(base, fibres.map(negatedFibre), -obstruction);
}

/** Replaces each (α, β) by (α, α − β), and leaves the obstruction. */
export function complementAllFibres(space: SeifertSpace): SeifertSpace {
  return { ...reflect(space), obstruction: space.obstruction };
}

/** The number modulo which the obstruction matters, or 0 if it matters in full. */
export function obstructionPeriod({ base, fibres }: SeifertSpace): bigint {
  // A reflector bounds a saturated Möbius band, and twisting along that undoes a (1, 1).
  if (countReflectors(base) > 0) return 1n;
  if (!negatesFibres(base)) return 0n;
  return fibres[0]?.alpha === 2n ? 1n : 2n;
}

/** The simplest invariants of the same fibration, with the same curves on its boundary unless it is reflected. */
export function reduce(space: SeifertSpace, mayReflect = true): SeifertSpace {
  const ours = slideFibres(space);
  // Reflection takes b to −b − n, and the greater is preferred.
  const isAhead = obstructionPeriod(space) === 0n && 2n * space.obstruction > -space.fibres.length;
  if (!mayReflect || isAhead) return ours;
  const mirror = slideFibres(reflect(space));
  return (compare(mirror.obstruction, ours.obstruction) || compareSpaces(ours, mirror)) > 0 ? mirror : ours;
}

function slideFibres(space: SeifertSpace): SeifertSpace {
  const { base } = space;
  const period = obstructionPeriod(space);
  if (period === 0n) return space;
  if (!negatesFibres(base)) return { ...space, obstruction: 0n };
  const small = space.fibres.map((one) => (2n * one.beta > one.alpha ? negatedFibre(one) : one));
  const { fibres, obstruction } = seifertSpace(base, small, space.obstruction);
  if (obstruction % period === 0n) return seifertSpace(base, fibres);
  if (fibres.length === 0) return seifertSpace(base, [], 1n);
  return seifertSpace(base, fibres.with(-1, negatedFibre(fibres[fibres.length - 1])), 1n);
}

/** The fibres as a name lists them, with the obstruction inside the last. */
export function listedFibres({ fibres, obstruction }: SeifertSpace): readonly Fibre[] {
  const last = fibres.at(-1);
  if (last) return fibres.with(-1, { alpha: last.alpha, beta: last.beta + obstruction * last.alpha });
  return obstruction === 0n ? [] : [{ alpha: 1n, beta: obstruction }];
}

export function hasBase({ base }: SeifertSpace, shape: Partial<BaseOrbifold>): boolean {
  return (
    base.fibring === (shape.fibring ?? "o1") &&
    base.genus === (shape.genus ?? 0) &&
    base.punctures === (shape.punctures ?? 0) &&
    base.twistedPunctures === (shape.twistedPunctures ?? 0) &&
    base.reflectors === (shape.reflectors ?? 0) &&
    base.twistedReflectors === (shape.twistedReflectors ?? 0)
  );
}

/** An orientable space over the projective plane with at most one exceptional fibre also fibres over the sphere. */
export function refibredOverSphere(space: SeifertSpace): SeifertSpace | null {
  if (!hasBase(space, { fibring: "n2", genus: 1 }) || space.fibres.length > 1) return null;
  const [only] = listedFibres(space);
  return only ? seifertSpace(SPHERE, [fibre(2, 1), fibre(2, -1), fibre(only.beta, only.alpha)]) : null;
}

export function asLensSpace(given: SeifertSpace): LensSpace | null {
  const space = refibredOverSphere(given) ?? given;
  if (!hasBase(space, SPHERE) || space.fibres.length > 2) return null;
  const [first, second = fibre(1, 0)] = listedFibres(space);
  return first ? lensSpaceOfMeridians(first, negatedFibre(second)) : lensSpace(0n, 1n);
}

export function compareFibres(first: Fibre, second: Fibre): number {
  return compare(first.alpha, second.alpha) || compare(first.beta, second.beta);
}

/** Orders presentations, simpler first. */
export function compareSpaces(first: SeifertSpace, second: SeifertSpace): number {
  return (
    (first.base === second.base ? 0 : compareBases(first.base, second.base)) ||
    compareLists(first.fibres, second.fibres, compareFibres) ||
    compare(first.obstruction, second.obstruction)
  );
}

/** A key that two presentations share exactly when they are the same. */
export function spaceKey({ base, fibres, obstruction }: SeifertSpace): string {
  let key = `${base.fibring} ${base.genus}`;
  for (const kind of BOUNDARY_KINDS) key += ` ${base[kind]}`;
  for (const { alpha, beta } of fibres) key += ` ${alpha},${beta}`;
  return `${key} ${obstruction}`;
}
