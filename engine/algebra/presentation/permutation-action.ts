/**
 * The search for subgroups of low index (Sims 1994, "Computation with finitely presented groups"), which here only has
 * to find one: a group that moves a few points transitively is not trivial. The search is exponential in the index, so
 * it gives up after a fixed effort, and finding nothing proves nothing.
 */
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { totalLength, type Presentation } from "./presentation.ts";
import { spelledOut } from "./word.ts";

/** No index above this is tried, which bounds the size of the table. */
const MOST_POINTS = 24;
/** Longer presentations are not tried, since every rotation of every relation is stored. */
const MOST_LETTERS = 2000;
/** The search gives up after tracing about this many letters. */
const MOST_LETTERS_TRACED = 100_000_000;
const UNKNOWN = -1;

/** The least index of a proper subgroup, or null if none is found. */
export function leastProperIndex(presentation: Presentation, progress?: ProgressTracker): number | null {
  if (presentation.generators === 0 || totalLength(presentation) > MOST_LETTERS) return null;
  const search = new ActionSearch(presentation, progress);
  for (let points = 2; points <= MOST_POINTS; points++) if (search.findsAction(points)) return points;
  return null;
}

class ActionSearch {
  readonly #letters: number;
  /** For each letter, these are the relations and their inverses, read from each place where the letter stands. */
  readonly #loops: number[][][];
  readonly #progress: ProgressTracker | undefined;
  /** The table has a row for each point, which says where each letter takes it. */
  readonly #table: Int8Array;
  /** The entries that are filled in, one for each pair of inverse ones. */
  readonly #trail: number[] = [];
  #effort = 0;

  constructor({ generators, relations }: Presentation, progress: ProgressTracker | undefined) {
    this.#letters = 2 * generators;
    this.#progress = progress;
    this.#table = new Int8Array(MOST_POINTS * this.#letters).fill(UNKNOWN);
    this.#loops = Array.from({ length: this.#letters }, () => []);
    for (const word of relations.map(spelledOut)) {
      for (const loop of [word, word.map((letter) => letter ^ 1).reverse()])
        loop.forEach((letter, at) => this.#loops[letter].push([...loop.slice(at), ...loop.slice(0, at)]));
    }
  }

  /** Fills in the first gap in every way, with at most `most` points of which `used` have been met. */
  findsAction(most: number, used = 1): boolean {
    const gap = this.#table.indexOf(UNKNOWN);
    if (gap < 0 || gap >= used * this.#letters) return used > 1;
    this.#progress?.poll();
    const [point, letter] = [Math.floor(gap / this.#letters), gap % this.#letters];
    const mark = this.#trail.length;
    for (let image = 0; image <= used && image < most && this.#effort < MOST_LETTERS_TRACED; image++) {
      const possible = this.#set(point, letter, image) && this.#deduce(mark);
      if (possible && this.findsAction(most, Math.max(used, image + 1))) return true;
      for (const entry of this.#trail.splice(mark)) {
        this.#table[this.#table[entry] * this.#letters + ((entry % this.#letters) ^ 1)] = UNKNOWN;
        this.#table[entry] = UNKNOWN;
      }
    }
    return false;
  }

  #set(point: number, letter: number, image: number): boolean {
    const [entry, inverse] = [point * this.#letters + letter, image * this.#letters + (letter ^ 1)];
    if (this.#table[inverse] !== UNKNOWN) return false;
    this.#table[entry] = image;
    this.#table[inverse] = point;
    this.#trail.push(entry);
    return true;
  }

  /** Traces the relations through each new entry. Returns false if one cannot close. */
  #deduce(from: number): boolean {
    for (let next = from; next < this.#trail.length; next++) {
      const entry = this.#trail[next];
      const point = Math.floor(entry / this.#letters);
      for (const loop of this.#loops[entry % this.#letters]) if (!this.#trace(point, loop)) return false;
    }
    return true;
  }

  #trace(point: number, loop: readonly number[]): boolean {
    const [table, letters] = [this.#table, this.#letters];
    let [front, back, start, end] = [point, point, 0, loop.length];
    while (start < end && table[front * letters + loop[start]] !== UNKNOWN)
      front = table[front * letters + loop[start++]];
    while (start < end && table[back * letters + (loop[end - 1] ^ 1)] !== UNKNOWN)
      back = table[back * letters + (loop[--end] ^ 1)];
    this.#effort += start + loop.length - end;
    if (start === end) return front === back;
    return end - start > 1 || this.#set(front, loop[start], back);
  }
}
