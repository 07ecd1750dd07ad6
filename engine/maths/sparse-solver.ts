/**
 * Sparse complex elimination for a run of systems with one pattern; a singular one gives null. Choosing pivots and
 * finding the fill cost far more than the arithmetic, so they are kept as a plan, and made again only when a pivot has
 * become too small. Each entry has a *slot*: the place of its real and imaginary parts in one array of values.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { withRoom } from "./bits.ts";

/** A pivot's squared modulus is at least this share of the largest in its column: when chosen, and when used again. */
const GOOD_PIVOT = 0.05;
const TOLERABLE_PIVOT = 1e-6;

interface PivotStep {
  readonly column: number;
  readonly pivot: number;
  /** This is the pivot's row, without the pivot. */
  readonly row: SlotRow;
  /** Each other row lists here its slot in this column, and then its slots in the columns of the pivot's row. */
  readonly targets: Int32Array;
}

interface SlotRow {
  readonly columns: number[];
  readonly slots: number[];
  used: boolean;
}

export class SparseSystem {
  readonly #size: number;
  /** Each entry that was added takes four numbers: its row, its column, and its real and imaginary parts. */
  readonly #entries: number[] = [];
  #length = 0;
  #plan: PivotPlan | null = null;

  constructor(size: number) {
    this.#size = size;
  }

  clear(): void {
    this.#length = 0;
  }

  add(row: number, column: number, re: number, im: number): void {
    this.#entries[this.#length++] = row;
    this.#entries[this.#length++] = column;
    this.#entries[this.#length++] = re;
    this.#entries[this.#length++] = im;
  }

  solve(progress?: ProgressTracker): Float64Array | null {
    if (this.#plan?.repeat(this.#entries)) return this.#plan.substitute();
    const plan = new PivotPlan(this.#size, this.#entries);
    this.#plan = plan.eliminate(progress) ? plan : null;
    return this.#plan && plan.substitute();
  }
}

/**
 * A plan takes the column with fewest entries, and in it the shortest row whose entry is large enough (Markowitz 1957,
 * "The elimination form of the inverse and its application to linear programming").
 */
class PivotPlan {
  readonly #size: number;
  readonly #steps: PivotStep[] = [];
  /** The slot of each entry, in the order in which the entries were added. */
  readonly #homes: number[] = [];
  /** For each column, the rows that have an entry in it, including those already used as pivots. */
  readonly #holders: SlotRow[][];
  /** For each column, how many unused rows have an entry in it, or −1 once it is eliminated. */
  readonly #counts: Int32Array;
  /** For each column, its place in the row that was last spread out, if that row has it. */
  readonly #places: Int32Array;
  #values: Float64Array;
  #taken = 0;
  #block = new Int32Array(0);
  #reserved = 0;

  constructor(size: number, entries: readonly number[]) {
    this.#size = size;
    this.#holders = Array.from({ length: size + 1 }, () => []);
    this.#counts = new Int32Array(size + 1);
    this.#places = new Int32Array(size + 1);
    this.#values = new Float64Array(2 * entries.length + 2);
    const rows = Array.from({ length: size }, (): SlotRow => ({ columns: [], slots: [], used: false }));
    for (let at = 0; at < entries.length; at += 4)
      this.#homes.push(this.#slotIn(rows[entries[at] | 0], entries[at + 1] | 0));
    this.#load(entries);
  }

  /** Returns false if the matrix is singular. */
  eliminate(progress?: ProgressTracker): boolean {
    const queue = new ColumnQueue(this.#counts.subarray(0, this.#size));
    while (this.#steps.length < this.#size) {
      progress?.poll();
      const step = this.#planStep(queue.take());
      if (!step || !this.#apply(step)) return false;
      this.#steps.push(step);
      for (const column of step.row.columns) if (column < this.#size) queue.update(column);
    }
    return true;
  }

  /** Returns false if the pivots do not suit these values. */
  repeat(entries: readonly number[]): boolean {
    this.#values.fill(0);
    this.#load(entries);
    return this.#steps.every((step) => this.#apply(step));
  }

  /** With −1 for the right-hand side, each pivot's row says that its unknown is minus the sum of the rest. */
  substitute(): Float64Array {
    const values = this.#values;
    const solution = new Float64Array(2 * this.#size + 2);
    solution[2 * this.#size] = -1;
    for (let index = this.#size - 1; index >= 0; index--) {
      const { column, row } = this.#steps[index];
      for (let at = 0; at < row.slots.length; at++) {
        const slot = row.slots[at];
        const other = 2 * row.columns[at];
        solution[2 * column] -= values[slot] * solution[other] - values[slot + 1] * solution[other + 1];
        solution[2 * column + 1] -= values[slot] * solution[other + 1] + values[slot + 1] * solution[other];
      }
    }
    return solution;
  }

  #load(entries: readonly number[]): void {
    for (let at = 0; at < this.#homes.length; at++) {
      this.#values[this.#homes[at]] += entries[4 * at + 2];
      this.#values[this.#homes[at] + 1] += entries[4 * at + 3];
    }
  }

  #slotIn(row: SlotRow, column: number): number {
    const place = this.#places[column];
    if (place < row.columns.length && row.columns[place] === column) return row.slots[place];
    this.#values = withRoom(this.#values, this.#taken + 2);
    this.#places[column] = row.columns.push(column) - 1;
    row.slots.push(this.#taken);
    this.#holders[column].push(row);
    this.#counts[column]++;
    return (this.#taken += 2) - 2;
  }

  #norm(slot: number): number {
    return this.#values[slot] * this.#values[slot] + this.#values[slot + 1] * this.#values[slot + 1];
  }

  #planStep(column: number): PivotStep | null {
    const rows: SlotRow[] = [];
    const slots: number[] = [];
    let largest = 0;
    for (const row of this.#holders[column]) {
      if (row.used) continue;
      const slot = takeEntry(row, column);
      largest = Math.max(largest, this.#norm(slot));
      rows.push(row);
      slots.push(slot);
    }
    if (!(largest > 0)) return null;
    let best = -1;
    for (let at = 0; at < rows.length; at++) {
      const isShorter = best < 0 || rows[at].columns.length < rows[best].columns.length;
      if (isShorter && this.#norm(slots[at]) >= GOOD_PIVOT * largest) best = at;
    }
    const row = rows[best];
    row.used = true;
    this.#counts[column] = -1;
    for (const other of row.columns) this.#counts[other]--;
    const width = row.columns.length + 1;
    const targets = this.#reserve((rows.length - 1) * width);
    for (let at = 0, next = 0; at < rows.length; at++) {
      if (at === best) continue;
      targets[next] = slots[at];
      this.#listTargets(rows[at], row, targets, next + 1);
      next += width;
    }
    return { column, pivot: slots[best], row, targets };
  }

  #listTargets(row: SlotRow, { columns }: SlotRow, targets: Int32Array, start: number): void {
    const places = this.#places;
    for (let at = 0; at < row.columns.length; at++) places[row.columns[at]] = at;
    for (let at = 0; at < columns.length; at++) targets[start + at] = this.#slotIn(row, columns[at]);
  }

  /** Targets are most of a plan, so they are cut from blocks that the garbage collector need not copy. */
  #reserve(length: number): Int32Array {
    if (this.#reserved + length > this.#block.length) {
      this.#block = new Int32Array(Math.max(length, 32 * this.#size));
      this.#reserved = 0;
    }
    return this.#block.subarray(this.#reserved, (this.#reserved += length));
  }

  /** Divides the pivot's row by the pivot, and takes multiples of it from the others. */
  #apply({ pivot, row: { slots }, targets }: PivotStep): boolean {
    const values = this.#values;
    const norm = this.#norm(pivot);
    if (!(norm > 0)) return false;
    for (let at = 0; at < slots.length; at++) {
      const x = values[slots[at]];
      const y = values[slots[at] + 1];
      values[slots[at]] = (x * values[pivot] + y * values[pivot + 1]) / norm;
      values[slots[at] + 1] = (y * values[pivot] - x * values[pivot + 1]) / norm;
    }
    for (let next = 0; next < targets.length; next++) {
      const re = values[targets[next]];
      const im = values[targets[next] + 1];
      if (norm < TOLERABLE_PIVOT * (re * re + im * im)) return false;
      for (let at = 0; at < slots.length; at++) {
        const target = targets[++next];
        values[target] -= re * values[slots[at]] - im * values[slots[at] + 1];
        values[target + 1] -= re * values[slots[at] + 1] + im * values[slots[at]];
      }
    }
    return true;
  }
}

/** Takes a column's entry out of a row, and returns the entry's slot. */
function takeEntry({ columns, slots }: SlotRow, column: number): number {
  const place = columns.indexOf(column);
  const slot = slots[place];
  columns[place] = columns[columns.length - 1];
  slots[place] = slots[slots.length - 1];
  columns.pop();
  slots.pop();
  return slot;
}

/** This queue keeps columns in buckets by their counts, and passes over one whose count has changed since. */
class ColumnQueue {
  readonly #counts: Int32Array;
  readonly #buckets: (number[] | undefined)[] = [];
  #least = 0;

  constructor(counts: Int32Array) {
    this.#counts = counts;
    counts.forEach((_, column) => this.update(column));
  }

  update(column: number): void {
    (this.#buckets[this.#counts[column]] ??= []).push(column);
    this.#least = Math.min(this.#least, this.#counts[column]);
  }

  take(): number {
    for (;;) {
      const column = this.#buckets[this.#least]?.pop();
      if (column === undefined) this.#least++;
      else if (this.#counts[column] === this.#least) return column;
    }
  }
}
