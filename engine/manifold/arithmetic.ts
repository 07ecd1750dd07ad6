/** The parameters of a manifold grow exponentially with the size of its triangulation, so they are all BigInt. */

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The remainder that is at least 0 and less than the modulus, which must be positive. */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return divisor < 0n ? floorDivide(-dividend, -divisor) : (dividend - mod(dividend, divisor)) / divisor;
}

/** Euclid's algorithm: `x × first + y × second = divisor`, the greatest common one. */
export function bezout(first: bigint, second: bigint): { x: bigint; y: bigint; divisor: bigint } {
  let [larger, smaller, x, nextX] = [first, second, 1n, 0n];
  while (smaller !== 0n) {
    const times = larger / smaller;
    [larger, smaller, x, nextX] = [smaller, larger - times * smaller, nextX, x - times * nextX];
  }
  if (larger < 0n) [larger, x] = [-larger, -x];
  return { x, y: second === 0n ? 0n : (larger - x * first) / second, divisor: larger };
}

export function areCoprime(first: bigint, second: bigint): boolean {
  return bezout(first, second).divisor === 1n;
}

/** The square root, rounded down, by Newton's method. */
export function squareRoot(value: bigint): bigint {
  let root = 1n << BigInt(2 * value.toString(16).length);
  while (root * root > value) root = (root + value / root) / 2n;
  return root;
}
