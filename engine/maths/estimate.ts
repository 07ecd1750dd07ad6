/** Real numbers of any size, to the precision of a double, with a proven bound on the error. */
import { bitLength } from "./integer.ts";

/** The true number lies within (value ± error) × 2^exponent. After an overflow, the error is not finite. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
  readonly exponent: number;
}

/** The greatest relative error of one operation on doubles, short of underflow. */
export const ROUNDING = 2 ** -53;
/** Error bounds are worked out in doubles too, and to first order. This factor covers both, for 10¹³ operations. */
const ERROR_MARGIN = 1.01;

/** The most digits that every decimal keeps on its way through a double. */
export const MOST_DIGITS = 15;
/** A bigint is cut to this many bits on its way to a double, so that the cut loses far less than the rounding. */
const KEPT_BITS = 80;
/** Factors are kept between 2 to the power of plus and minus this, so that their product is well within range. */
const STEP = 256;
const SCALE = Number(1n << BigInt(STEP));

export function exactly(value: number): Estimate {
  return { value, error: 0, exponent: 0 };
}

/** Makes an estimate from a value and its error, both in units of 2^−bits. */
export function fromFixedPoint(value: bigint, error: bigint, bits: bigint): Estimate {
  const shift = BigInt(Math.max(bitLength(value), bitLength(error)) - KEPT_BITS);
  const near = Number(value >> shift);
  return {
    value: near,
    error: Number(error >> shift) + 2 + ROUNDING * Math.abs(near),
    exponent: Number(shift - bits),
  };
}

export function times(first: Estimate, second: Estimate): Estimate {
  const [x, y] = [rescaled(first), rescaled(second)];
  const value = x.value * y.value;
  const inherited = x.error * (Math.abs(y.value) + y.error) + Math.abs(x.value) * y.error;
  return { value, error: inherited + ROUNDING * Math.abs(value), exponent: x.exponent + y.exponent };
}

/** Returns the same estimate, with its value at a size where a product neither overflows nor underflows. */
function rescaled(estimate: Estimate): Estimate {
  const { value, error, exponent } = estimate;
  const size = Math.abs(value) + error;
  if (size > SCALE && size < Infinity)
    return rescaled({ value: value / SCALE, error: error / SCALE, exponent: exponent + STEP });
  if (size < 1 / SCALE && size > 0)
    return rescaled({ value: value * SCALE, error: error * SCALE, exponent: exponent - STEP });
  return estimate;
}

/** Whether the error is less than this share of the value. With a share of 1/2, that shows that the number is not 0. */
export function isWithin({ value, error }: Estimate, share: number): boolean {
  return error < share * Math.abs(value);
}

/** The logarithm, to base 2, of the most that the number's size can be. */
export function sizeInBits({ value, error, exponent }: Estimate): number {
  return Math.log2(Math.abs(value) + ERROR_MARGIN * error) + exponent;
}

/**
 * Rounds the number correctly to as many significant digits as are certain, which may be none. It must lie well within
 * the range of doubles.
 */
export function certainDigits({ value, error, exponent }: Estimate): { value: number; digits: number } {
  const scale = Number(1n << BigInt(Math.abs(exponent) >> 1));
  const scaled = (x: number): number => {
    const odd = exponent % 2 === 0 ? 1 : 2;
    return exponent < 0 ? x / scale / scale / odd : x * scale * scale * odd;
  };
  const reach = ERROR_MARGIN * (error + ROUNDING * Math.abs(value));
  const [low, high] = [scaled(value - reach), scaled(value + reach)];
  const most = Math.min(MOST_DIGITS, Math.ceil(Math.log10(Math.abs(value) / reach)));
  for (let digits = most; digits > 0; digits--) {
    const rounded = low.toPrecision(digits);
    if (rounded === high.toPrecision(digits)) return { value: Number(rounded), digits };
  }
  return { value: NaN, digits: 0 };
}
