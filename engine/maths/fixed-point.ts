/** Real numbers as bigints, in units of 2^−bits. */

/** This covers the rounding in series of up to a million terms, and its growth in a recurrence of a thousand steps. */
const GUARD_BITS = 64n;

/** Returns sin(kπ / r) for k from 0 to 2r − 1, each within two units. */
export function sinesOfMultiples(r: number, bits: bigint): bigint[] {
  const working = bits + GUARD_BITS;
  const one = 1n << working;
  // The value of π comes from Machin's formula.
  const angle = (16n * inverseCotangent(5n, one) - 4n * inverseCotangent(239n, one)) / BigInt(r);
  const cosineAndSine = [0n, 0n];
  for (let power = 0, term = one; term > 0n; term = ((term * angle) >> working) / BigInt(++power))
    cosineAndSine[power % 2] += power % 4 < 2 ? term : -term;
  const [cosine, sine] = cosineAndSine;
  const sines = [0n, sine];
  for (let k = 2; k < 2 * r; k++) sines.push(((2n * cosine * sines[k - 1]) >> working) - sines[k - 2]);
  return sines.map((value) => value >> GUARD_BITS);
}

function inverseCotangent(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let odd = 1n, power = one / x; power !== 0n; odd += 2n, power /= -x * x) sum += power / odd;
  return sum;
}
