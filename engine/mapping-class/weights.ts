/**
 * A lamination is given by its weights: how often it crosses each edge, or −k where k arcs lie along the edge.
 * Inside a triangle its strands either cut off a corner or run from a side into the opposite puncture.
 */
import { InputError } from "../errors.ts";
import { counted } from "../words.ts";
import {
  edgeCount,
  edgeOf,
  previous,
  puncturesOf,
  spellTriangle,
  trianglesOf,
  type Surface,
} from "./surface.ts";

export type Weights = readonly bigint[];

export const positivePart = (value: bigint): bigint => (value > 0n ? value : 0n);
export const least = (values: readonly bigint[]): bigint => values.reduce((x, y) => (y < x ? y : x));
export const noWeights = (surface: Surface): bigint[] => Array.from({ length: edgeCount(surface) }, () => 0n);
export const isEmpty = (weights: Weights): boolean => weights.every((weight) => weight === 0n);

export function sameWeights(first: Weights, second: Weights): boolean {
  return first.length === second.length && first.every((weight, edge) => weight === second[edge]);
}

/** The number of crossings with all the edges. */
export function totalWeight(weights: Weights): bigint {
  return weights.reduce((sum, weight) => sum + positivePart(weight), 0n);
}

export function addMultiple(base: Weights, times: bigint, other: Weights): bigint[] {
  return base.map((weight, edge) => weight + times * other[edge]);
}

/** The arc that lies along an edge. */
export function edgeArc(surface: Surface, edge: number): Weights {
  return noWeights(surface).with(edge, -1n);
}

/** The weights of a path that crosses these sides. */
export function crossing(surface: Surface, sides: readonly number[]): Weights {
  const weights = noWeights(surface);
  for (const side of sides) weights[edgeOf(side)]++;
  return weights;
}

/** The crossings of a side and of the two that follow it. */
function crossingsRound(surface: Surface, weights: Weights, side: number): bigint[] {
  return [side, surface.next[side], previous(surface, side)].map((each) =>
    positivePart(weights[edgeOf(each)]),
  );
}

/** The strands that cut off the corner opposite a side. */
export function cornerStrands(surface: Surface, weights: Weights, side: number): bigint {
  const [x, y, z] = crossingsRound(surface, weights, side);
  return positivePart(least([(y + z - x) / 2n, y, z]));
}

/** The strands that run from a side into the opposite puncture. */
export function terminalStrands(surface: Surface, weights: Weights, side: number): bigint {
  const [x, y, z] = crossingsRound(surface, weights, side);
  return positivePart(x - y - z);
}

/** For each puncture, how many loops run round it. */
export function peripheralCounts(surface: Surface, weights: Weights): bigint[] {
  return puncturesOf(surface).map((sides) =>
    least(sides.map((side) => cornerStrands(surface, weights, surface.next[side]))),
  );
}

export function withoutPeripheral(surface: Surface, weights: Weights): Weights {
  const counts = peripheralCounts(surface, weights);
  return puncturesOf(surface).reduce(
    (rest: Weights, sides, puncture) => addMultiple(rest, -counts[puncture], crossing(surface, sides)),
    weights,
  );
}

/** For each puncture, how many ends of arcs it has. */
export function endCounts(surface: Surface, weights: Weights): bigint[] {
  const endsAt = (side: number): bigint =>
    positivePart(-weights[edgeOf(side)]) + terminalStrands(surface, weights, surface.next[side]);
  return puncturesOf(surface).map((sides) => sides.reduce((sum, side) => sum + endsAt(side), 0n));
}

export function whyNoLamination(surface: Surface, weights: Weights): string | null {
  if (weights.length !== edgeCount(surface))
    return `The surface has ${counted(edgeCount(surface), "edge")}, but ${counted(weights.length, "weight was", "weights were")} given.`;
  for (const sides of trianglesOf(surface)) {
    const [x, y, z] = crossingsRound(surface, weights, sides[0]);
    if ((x + y + z) % 2n === 1n && x <= y + z && y <= x + z && z <= x + y)
      return `These weights are no lamination: the triangle with sides ${spellTriangle(sides)} is crossed ${x}, ${y} and ${z} times, which leaves a strand with nowhere to go.`;
  }
  return null;
}

export function checkLamination(surface: Surface, weights: Weights): Weights {
  const reason = whyNoLamination(surface, weights);
  if (reason) throw new InputError(reason);
  return weights;
}

/**
 * Follows the strand that enters a triangle through `side`, at `position` from that side's start. Gives the side and
 * position at which it enters the next triangle, or null if it ends at the puncture.
 */
export function followStrand(
  surface: Surface,
  weights: Weights,
  side: number,
  position: bigint,
): [side: number, position: bigint] | null {
  const [ahead, behind] = [surface.next[side], previous(surface, side)];
  if (position < cornerStrands(surface, weights, ahead)) return [behind ^ 1, position];
  const fromEnd = weights[edgeOf(side)] - position;
  if (fromEnd > cornerStrands(surface, weights, behind)) return null;
  return [ahead ^ 1, weights[edgeOf(ahead)] - fromEnd];
}
