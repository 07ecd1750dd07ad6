/** Exact arithmetic and comparison in Z[λ], where λ > 1 is an algebraic integer to the right of all its conjugates. */
import { derivative, type Polynomial } from "./polynomial.ts";
import { bitLength } from "./integer.ts";

/** A number of Z[λ] is its coefficients of 1, λ, λ², …, as many as the degree of λ. */
export type Algebraic = readonly bigint[];

export const plus = (first: Algebraic, second: Algebraic): Algebraic =>
  first.map((value, at) => value + second[at]);
export const minus = (first: Algebraic, second: Algebraic): Algebraic =>
  first.map((value, at) => value - second[at]);

/** λ is first found to this many bits, which are doubled whenever a sign is in doubt. */
const FIRST_PRECISION = 128n;

/** Returns p(x / 2^bits) × 2^(bits × degree), which is an integer. */
function scaledValue(polynomial: Polynomial, x: bigint, bits: bigint): bigint {
  return polynomial.reduceRight(
    (sum, value, at) => sum * x + (value << (bits * BigInt(polynomial.length - 1 - at))),
    0n,
  );
}

/**
 * The greatest root times 2^bits, rounded up, by Newton's method from above. To the right of such a λ every derivative
 * is positive (Gauss–Lucas), so the steps never overshoot; null if the polynomial shows that it has no such root.
 */
function descend(polynomial: Polynomial, above: bigint, bits: bigint): bigint | null {
  const slope = derivative(polynomial);
  for (let x = above; x > 1n << bits;) {
    const [value, rate] = [scaledValue(polynomial, x, bits), scaledValue(slope, x, bits)];
    if (value < 0n || rate <= 0n) return null;
    if (value >= rate) x -= value / rate;
    else if (scaledValue(polynomial, x - 1n, bits) < 0n) return x;
    else x--;
  }
  return null;
}

export class PerronRing {
  readonly polynomial: Polynomial;
  #bits = FIRST_PRECISION;
  #root: bigint;
  /** These are bounds on each power of λ, times 2^bits. */
  #lower: bigint[] = [];
  #upper: bigint[] = [];

  /** Takes a monic irreducible polynomial. Returns null unless it has a root above 1 and right of all the others. */
  static of(polynomial: Polynomial): PerronRing | null {
    const degree = polynomial.length - 1;
    // The descent starts from Fujiwara's bound on the roots.
    const size = Math.max(...polynomial.slice(0, -1).map((value, at) => bitLength(value) / (degree - at)));
    const root = descend(polynomial, 2n << (BigInt(Math.ceil(size)) + FIRST_PRECISION), FIRST_PRECISION);
    if (root === null) return null;
    for (let each = derivative(polynomial); each.length > 0; each = derivative(each))
      if (scaledValue(each, root - 1n, FIRST_PRECISION) <= 0n) return null;
    return new PerronRing(polynomial, root);
  }

  private constructor(polynomial: Polynomial, root: bigint) {
    this.polynomial = polynomial;
    this.#root = root;
    this.#boundPowers();
  }

  /** Spells λ, correctly rounded to so many significant digits, however large it is: "2.618", or "1.353e+418". */
  spelled(digits: number): string {
    // λ lies above this by less than one unit.
    const below = this.#root - 1n;
    const exponent = `${below >> this.#bits}`.length - 1;
    const doubled = ((2n * below * 10n ** BigInt(digits - 1)) >> this.#bits) / 10n ** BigInt(exponent);
    const figures = `${(doubled + 1n) / 2n}`;
    const power = exponent + figures.length - digits;
    const text = `${figures[0]}.${figures.slice(1, digits)}e+${power}`;
    return power < digits ? Number(text).toPrecision(digits) : text;
  }

  timesRoot(number: Algebraic): Algebraic {
    return number.map((_, at) => (at > 0 ? number[at - 1] : 0n) - number.at(-1)! * this.polynomial[at]);
  }

  /** The polynomial is irreducible, so any other number than 0 shows its sign at some precision. */
  sign(number: Algebraic): number {
    if (number.every((value) => value === 0n)) return 0;
    const bound = (ifPositive: bigint[], ifNegative: bigint[]): bigint =>
      number.reduce((sum, value, at) => sum + value * (value > 0n ? ifPositive : ifNegative)[at], 0n);
    for (;;) {
      if (bound(this.#lower, this.#upper) > 0n) return 1;
      if (bound(this.#upper, this.#lower) < 0n) return -1;
      this.#root = descend(this.polynomial, this.#root << this.#bits, 2n * this.#bits)!;
      this.#bits *= 2n;
      this.#boundPowers();
    }
  }

  compare(first: Algebraic, second: Algebraic): number {
    return this.sign(minus(first, second));
  }

  #boundPowers(): void {
    [this.#lower, this.#upper] = [[1n << this.#bits], [1n << this.#bits]];
    while (this.#lower.length < this.polynomial.length - 1) {
      this.#lower.push((this.#lower.at(-1)! * (this.#root - 1n)) >> this.#bits);
      this.#upper.push(((this.#upper.at(-1)! * this.#root) >> this.#bits) + 1n);
    }
  }
}
