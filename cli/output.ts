import { InputError } from "../engine/errors.ts";
import { csvLine } from "../engine/formats/text/csv.ts";
import type { Json } from "../engine/operations/json.ts";

/** A longer cell overflows its column, so that one long value does not spread every row of a table. */
const WIDEST_COLUMN = 80;

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export type Row = Record<string, Json>;

/** This is thrown when the command is called wrongly, as opposed to failing on its input. */
export class UsageError extends Error {}

export function reportFailure(message: string, exitCode = 1): void {
  reportNote(message);
  process.exitCode = exitCode;
}

/** Tells the person something that they should know, though nothing has failed. */
export function reportNote(message: string): void {
  process.stderr.write(`facetry: ${printable(message)}\n`);
}

const notedKinds = new Set<string>();

/** Prints only the first note of each kind, as the given line, which may add where the note first arose. */
export function reportNoteOnce(note: string, line = note): void {
  // Notes that differ only in a number, such as that of an edge, are of one kind.
  const kind = note.replace(/(?<=\s)\d[\d,]*/g, "");
  if (!notedKinds.has(kind)) reportNote(line);
  notedKinds.add(kind);
}

/** A label from a file must not break a line, or speak to the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** Resolves once the text is taken, so rows never pile up in memory. A closed pipe ends the command quietly. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (error && (error as NodeJS.ErrnoException).code === "EPIPE") process.exit();
      if (error) reject(new InputError(`The output cannot be written (${error.message}).`));
      else resolve();
    });
  });
}

/** Prints rows in batches: as JSON lines, as CSV, or as a table whose columns widen as they need to. */
export class RowPrinter {
  readonly #columns: readonly string[];
  readonly #options: OutputOptions;
  #widths: number[] | null = null;

  constructor(columns: readonly string[], options: OutputOptions) {
    this.#columns = columns;
    this.#options = options;
  }

  async print(rows: readonly Row[]): Promise<void> {
    if (this.#options.json) return print(rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
    const absent = this.#options.csv ? "" : "-";
    const lines = rows.map((row) => this.#columns.map((column) => cell(row[column] ?? absent)));
    if (!this.#widths) lines.unshift([...this.#columns]);
    const widths = this.#columns.map((_, at) => Math.max(this.#widths?.[at] ?? 0, columnWidth(lines, at)));
    this.#widths = widths;
    return print(
      lines.map((cells) => (this.#options.csv ? csvLine(cells) : tableLine(cells, widths))).join(""),
    );
  }
}

function cell(value: Json): string | number {
  return typeof value === "string" || typeof value === "number" ? value : JSON.stringify(value);
}

function columnWidth(lines: readonly (string | number)[][], column: number): number {
  const widest = lines.reduce((most, cells) => Math.max(most, `${cells[column]}`.length), 0);
  return Math.min(widest, WIDEST_COLUMN);
}

function tableLine(cells: readonly (string | number)[], widths: readonly number[]): string {
  const padded = cells.map((text, at) => printable(`${text}`).padEnd(widths[at]));
  return `${padded.join("  ").trimEnd()}\n`;
}
