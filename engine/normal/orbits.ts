/** Counts the classes of 0, …, size − 1 under identifications of intervals. */
import { gcd, normalised, type Integer } from "../maths/integer.ts";
import { UnionFind } from "../maths/union-find.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";

/** A pairing identifies the `width` points from `low` with those from `high`. */
export interface Pairing<Count = Integer> {
  low: Count;
  high: Count;
  width: Count;
  reverses: boolean;
}

/** Up to this many points, a union-find is quick, and spares the arithmetic of bigints. */
const MOST_POINTS_ONE_BY_ONE = 20_000;

export function countOrbits(
  size: Integer,
  pairings: readonly Pairing[],
  progress?: ProgressTracker,
): Integer {
  return size <= MOST_POINTS_ONE_BY_ONE
    ? countPointByPoint(Number(size), pairings)
    : countByTransmission(size, pairings, progress);
}

export function countPointByPoint(size: number, pairings: readonly Pairing[]): number {
  const classes = new UnionFind(size);
  for (const { low, high, width, reverses } of pairings) {
    for (let step = 0; step < width; step++)
      classes.unite(Number(low) + step, Number(high) + (reverses ? Number(width) - 1 - step : step));
  }
  return classes.count;
}

type BigPairing = Pairing<bigint>;

/**
 * Counts orbits in time polynomial in the number of digits (Agol, Hass and Thurston 2006, "The computational complexity
 * of knot genus and spanning area"). The widest pairing that reaches the top carries the others down, and then the
 * points that it alone reaches are dropped.
 */
export function countByTransmission(
  size: Integer,
  given: readonly Pairing[],
  progress?: ProgressTracker,
): Integer {
  let pairings = given
    .map(({ low, high, width, reverses }) => ({
      low: BigInt(low),
      high: BigInt(high),
      width: BigInt(width),
      reverses,
    }))
    .filter(tidy);
  let [points, orbits] = [BigInt(size), 0n];
  while (pairings.length > 0) {
    progress?.poll();
    const carrier = pairings.reduce((best, other) => (outranks(other, best) ? other : best));
    orbits += points - endOf(carrier);
    points = endOf(carrier);
    const others = pairings.filter((other) => other !== carrier && !absorb(carrier, other));
    pairings = others.filter((other) => other.high < carrier.high || tidy(transmit(carrier, other)));
    const kept = pairings.reduce((top, other) => (endOf(other) > top ? endOf(other) : top), carrier.high);
    carrier.width -= points - kept;
    if (carrier.reverses) carrier.low += points - kept;
    if (carrier.width > 0n) pairings.push(carrier);
    points = kept;
  }
  return normalised(orbits + points);
}

function endOf({ high, width }: BigPairing): bigint {
  return high + width;
}

function outranks(first: BigPairing, second: BigPairing): boolean {
  return (endOf(first) - endOf(second) || first.width - second.width || second.low - first.low) > 0n;
}

/** Orders a pairing's intervals, and trims a reflection to its halves. Returns false if it identifies nothing. */
function tidy(pairing: BigPairing): boolean {
  if (pairing.low > pairing.high) [pairing.low, pairing.high] = [pairing.high, pairing.low];
  if (pairing.reverses && pairing.low + pairing.width > pairing.high) {
    const end = endOf(pairing);
    pairing.width = (end - pairing.low) / 2n;
    pairing.high = end - pairing.width;
  }
  return pairing.width > 0n && pairing.low !== pairing.high;
}

/** By Fine and Wilf's theorem, two periods on a long enough common stretch amount to their greatest common divisor. */
function absorb(carrier: BigPairing, other: BigPairing): boolean {
  if (carrier.reverses || other.reverses) return false;
  const [period, otherPeriod] = [carrier.high - carrier.low, other.high - other.low];
  const [low, shared] = carrier.low < other.low ? [carrier.low, other.low] : [other.low, carrier.low];
  if (endOf(other) - shared < period + otherPeriod) return false;
  const end = endOf(carrier);
  carrier.low = low;
  carrier.high = low + BigInt(gcd(normalised(period), normalised(otherPeriod)));
  carrier.width = end - carrier.high;
  return true;
}

function transmit(carrier: BigPairing, pairing: BigPairing): BigPairing {
  const period = carrier.high - carrier.low;
  for (const side of ["low", "high"] as const) {
    const start = pairing[side];
    if (start < carrier.high) continue;
    pairing[side] = carrier.reverses
      ? carrier.low + endOf(carrier) - start - pairing.width
      : carrier.low + ((start - carrier.high) % period);
    if (carrier.reverses) pairing.reverses = !pairing.reverses;
  }
  return pairing;
}
