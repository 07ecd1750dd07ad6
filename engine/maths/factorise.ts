/**
 * Factorises a monic integer polynomial exactly: split it modulo a prime, lift, and recombine (Zassenhaus 1969, "On
 * Hensel factorization, I"). It never fails, but recombining can take time exponential in the number of pieces.
 */
import { bitLength, gcd, isPrime, normalised } from "./integer.ts";
import { derivative, difference, divide, times, trimmed, type Polynomial } from "./polynomial.ts";
import { Random } from "./random.ts";

/** A smaller prime more often gives a repeated factor, and lifts in more steps; a larger one makes powers dearer. */
const FIRST_PRIME = 101n;
/** This many factors modulo a prime have at most 2⁸ subsets, which are recombined without trying another prime. */
const FEW_PIECES = 8;

/** Returns the monic irreducible factors, each once. */
export function irreducibleFactors(monic: Polynomial): Polynomial[] {
  const squareFree = divide(monic, commonFactor(monic, derivative(monic))).quotient;
  if (squareFree.length <= 2) return squareFree.length === 2 ? [squareFree] : [];
  const { prime, pieces } = fewestPieces(squareFree);
  // By Mignotte's bound, a factor's coefficients are at most 2^degree times the norm.
  const bound = 1n << BigInt(2 * squareFree.length + Math.max(...squareFree.map(bitLength)));
  const { factors, modulus } = lifted(squareFree, pieces, prime, bound);
  return recombined(squareFree, factors, modulus);
}

/** Recombining is exponential in the number of pieces, so where there are many it pays to try more primes. */
function fewestPieces(squareFree: Polynomial): { prime: bigint; pieces: Polynomial[] } {
  let best: { prime: bigint; pieces: Polynomial[] } | null = null;
  let tries = 0;
  for (let prime = FIRST_PRIME; !best || best.pieces.length > FEW_PIECES + 2 * tries; prime += 2n) {
    if (!isPrime(Number(prime))) continue;
    if (gcdModulo(squareFree, derivative(squareFree), prime).length > 1) continue;
    const pieces = factorsModulo(squareFree, prime);
    if (!best || pieces.length < best.pieces.length) best = { prime, pieces };
    tries++;
  }
  return best;
}

/** Returns the greatest common divisor of two polynomials, which is monic because the first is. */
function commonFactor(monic: Polynomial, other: Polynomial): Polynomial {
  let [larger, smaller] = [monic, other];
  while (smaller.length > 0) {
    let rest = larger;
    while (rest.length >= smaller.length) {
      const shift = Array.from({ length: rest.length - smaller.length }, () => 0n);
      rest = difference(times(rest, [smaller.at(-1)!]), times(smaller, [...shift, rest.at(-1)!]));
    }
    const content = BigInt(rest.map(normalised).reduce(gcd, 0));
    [larger, smaller] = [smaller, rest.map((value) => value / content)];
  }
  return larger.map((value) => value / larger.at(-1)!);
}

/** Reduces each coefficient to lie between −modulus/2 and modulus/2. */
function reduced(polynomial: Polynomial, modulus: bigint): Polynomial {
  const half = modulus / 2n;
  return trimmed(polynomial.map((value) => (((value % modulus) + modulus + half) % modulus) - half));
}

function remainderModulo(polynomial: Polynomial, monic: Polynomial, prime: bigint): Polynomial {
  return reduced(divide(polynomial, monic).remainder, prime);
}

function powerModulo(base: Polynomial, exponent: bigint, monic: Polynomial, prime: bigint): Polynomial {
  let result: Polynomial = [1n];
  for (const bit of exponent.toString(2)) {
    const square = times(result, result);
    result = remainderModulo(bit === "1" ? times(square, base) : square, monic, prime);
  }
  return result;
}

function gcdModulo(monic: Polynomial, other: Polynomial, prime: bigint): Polynomial {
  let [larger, smaller] = [monic, reduced(other, prime)];
  while (smaller.length > 0) {
    const divisor = reduced(times(smaller, [smaller.at(-1)! ** (prime - 2n) % prime]), prime);
    [larger, smaller] = [divisor, remainderModulo(larger, divisor, prime)];
  }
  return larger;
}

/**
 * Splits a polynomial modulo a prime, first by degree and then at random (Cantor and Zassenhaus 1981, "A new algorithm
 * for factoring polynomials over finite fields").
 */
function factorsModulo(squareFree: Polynomial, prime: bigint): Polynomial[] {
  const random = new Random(1);
  const split = (product: Polynomial, degree: number): Polynomial[] => {
    if (product.length <= degree + 1) return product.length > 1 ? [product] : [];
    const trial = product.slice(1).map(() => BigInt(random.below(Number(prime))));
    const residue = powerModulo(trial, prime ** BigInt(degree) / 2n, product, prime);
    const part = gcdModulo(product, difference(residue, [1n]), prime);
    return [...split(part, degree), ...split(reduced(divide(product, part).quotient, prime), degree)];
  };
  const factors: Polynomial[] = [];
  let rest = reduced(squareFree, prime);
  let frobenius: Polynomial = [0n, 1n];
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    frobenius = powerModulo(frobenius, prime, rest, prime);
    const product = gcdModulo(rest, difference(frobenius, [0n, 1n]), prime);
    factors.push(...split(product, degree));
    rest = reduced(divide(rest, product).quotient, prime);
  }
  return rest.length > 1 ? [...factors, rest] : factors;
}

/** Lifts the factors by Hensel's lemma, one power of the prime at a time, until the modulus passes the bound. */
function lifted(
  whole: Polynomial,
  start: Polynomial[],
  prime: bigint,
  bound: bigint,
): { factors: Polynomial[]; modulus: bigint } {
  const inverses = start.map((factor) => {
    const cofactor = remainderModulo(divide(whole, factor).quotient, factor, prime);
    return powerModulo(cofactor, prime ** BigInt(factor.length - 1) - 2n, factor, prime);
  });
  let [factors, modulus] = [start, prime];
  for (; modulus <= bound; modulus *= prime) {
    const excess = reduced(
      difference(factors.reduce(times), whole).map((value) => value / modulus),
      prime,
    );
    factors = factors.map((factor, at) =>
      difference(factor, times([modulus], remainderModulo(times(excess, inverses[at]), start[at], prime))),
    );
  }
  return { factors, modulus };
}

function* subsets<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) yield [];
  else
    for (let first = 0; first + size <= items.length; first++)
      for (const others of subsets(items.slice(first + 1), size - 1)) yield [items[first], ...others];
}

function recombined(whole: Polynomial, factors: readonly Polynomial[], modulus: bigint): Polynomial[] {
  for (let size = 1; 2 * size <= factors.length; size++) {
    for (const chosen of subsets(factors, size)) {
      const candidate = reduced(chosen.reduce(times), modulus);
      const { quotient, remainder } = divide(whole, candidate);
      if (remainder.length > 0) continue;
      const others = factors.filter((factor) => !chosen.includes(factor));
      return [candidate, ...recombined(quotient, others, modulus)];
    }
  }
  return [whole];
}
