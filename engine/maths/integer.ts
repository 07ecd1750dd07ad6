/**
 * An exact integer: a number while it is safe, and a bigint only when it is not.
 * So each value has one form, and `===` compares values.
 */
export type Integer = number | bigint;

const LARGEST = Number.MAX_SAFE_INTEGER;

export function normalised(value: bigint): Integer {
  return value >= -LARGEST && value <= LARGEST ? Number(value) : value;
}

/** Returns `base + first × second`. */
export function addProduct(base: Integer, first: Integer, second: Integer): Integer {
  if (typeof base === "number" && typeof first === "number" && typeof second === "number") {
    const product = first * second;
    const sum = base + product;
    if (Math.abs(product) <= LARGEST && Math.abs(sum) <= LARGEST) return sum;
  }
  return normalised(BigInt(base) + BigInt(first) * BigInt(second));
}

export function add(first: Integer, second: Integer): Integer {
  return addProduct(first, 1, second);
}

export function subtract(first: Integer, second: Integer): Integer {
  return addProduct(first, -1, second);
}

export function multiply(first: Integer, second: Integer): Integer {
  return addProduct(0, first, second);
}

export function negate(value: Integer): Integer {
  return typeof value === "number" ? 0 - value : -value;
}

export function absolute(value: Integer): Integer {
  return value < 0 ? negate(value) : value;
}

/** The quotient is rounded towards zero. */
export function quotient(dividend: Integer, divisor: Integer): Integer {
  if (typeof dividend === "number" && typeof divisor === "number") {
    return (dividend - (dividend % divisor)) / divisor + 0;
  }
  return normalised(BigInt(dividend) / BigInt(divisor));
}

/** The remainder has the sign of the dividend. */
export function remainder(dividend: Integer, divisor: Integer): Integer {
  if (typeof dividend === "number" && typeof divisor === "number") return (dividend % divisor) + 0;
  return normalised(BigInt(dividend) % BigInt(divisor));
}

export function gcd(first: Integer, second: Integer): Integer {
  let [larger, smaller] = [absolute(first), absolute(second)];
  while (smaller !== 0) [larger, smaller] = [smaller, remainder(larger, smaller)];
  return larger;
}

/** Both integers must be positive. */
export function lcm(first: Integer, second: Integer): Integer {
  return multiply(first, quotient(second, gcd(first, second)));
}

/** This is by trial division, and so is for small numbers. */
export function isPrime(value: number): boolean {
  for (let divisor = 2; divisor * divisor <= value; divisor++) if (value % divisor === 0) return false;
  return value > 1;
}

/** The number of binary digits, rounded up to a multiple of four. */
export function bitLength(value: bigint): number {
  return 4 * (value < 0n ? -value : value).toString(16).length;
}
