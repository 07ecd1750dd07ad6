/**
 * Finds moves after which each arc of a lamination is an edge, and each curve runs beside an edge or round a puncture.
 * This succeeds for every lamination. Flips that lower the weight do most of it. Where they make slow progress the
 * lamination spirals round a small curve, and one power of a twist unwinds it, so the cost follows the number of digits
 * (Bell 2021, "Simplifying triangulations").
 */
import { Random } from "../maths/random.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { applyMoves, flipOf, flippedWeight, inverseMoves, steadyRun, surfaceAfter } from "./moves.ts";
import type { Flip, Move } from "./moves.ts";
import { conjugated, fanBeside, twistBeside, twistPower } from "./short-twists.ts";
import { edgeOf, isFlippable, previous, puncturesOf, type Surface } from "./surface.ts";
import {
  addMultiple,
  cornerStrands,
  crossing,
  followStrand,
  isEmpty,
  least,
  peripheralCounts,
  terminalStrands,
  totalWeight,
  withoutPeripheral,
  type Weights,
} from "./weights.ts";

export interface ShortComponent {
  /** An arc lies along the side, a curve just left of it, and a peripheral curve goes round its start. */
  readonly kind: "arc" | "curve" | "peripheral";
  readonly side: number;
  readonly multiplicity: bigint;
}

export interface ShortForm {
  readonly moves: readonly Move[];
  /** The triangulation to which the moves lead. */
  readonly surface: Surface;
  readonly components: readonly ShortComponent[];
}

export function shorten(surface: Surface, weights: Weights, progress?: ProgressTracker): ShortForm {
  const { moves, surface: end, components } = new Shortening(surface, weights).run(progress);
  const counts = peripheralCounts(end, applyMoves(moves, weights));
  const loops = puncturesOf(end).flatMap(([side], puncture): ShortComponent[] =>
    counts[puncture] > 0n ? [{ kind: "peripheral", side, multiplicity: counts[puncture] }] : [],
  );
  return { moves, surface: end, components: [...components, ...loops] };
}

export function isShort(surface: Surface, weights: Weights): boolean {
  return new Shortening(surface, weights).isDone;
}

/** Below this total weight times the square of the number of edges, flips are quicker than looking for a spiral. */
const SMALL_WEIGHT = 16;

/** Short components are set aside as they appear. Their edges then have no weight, and so are never flipped again. */
class Shortening implements ShortForm {
  surface: Surface;
  readonly moves: Move[] = [];
  readonly components: ShortComponent[] = [];
  #rest: Weights;
  readonly #random = new Random(1);

  constructor(surface: Surface, weights: Weights) {
    this.surface = surface;
    this.#rest = withoutPeripheral(surface, weights);
    this.#setAside();
  }

  get isDone(): boolean {
    return isEmpty(this.#rest);
  }

  run(progress?: ProgressTracker): this {
    const edges = this.#rest.length;
    let earlier = totalWeight(this.#rest);
    for (let step = 1; !this.isDone; step++) {
      progress?.poll();
      const flip = this.#bestFlip();
      if (flip) this.#flip(flip);
      else this.#clearAnEdge(progress);
      if (this.#rest.some((weight) => weight <= 0n)) this.#setAside();
      if (step % (2 * edges) !== 0) continue;
      const weight = totalWeight(this.#rest);
      if (2n * weight > earlier && weight > SMALL_WEIGHT * edges * edges) this.#unwind();
      earlier = totalWeight(this.#rest);
    }
    return this;
  }

  #flip(flip: Flip): void {
    this.moves.push(flip);
    this.#rest = applyMoves([flip], this.#rest);
    this.surface = surfaceAfter(this.surface, flip);
  }

  #bestFlip(): Flip | null {
    let [best, bestDrop]: [Flip | null, bigint] = [null, 0n];
    for (const [edge, weight] of this.#rest.entries()) {
      if (weight <= 0n || !isFlippable(this.surface, 2 * edge)) continue;
      const flip = flipOf(this.surface, 2 * edge);
      const drop = weight - flippedWeight(this.#rest, flip);
      if (drop > bestDrop) [best, bestDrop] = [flip, drop];
    }
    return best;
  }

  #setAside(): void {
    for (let found = -1; found < this.components.length;) {
      found = this.components.length;
      for (let side = 0; side < this.surface.next.length; side++) {
        const weight = this.#weightOf(side);
        if (weight < 0n) {
          this.components.push({ kind: "arc", side, multiplicity: -weight });
          this.#rest = this.#rest.with(edgeOf(side), 0n);
        } else if (weight === 0n) this.#setAsideCurve(side);
      }
    }
  }

  #setAsideCurve(side: number): void {
    const { surface } = this;
    const across = this.#weightOf(surface.next[side]);
    const fan = across > 0n && across === this.#weightOf(previous(surface, side)) && fanBeside(surface, side);
    if (!fan) return;
    const corners = fan.slice(0, -1).map((each) => cornerStrands(surface, this.#rest, surface.next[each]));
    const multiplicity = least([across, ...corners]);
    if (multiplicity === 0n) return;
    this.components.push({ kind: "curve", side, multiplicity });
    this.#rest = addMultiple(this.#rest, -multiplicity, crossing(surface, fan));
  }

  #weightOf(side: number): bigint {
    return this.#rest[edgeOf(side)];
  }

  /**
   * Clears an edge when no flip lowers the weight. A path from a puncture that keeps beside one strand reaches a
   * puncture without crossing anything, and flipping the first edge in its way, again and again, makes it an edge
   * (Mosher 1995, "Mapping class groups are automatic").
   */
  #clearAnEdge(progress?: ProgressTracker): void {
    const isOpen = (side: number): boolean =>
      this.#weightOf(side) > 0n && cornerStrands(this.surface, this.#rest, side) === 0n;
    const hasEnd = (side: number): boolean => terminalStrands(this.surface, this.#rest, side) > 0n;
    const hasStrandBehind = (side: number): boolean => this.#weightOf(previous(this.surface, side)) > 0n;
    const isCusp = (side: number): boolean =>
      hasStrandBehind(side) && this.#weightOf(this.surface.next[side]) > 0n;
    const open = [...this.surface.next.keys()].filter(isOpen);
    let side = open.find(hasEnd) ?? open.find(isCusp) ?? open.find(hasStrandBehind)!;
    for (;;) {
      progress?.poll();
      const flip = flipOf(this.surface, side);
      this.#flip(flip);
      if (this.#weightOf(side) <= 0n) return;
      const onward = flip.sides.slice(3).filter(isOpen);
      side = onward.find(hasEnd) ?? onward[0];
    }
  }

  /** Undoes the twisting about the curve that a strand seems to spiral round, if that lowers the weight. */
  #unwind(): void {
    const core = this.#spiralCore();
    if (!core) return;
    const { moves, surface, components } = shorten(this.surface, core);
    for (const { side } of components.filter(({ kind }) => kind === "curve")) {
      const twist = twistBeside(surface, side);
      for (const direction of [twist, inverseMoves(twist)]) {
        const { length } = steadyRun(direction, applyMoves(moves, this.#rest));
        if (length === null || length < 3n) continue;
        const unwinding = conjugated(moves, twistPower(direction, length - 1n));
        const rest = applyMoves(unwinding, this.#rest);
        if (totalWeight(rest) >= totalWeight(this.#rest)) continue;
        this.moves.push(...unwinding);
        this.#rest = rest;
      }
    }
  }

  /** Follows a random strand of the edge flipped last, and closes it up where it comes back nearest. */
  #spiralCore(): Weights | null {
    const [first] = this.moves.findLast((move) => move.kind === "flip")!.sides;
    if (this.#weightOf(first) <= 0n) return null;
    const start = (this.#weightOf(first) * BigInt(this.#random.below(1024))) / 1024n;
    const path: number[] = [];
    let nearest: { distance: bigint; length: number } | null = null;
    let place = followStrand(this.surface, this.#rest, first, start);
    while (place && path.length < 2 * this.surface.next.length) {
      const [side, position] = place;
      path.push(side);
      const distance = position > start ? position - start : start - position;
      if (side === first && (!nearest || distance < nearest.distance))
        nearest = { distance, length: path.length };
      place = followStrand(this.surface, this.#rest, side, position);
    }
    return nearest && crossing(this.surface, path.slice(0, nearest.length));
  }
}
