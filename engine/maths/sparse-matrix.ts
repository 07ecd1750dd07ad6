import { add, type Integer } from "./integer.ts";

/** The non-zero entries of one row, in no particular order. */
export interface SparseRow {
  readonly columns: number[];
  readonly values: Integer[];
}

export class SparseMatrix {
  readonly columnCount: number;
  readonly rows: SparseRow[] = [];
  /** Where each column sits in the last row, so that building a long row stays linear. */
  readonly #places: number[];

  constructor(columnCount: number) {
    this.columnCount = columnCount;
    this.#places = new Array<number>(columnCount).fill(0);
  }

  static fromRows(columnCount: number, rows: readonly (readonly Integer[])[]): SparseMatrix {
    const matrix = new SparseMatrix(columnCount);
    for (const row of rows) {
      matrix.startRow();
      row.forEach((value, column) => matrix.add(column, value));
    }
    return matrix;
  }

  startRow(): void {
    this.rows.push({ columns: [], values: [] });
  }

  /** Adds to an entry of the row that was last started. */
  add(column: number, value: Integer): void {
    const row = this.rows[this.rows.length - 1];
    let place = this.#places[column];
    if (place >= row.columns.length || row.columns[place] !== column) {
      place = this.#places[column] = row.columns.push(column) - 1;
      row.values.push(0);
    }
    row.values[place] = add(row.values[place], value);
    if (row.values[place] !== 0) return;
    removeEntry(row, place);
    if (place < row.columns.length) this.#places[row.columns[place]] = place;
  }
}

/** Removes an entry, and moves the row's last entry into the gap. */
export function removeEntry({ columns, values }: SparseRow, place: number): void {
  const last = columns.length - 1;
  columns[place] = columns[last];
  values[place] = values[last];
  columns.pop();
  values.pop();
}
