/**
 * Counts the elements of a finite group (Todd and Coxeter 1936, "A practical method for enumerating cosets of a finite
 * abstract group"). Each element found so far has a row, with its product by each letter. Every relation is traced from
 * every element, and elements that prove equal are merged. An order that is returned is proved. The work is about the
 * number of rows times the length of the relations.
 */
import { UnionFind } from "../../maths/union-find.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { totalLength, type Presentation } from "./presentation.ts";
import { spelledOut } from "./word.ts";

/**
 * The table has room for this many entries. An infinite group always fills it, so it is small enough to fill quickly.
 */
const MOST_ENTRIES = 200_000;
/** Longer presentations are not tried, since every letter is traced from every row. */
const MOST_LETTERS = 2000;
const UNKNOWN = -1;

/** The number of elements, or null if the table fills first, as it does for every infinite group. */
export function groupOrder(presentation: Presentation, progress?: ProgressTracker): number | null {
  if (presentation.generators === 0) return 1;
  if (totalLength(presentation) > MOST_LETTERS) return null;
  const letters = 2 * presentation.generators;
  // Tracing x x⁻¹ gives a row its entry for x even if no relation does.
  const loops = presentation.relations.map(spelledOut);
  for (let letter = 0; letter < letters; letter++) loops.push([letter, letter ^ 1]);
  const table = new CosetTable(letters);
  for (let element = 0; element < table.rows; element++) {
    if (element % 256 === 0) progress?.poll();
    for (const loop of loops) if (table.isLive(element) && !table.close(element, loop)) return null;
  }
  return table.live;
}

class CosetTable {
  rows = 1;
  live = 1;
  readonly #letters: number;
  readonly #capacity: number;
  readonly #entries: Int32Array;
  readonly #equal: UnionFind;

  constructor(letters: number) {
    this.#letters = letters;
    this.#capacity = Math.ceil(MOST_ENTRIES / letters);
    this.#entries = new Int32Array(this.#capacity * letters).fill(UNKNOWN);
    this.#equal = new UnionFind(this.#capacity);
  }

  isLive(element: number): boolean {
    return this.#equal.find(element) === element;
  }

  /** Makes a word lead from an element back to it. Returns false if there is no room for that. */
  close(element: number, word: readonly number[]): boolean {
    let [front, back, end] = [element, element, word.length];
    while (end > 0 && this.#times(back, word[end - 1] ^ 1) !== UNKNOWN)
      back = this.#times(back, word[--end] ^ 1);
    for (let at = 0; at < end; at++) {
      if (this.#times(front, word[at]) === UNKNOWN) {
        if (this.rows === this.#capacity) return false;
        this.#entries[front * this.#letters + word[at]] = this.rows;
        this.#entries[this.rows++ * this.#letters + (word[at] ^ 1)] = front;
        this.live++;
      }
      front = this.#times(front, word[at]);
    }
    this.#merge(front, back);
    return true;
  }

  #times(element: number, letter: number): number {
    const entry = this.#entries[element * this.#letters + letter];
    return entry === UNKNOWN ? UNKNOWN : this.#equal.find(entry);
  }

  #merge(first: number, second: number): void {
    const pending = [first, second];
    while (pending.length > 0) {
      const [one, other] = [this.#equal.find(pending.pop()!), this.#equal.find(pending.pop()!)];
      if (!this.#equal.unite(one, other)) continue;
      this.live--;
      const [kept, lost] = [Math.min(one, other) * this.#letters, Math.max(one, other) * this.#letters];
      for (let letter = 0; letter < this.#letters; letter++) {
        const entry = this.#entries[lost + letter];
        if (entry === UNKNOWN) continue;
        if (this.#entries[kept + letter] === UNKNOWN) this.#entries[kept + letter] = entry;
        else pending.push(this.#entries[kept + letter], entry);
      }
    }
  }
}
