/** Square complex linear systems, by Gaussian elimination: dense when small, and otherwise sparse. */
import type { ProgressTracker } from "../progress/progress-tracker.ts";

/** Complex numbers are stored as a real part followed by an imaginary part. */
export interface LinearSystem {
  clear(): void;
  /** Entries are added a row at a time. The column after the last is the right-hand side. */
  add(row: number, column: number, re: number, im: number): void;
  /** Uses up the entries. Null if the matrix is singular. */
  solve(progress?: ProgressTracker): ArrayLike<number> | null;
}

const LARGEST_DENSE = 60;

export function linearSystem(size: number): LinearSystem {
  return size <= LARGEST_DENSE ? new DenseSystem(size) : new SparseSystem(size);
}

/** Shared, since a census solves thousands of small systems one after another. */
const denseEntries = new Float64Array(2 * LARGEST_DENSE * (LARGEST_DENSE + 1));
const denseSolution = new Float64Array(2 * LARGEST_DENSE);

class DenseSystem implements LinearSystem {
  readonly #size: number;
  readonly #width: number;

  constructor(size: number) {
    this.#size = size;
    this.#width = 2 * (size + 1);
  }

  clear(): void {
    denseEntries.fill(0, 0, this.#size * this.#width);
  }

  add(row: number, column: number, re: number, im: number): void {
    denseEntries[row * this.#width + 2 * column] += re;
    denseEntries[row * this.#width + 2 * column + 1] += im;
  }

  solve(): Float64Array | null {
    const size = this.#size;
    for (let column = 0; column < size; column++) {
      if (!this.#raisePivot(column)) return null;
      for (let row = column + 1; row < size; row++) this.#eliminate(row, column);
    }
    for (let row = size - 1; row >= 0; row--) {
      const start = row * this.#width;
      let re = denseEntries[start + 2 * size];
      let im = denseEntries[start + 2 * size + 1];
      for (let at = 2 * row + 2; at < 2 * size; at += 2) {
        re -=
          denseEntries[start + at] * denseSolution[at] - denseEntries[start + at + 1] * denseSolution[at + 1];
        im -=
          denseEntries[start + at] * denseSolution[at + 1] + denseEntries[start + at + 1] * denseSolution[at];
      }
      denseSolution[2 * row] = re;
      denseSolution[2 * row + 1] = im;
    }
    return denseSolution;
  }

  /** Brings the column's largest entry to the diagonal, and divides its row by it. */
  #raisePivot(column: number): boolean {
    const width = this.#width;
    const diagonal = column * width + 2 * column;
    let best = diagonal;
    let largest = 0;
    for (let at = diagonal; at < this.#size * width; at += width) {
      const norm = denseEntries[at] * denseEntries[at] + denseEntries[at + 1] * denseEntries[at + 1];
      if (norm <= largest) continue;
      largest = norm;
      best = at;
    }
    if (largest === 0) return false;
    const re = denseEntries[best] / largest;
    const im = -denseEntries[best + 1] / largest;
    for (let at = 0; at < width - 2 * column; at += 2) {
      const x = denseEntries[best + at];
      const y = denseEntries[best + at + 1];
      denseEntries[best + at] = denseEntries[diagonal + at];
      denseEntries[best + at + 1] = denseEntries[diagonal + at + 1];
      denseEntries[diagonal + at] = x * re - y * im;
      denseEntries[diagonal + at + 1] = x * im + y * re;
    }
    return true;
  }

  #eliminate(row: number, column: number): void {
    const source = column * this.#width;
    const target = row * this.#width;
    const re = denseEntries[target + 2 * column];
    const im = denseEntries[target + 2 * column + 1];
    if (re === 0 && im === 0) return;
    for (let at = 2 * column + 2; at < this.#width; at += 2) {
      denseEntries[target + at] -= re * denseEntries[source + at] - im * denseEntries[source + at + 1];
      denseEntries[target + at + 1] -= re * denseEntries[source + at + 1] + im * denseEntries[source + at];
    }
  }
}

interface Row {
  readonly columns: number[];
  readonly values: number[];
  used: boolean;
}

/** A pivot's squared modulus is at least this share of the largest in its column. */
const PIVOT_THRESHOLD = 0.05;

/** Takes the column with fewest entries, and in it the shortest row whose entry is large enough (Markowitz). */
class SparseSystem implements LinearSystem {
  readonly #size: number;
  /** By column: its place in the row that was last spread out, if that row has it. */
  readonly #places: Int32Array;
  #rows: Row[] = [];
  /** By column: the rows that have it, used ones among them. */
  #holders: Row[][] = [];
  /** By column: how many unused rows have it, or −1 once it is eliminated. */
  readonly #counts: Int32Array;

  constructor(size: number) {
    this.#size = size;
    this.#places = new Int32Array(size + 1);
    this.#counts = new Int32Array(size + 1);
  }

  clear(): void {
    this.#rows = Array.from({ length: this.#size }, () => ({ columns: [], values: [], used: false }));
    this.#holders = Array.from({ length: this.#size + 1 }, () => []);
    this.#counts.fill(0);
  }

  add(row: number, column: number, re: number, im: number): void {
    this.#addTo(this.#rows[row], column, re, im);
  }

  #addTo(row: Row, column: number, re: number, im: number): void {
    const place = this.#places[column];
    if (place < row.columns.length && row.columns[place] === column) {
      row.values[2 * place] += re;
      row.values[2 * place + 1] += im;
      return;
    }
    this.#places[column] = row.columns.push(column) - 1;
    row.values.push(re, im);
    this.#holders[column].push(row);
    this.#counts[column]++;
  }

  solve(progress?: ProgressTracker): Float64Array | null {
    const pivots: [number, Row][] = [];
    const queue = new ColumnQueue(this.#counts.subarray(0, this.#size));
    while (pivots.length < this.#size) {
      progress?.poll();
      const column = queue.take();
      const pivot = this.#eliminate(column);
      if (!pivot) return null;
      pivots.push([column, pivot]);
      for (const other of pivot.columns) if (other < this.#size) queue.update(other);
    }
    // With −1 for the right-hand side, each row says that its pivot's unknown is minus the sum of the rest.
    const solution = new Float64Array(2 * this.#size + 2);
    solution[2 * this.#size] = -1;
    for (const [column, { columns, values }] of pivots.reverse()) {
      for (let at = 0; at < columns.length; at++) {
        const other = 2 * columns[at];
        solution[2 * column] -= values[2 * at] * solution[other] - values[2 * at + 1] * solution[other + 1];
        solution[2 * column + 1] -=
          values[2 * at] * solution[other + 1] + values[2 * at + 1] * solution[other];
      }
    }
    return solution;
  }

  /** Removes a column from every unused row. Returns the pivot's row, divided by the pivot. */
  #eliminate(column: number): Row | null {
    const entries = this.#holders[column].filter(({ used }) => !used).map((row) => takeEntry(row, column));
    const largest = entries.reduce((most, { norm }) => Math.max(most, norm), 0);
    if (!(largest > 0)) return null;
    const pivot = entries
      .filter(({ norm }) => norm >= PIVOT_THRESHOLD * largest)
      .reduce((best, entry) => (entry.row.columns.length < best.row.columns.length ? entry : best));
    const { columns, values } = pivot.row;
    pivot.row.used = true;
    this.#counts[column] = -1;
    for (let at = 0; at < columns.length; at++) {
      const x = values[2 * at];
      const y = values[2 * at + 1];
      values[2 * at] = (x * pivot.re + y * pivot.im) / pivot.norm;
      values[2 * at + 1] = (y * pivot.re - x * pivot.im) / pivot.norm;
      this.#counts[columns[at]]--;
    }
    for (const { row, re, im } of entries) {
      if (row.used) continue;
      for (let at = 0; at < row.columns.length; at++) this.#places[row.columns[at]] = at;
      for (let at = 0; at < columns.length; at++) {
        const x = values[2 * at];
        const y = values[2 * at + 1];
        this.#addTo(row, columns[at], im * y - re * x, -re * y - im * x);
      }
    }
    return pivot.row;
  }
}

function takeEntry(row: Row, column: number): { row: Row; re: number; im: number; norm: number } {
  const { columns, values } = row;
  const [place, last] = [columns.indexOf(column), columns.length - 1];
  const [re, im] = [values[2 * place], values[2 * place + 1]];
  columns[place] = columns[last];
  values.copyWithin(2 * place, 2 * last);
  columns.length = last;
  values.length = 2 * last;
  return { row, re, im, norm: re * re + im * im };
}

/** Columns in buckets by their counts. An entry whose count has changed since is passed over. */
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
