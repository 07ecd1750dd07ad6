/**
 * Finds the diagonal of the Smith normal form of a sparse integer matrix, exactly and without fail. Boundary matrices
 * are almost all ±1. Pivoting on a unit removes a row and a column with no division, and taking short rows first keeps
 * the rest sparse, so the time is usually near linear. What is left is small, and is cleared by Euclid's algorithm on
 * its least entry, where entries may grow (compare Havas, Holt and Rees 1993, "Recognizing badly presented Z-modules").
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { absolute, addProduct, gcd, multiply, negate, quotient, remainder, type Integer } from "./integer.ts";
import { removeEntry, type SparseMatrix, type SparseRow } from "./sparse-matrix.ts";

/** A sweep that removes less than this share of the rows lets longer rows be pivots, trading sparseness for sweeps. */
const SLOW_SWEEP = 1 / 8;

export interface SmithForm {
  readonly rank: number;
  /** The diagonal entries above one, each dividing the next. */
  readonly factors: readonly Integer[];
}

/** The elimination is done in place, and so destroys the matrix. */
export function smithForm(matrix: SparseMatrix, progress?: ProgressTracker): SmithForm {
  const elimination = new SmithElimination(matrix, progress);
  elimination.removeUnits();
  const diagonal = elimination.diagonaliseRest();
  return { rank: elimination.rank, factors: invariantFactors(diagonal) };
}

/** Rewrites a sum of finite cyclic groups so that each order divides the next. */
export function invariantFactors(orders: readonly Integer[]): Integer[] {
  const chain = orders.map(absolute).filter((order) => order !== 1);
  for (let low = 0; low < chain.length; low++) {
    for (let high = low + 1; high < chain.length; high++) {
      const divisor = gcd(chain[low], chain[high]);
      chain[high] = multiply(chain[high], quotient(chain[low], divisor));
      chain[low] = divisor;
    }
  }
  return chain.filter((order) => order !== 1);
}

class SmithElimination {
  rank = 0;
  readonly #rows: SparseRow[];
  /** For each column, the rows that hold it or once did. */
  readonly #holders: number[][] = [];
  /** For each column, its place in the pivot row, or −1. */
  readonly #pivotPlaces: number[] = [];
  /** For each column, the last row operation that met it in its target. */
  readonly #metBy: number[] = [];
  #operation = 0;
  readonly #progress: ProgressTracker | undefined;

  constructor({ rows, columnCount }: SparseMatrix, progress: ProgressTracker | undefined) {
    this.#rows = rows;
    this.#progress = progress;
    for (let column = 0; column < columnCount; column++) {
      this.#holders.push([]);
      this.#pivotPlaces.push(-1);
      this.#metBy.push(0);
    }
    rows.forEach(({ columns }, row) => {
      for (const column of columns) this.#holders[column].push(row);
    });
  }

  /** Sweeps the rows, allowing longer pivot rows only when the short ones run out. */
  removeUnits(): void {
    let live = this.#rows.map((_, row) => row);
    for (let longest = 2; live.length > 0;) {
      const rankBefore = this.rank;
      let postponed = false;
      for (const row of live) {
        if (this.#rows[row].columns.length > longest) postponed = true;
        else this.#pivotOnUnit(row);
      }
      if (this.rank === rankBefore && !postponed) return;
      if (this.rank - rankBefore < SLOW_SWEEP * live.length) longest += longest >> 1;
      live = live.filter((row) => this.#rows[row].columns.length > 0);
    }
  }

  diagonaliseRest(): Integer[] {
    const diagonal: Integer[] = [];
    const live = this.#rows.map((_, row) => row).filter((row) => this.#rows[row].columns.length > 0);
    for (let least = this.#leastEntry(live); least; least = this.#leastEntry(live)) {
      const [row, place] = least;
      const pivot = this.#rows[row].values[place];
      if (this.#reduceColumn(row, place) && this.#reduceRow(row, place)) {
        diagonal.push(pivot);
        this.#retire(row);
      }
    }
    return diagonal;
  }

  #pivotOnUnit(row: number): void {
    const { columns, values } = this.#rows[row];
    let best = -1;
    for (let place = 0; place < columns.length; place++) {
      if (values[place] !== 1 && values[place] !== -1) continue;
      if (best < 0 || this.#holders[columns[place]].length < this.#holders[columns[best]].length)
        best = place;
    }
    if (best < 0) return;
    this.#reduceColumn(row, best);
    this.#retire(row);
  }

  #retire(row: number): void {
    this.#rows[row] = { columns: [], values: [] };
    this.rank++;
  }

  #leastEntry(rows: readonly number[]): [row: number, place: number] | null {
    let found: [number, number] | null = null;
    let least: Integer = Infinity;
    for (const row of rows) {
      const { values } = this.#rows[row];
      for (let place = 0; place < values.length; place++) {
        const size = absolute(values[place]);
        if (size < least) [least, found] = [size, [row, place]];
      }
    }
    return found;
  }

  /** Leaves only remainders in the rest of the pivot's column. Returns whether they are all zero. */
  #reduceColumn(pivotRow: number, pivotPlace: number): boolean {
    this.#progress?.advance(this.rank, Math.min(this.#rows.length, this.#holders.length));
    const source = this.#rows[pivotRow];
    const column = source.columns[pivotPlace];
    const pivot = source.values[pivotPlace];
    const remaining = [pivotRow];
    source.columns.forEach((held, place) => (this.#pivotPlaces[held] = place));
    for (const row of this.#holders[column]) {
      const place = row === pivotRow ? -1 : this.#rows[row].columns.indexOf(column);
      if (place < 0) continue;
      const value = this.#rows[row].values[place];
      const multiple = negate(quotient(value, pivot));
      if (multiple !== 0) this.#addMultiple(row, multiple, source);
      if (addProduct(value, multiple, pivot) !== 0) remaining.push(row);
    }
    for (const held of source.columns) this.#pivotPlaces[held] = -1;
    this.#holders[column] = remaining;
    return remaining.length === 1;
  }

  /** Leaves only remainders in the rest of the pivot's row. The pivot is alone in its column, so no other row changes. */
  #reduceRow(row: number, pivotPlace: number): boolean {
    const entries = this.#rows[row];
    const pivot = entries.values[pivotPlace];
    const pivotColumn = entries.columns[pivotPlace];
    for (let place = entries.columns.length - 1; place >= 0; place--) {
      if (entries.columns[place] === pivotColumn) continue;
      entries.values[place] = remainder(entries.values[place], pivot);
      if (entries.values[place] === 0) removeEntry(entries, place);
    }
    return entries.columns.length === 1;
  }

  #addMultiple(row: number, multiple: Integer, source: SparseRow): void {
    const target = this.#rows[row];
    const operation = ++this.#operation;
    for (let place = target.columns.length - 1; place >= 0; place--) {
      const column = target.columns[place];
      const sourcePlace = this.#pivotPlaces[column];
      if (sourcePlace < 0) continue;
      this.#metBy[column] = operation;
      target.values[place] = addProduct(target.values[place], multiple, source.values[sourcePlace]);
      if (target.values[place] === 0) removeEntry(target, place);
    }
    for (let place = 0; place < source.columns.length; place++) {
      const column = source.columns[place];
      if (this.#metBy[column] === operation) continue;
      target.columns.push(column);
      target.values.push(multiply(multiple, source.values[place]));
      this.#holders[column].push(row);
    }
  }
}
