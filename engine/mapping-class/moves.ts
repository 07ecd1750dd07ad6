/**
 * Moves between triangulations, and what they do to weights. A flip turns its edge e anticlockwise:
 *
 *        R              R
 *     b ╱ ╲ a        b ╱↑╲ a
 *      P─e→Q    ⟶     P e Q
 *     c ╲ ╱ d        c ╲│╱ d
 *        S              S
 */
import { LimitError, PreconditionError } from "../errors.ts";
import { inverse } from "../maths/permutation.ts";
import { edgeOf, isFlippable, previous, type Surface } from "./surface.ts";
import { addMultiple, least, positivePart, sameWeights, type Weights } from "./weights.ts";

export interface Flip {
  readonly kind: "flip";
  /** The sides e, a, b, c, d. */
  readonly sides: readonly [number, number, number, number, number];
  /** A flip that undoes another turns the edge back instead. */
  readonly clockwise: boolean;
}

export interface Relabelling {
  readonly kind: "relabel";
  /** The new number of each side. */
  readonly images: readonly number[];
}

/** A power of one Dehn twist, which returns to the same labelled triangulation. */
interface Repetition {
  readonly kind: "repeat";
  readonly moves: readonly Move[];
  readonly times: bigint;
}

export type Move = Flip | Relabelling | Repetition;

/** The most flips that are written out one by one. */
export const MAX_FLIPS = 1_000_000;

export function flipOf(surface: Surface, side: number): Flip {
  if (!isFlippable(surface, side))
    throw new PreconditionError(
      `Edge ${edgeOf(side)} cannot be flipped: one triangle lies on both its sides.`,
    );
  const { next } = surface;
  return {
    kind: "flip",
    sides: [side, next[side], previous(surface, side), next[side ^ 1], previous(surface, side ^ 1)],
    clockwise: false,
  };
}

export function surfaceAfter(surface: Surface, move: Move): Surface {
  if (move.kind === "repeat") return surface;
  const next = [...surface.next];
  if (move.kind === "relabel") {
    surface.next.forEach((after, side) => (next[move.images[side]] = move.images[after]));
    return { next };
  }
  const [side, a, b, c, d] = move.sides;
  const e = move.clockwise ? side ^ 1 : side;
  [next[e], next[b], next[c]] = [b, c, e];
  [next[e ^ 1], next[d], next[a]] = [d, a, e ^ 1];
  return { next };
}

export function inverseMoves(moves: readonly Move[]): Move[] {
  return moves.map(inverseMove).reverse();
}

function inverseMove(move: Move): Move {
  if (move.kind === "repeat") return { ...move, moves: inverseMoves(move.moves) };
  if (move.kind === "relabel") return { kind: "relabel", images: inverse(move.images) };
  const [e, a, b, c, d] = move.sides;
  return {
    kind: "flip",
    sides: move.clockwise ? [e, d, a, b, c] : [e, b, c, d, a],
    clockwise: !move.clockwise,
  };
}

export function checkFlipCount(count: bigint): void {
  if (count > MAX_FLIPS)
    throw new LimitError(`This takes more than ${MAX_FLIPS.toLocaleString("en")} flips, which is the limit.`);
}

/** The moves with each repetition written out. More than `MAX_FLIPS` are refused. */
export function expanded(moves: readonly Move[]): (Flip | Relabelling)[] {
  let count = 0n;
  return moves.flatMap((move) => {
    if (move.kind !== "repeat") return [move];
    const once = expanded(move.moves);
    checkFlipCount((count += move.times * BigInt(once.length)));
    return Array.from({ length: Number(move.times) }, () => once).flat();
  });
}

/** Carries a list with a value for each edge through a relabelling. */
export function relabelled<Value>(values: readonly Value[], { images }: Relabelling): Value[] {
  const result = [...values];
  values.forEach((value, edge) => (result[edgeOf(images[2 * edge])] = value));
  return result;
}

/**
 * A clamp takes the positive part. Every choice that a flip makes goes through one, so that the choices can be watched.
 */
type Clamp = (value: bigint) => bigint;

export function flippedWeight(weights: Weights, { sides }: Flip, clamp: Clamp = positivePart): bigint {
  const given = weights[sides[0] >> 1];
  const e = clamp(given);
  const a = clamp(weights[sides[1] >> 1]);
  const b = clamp(weights[sides[2] >> 1]);
  const c = clamp(weights[sides[3] >> 1]);
  const d = clamp(weights[sides[4] >> 1]);
  const [toR, toS] = [clamp(e - a - b), clamp(e - c - d)];
  const [aToP, bToQ, cToQ, dToP] = [clamp(a - b - e), clamp(b - a - e), clamp(c - d - e), clamp(d - c - e)];
  // Along e from P, each triangle has strands round P, then strands to its apex, then strands round Q.
  const above = (e - toR + (b - bToQ) - (a - aToP)) / 2n;
  const below = (e - toS + (c - cToQ) - (d - dToP)) / 2n;
  const [bToD, cToA] = [clamp(above - below - toS), clamp(below - above - toR)];
  const rToS = toR - clamp(below - above) + cToA - clamp(above + toR - below - toS) + bToD;
  // What crosses b but not e goes round R or ends at Q, and so on: all of it meets the new edge.
  return b - above + aToP + (c - below + dToP) + bToD + cToA + (e - given) - rToS;
}

export function applyMoves(moves: readonly Move[], start: Weights, clamp: Clamp = positivePart): Weights {
  let weights = [...start];
  for (const move of moves) {
    if (move.kind === "flip") weights[edgeOf(move.sides[0])] = flippedWeight(weights, move, clamp);
    else if (move.kind === "relabel") weights = relabelled(weights, move);
    else weights = [...applyRepeatedly(move.moves, move.times, weights)];
  }
  return weights;
}

function applyRepeatedly(twist: readonly Move[], times: bigint, start: Weights): Weights {
  let weights = start;
  for (let left = times; left > 0n;) {
    const { step, length } = steadyRun(twist, weights);
    const taken = least([length ?? left, left]);
    weights = addMultiple(weights, taken, step);
    left -= taken;
  }
  return weights;
}

/**
 * What one twist adds to the weights, and for how many twists in a row it adds just that: null for ever.
 *
 * The twist is linear wherever its clamps keep their signs. If two equal steps are taken with the same signs, the linear
 * map fixes the step, so each clamped value goes on changing at a constant rate, until one of them changes sign.
 */
export function steadyRun(twist: readonly Move[], start: Weights): { step: Weights; length: bigint | null } {
  const watch = (weights: Weights): [Weights, bigint[]] => {
    const values: bigint[] = [];
    return [applyMoves(twist, weights, (value) => (values.push(value), positivePart(value))), values];
  };
  const [once, first] = watch(start);
  const [twice, second] = watch(once);
  const step = addMultiple(once, -1n, start);
  if (!sameWeights(addMultiple(once, 1n, step), twice)) return { step, length: 1n };
  const lengths = first.flatMap((value, at) => {
    const rate = second[at] - value;
    return value * rate < 0n ? [1n - value / rate] : [];
  });
  return { step, length: lengths.length > 0 ? least(lengths) : null };
}

/** Carries along a homology class, given by its signed crossings of each side. */
export function applyToHomology(moves: readonly Move[], start: Weights): Weights {
  let crossings = [...start];
  for (const move of moves) {
    if (move.kind === "flip") {
      const [side, , b, c] = move.sides;
      const e = move.clockwise ? side ^ 1 : side;
      crossings[e ^ 1] = crossings[b] + crossings[c];
      crossings[e] = -crossings[e ^ 1];
    } else if (move.kind === "relabel") {
      const before = [...crossings];
      move.images.forEach((image, side) => (crossings[image] = before[side]));
    } else {
      // A twist is a transvection, so its powers add the same each time.
      const step = addMultiple(applyToHomology(move.moves, crossings), -1n, crossings);
      crossings = addMultiple(crossings, move.times, step);
    }
  }
  return crossings;
}
