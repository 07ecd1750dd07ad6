/** Works out from its first rows how a list is laid out. Whatever the person has chosen is taken as it is. */
import { InputError } from "../../errors.ts";
import { uncapitalised } from "../../words.ts";
import type { Line } from "../text/lines.ts";
import { cellsOf, chosenColumn, isRemark, jsonRow, nameColumn } from "./cells.ts";
import { faultOfCode, isCode, NOTATIONS, undecorated, type Notation } from "./codes.ts";
import { DELIMITERS, SEPARATORS, type Separator } from "./separators.ts";

/** How a list is laid out. Columns count from 0. */
export interface Layout {
  readonly notation: Notation;
  readonly separator: Separator;
  readonly column: number;
  /** The column of labels, or null where each signature is its own label. */
  readonly labelColumn: number | null;
  /** The column of dimensions, if the table gives each row its own. */
  readonly dimensionColumn: number | null;
  /** The lines at the top, such as a title and a header, that are not data. */
  readonly skip: number;
  readonly headings: readonly string[];
  /** Another notation in which the first rows read just as well. */
  readonly rival: Notation | null;
}

export interface ListChoices {
  readonly notation?: Notation;
  readonly separator?: Separator;
  /** A column is chosen by its number or by its heading. */
  readonly column?: number | string;
  readonly labelColumn?: number | string | null;
  readonly skip?: number;
}

/** The data must start within this many lines that are not blank or comments. */
const LONGEST_PREAMBLE = 200;
const SAMPLE_ROWS = 20;
const SAMPLE_CHARACTERS = 100_000;
const MOST_COLUMNS = 100;
/** A heading such as "isosig" counts for this many times the letters under it, so that it outweighs any other column. */
const HEADING_WEIGHT = 1000;
const CODE_HEADING = /sig|dehydr|triangulation|census|^code$/i;
const LABEL_HEADINGS = [/^(label|name)s?$/i, /label|name|title/i, /^(manifold|knot|link)s?$/i];

type Placing = Pick<Layout, "notation" | "separator" | "column">;

export function guessLayout(lines: Iterable<Line>, choices: ListChoices): Layout {
  const guesser = new LayoutGuesser(choices);
  const { before, sample } = guesser.takeSample(lines);
  const placing = guesser.bestPlacing(before, sample);
  if (!placing) throw nothingFound([...before, ...sample], choices);
  const { separator, column, notation } = placing;
  const isData = ({ text }: Line): boolean => guesser.reads(cellsOf(text, separator)[column], notation);
  const data = sample.filter(isData);
  const rows = data.map(({ text }) => cellsOf(text, separator));
  const above = [...before, ...sample].filter(({ number }) => number < data[0].number);
  const preamble = choices.skip === undefined ? withoutBrokenData(above, rows, placing) : before;
  const header = preamble.findLast(({ number }) => number <= (choices.skip ?? Infinity));
  const headings = headingsOf(header, data[0], separator);
  const rival = guesser.rivalOf(
    notation,
    rows.map((cells) => cells[column]),
  );
  const dimensionColumn = choices.notation
    ? -1
    : headings.findIndex((heading) => /^dim(ension)?$/i.test(heading));
  const hasDimensions = rows.some((cells) => {
    const dimension = dimensionIn(cells[dimensionColumn]);
    return dimension !== null && guesser.reads(cells[column], dimension);
  });
  return {
    ...placing,
    dimensionColumn: hasDimensions ? dimensionColumn : null,
    labelColumn:
      choices.labelColumn === undefined
        ? guessLabelColumn(rows, headings, placing)
        : chosenLabelColumn(choices.labelColumn, headings, rows),
    skip: choices.skip ?? header?.number ?? 0,
    headings,
    rival: hasDimensions ? null : rival,
  };
}

export function dimensionIn(cell: string | undefined): number | null {
  return NOTATIONS.includes(Number(cell)) ? Number(cell) : null;
}

class LayoutGuesser {
  readonly #choices: ListChoices;
  #notations: readonly Notation[];
  readonly #known = new Map<string, boolean>();

  constructor(choices: ListChoices) {
    this.#choices = choices;
    this.#notations = choices.notation === undefined ? NOTATIONS : [choices.notation];
  }

  reads(cell: string | undefined, notation: Notation): boolean {
    if (!cell) return false;
    const key = `${notation} ${cell}`;
    if (!this.#known.has(key)) this.#known.set(key, isCode(cell, notation));
    return this.#known.get(key)!;
  }

  /** The sample starts at the first line with a code anywhere in it. */
  takeSample(lines: Iterable<Line>): { before: Line[]; sample: Line[] } {
    const [before, sample]: Line[][] = [[], []];
    let [characters, searched] = [0, 0];
    for (const line of lines) {
      const declared = sample.length === 0 && dimensionIn(/^# dimension (\d+)\s*$/.exec(line.text)?.[1]);
      if (declared && !this.#choices.notation) this.#notations = [declared];
      if (isRemark(line.text)) continue;
      const isSkipped = line.number <= (this.#choices.skip ?? 0);
      if (isSkipped || (sample.length === 0 && !this.#hasCode(line))) {
        if (before.push(line) > LONGEST_PREAMBLE) before.shift();
        if (!isSkipped && (++searched === LONGEST_PREAMBLE || line.text.length > 10 * SAMPLE_CHARACTERS))
          break;
      } else if (sample.push(line) === SAMPLE_ROWS || (characters += line.text.length) > SAMPLE_CHARACTERS)
        break;
    }
    return { before, sample };
  }

  /**
   * The placing that reads the most rows. A heading breaks a tie, or else length, since a short word may read by chance.
   */
  bestPlacing(before: readonly Line[], sample: readonly Line[]): Placing | null {
    let best: Placing | null = null;
    let [mostRows, mostWeight] = [0, 0];
    const tables = this.#separators(sample).map((separator) => ({
      separator,
      rows: sample.map(({ text }) => cellsOf(text, separator)),
      headings: headingsOf(before.at(-1), sample[0], separator),
    }));
    // A header that names the column settles the separator, whatever the labels hold.
    const headed = tables.filter(
      ({ separator, headings }) =>
        separator in DELIMITERS &&
        headings.length > 1 &&
        headings.some((heading) => CODE_HEADING.test(heading)),
    );
    const enough = sample.length * (headed.length > 0 ? HEADING_WEIGHT : 4);
    for (const notation of this.#notations) {
      for (const { separator, rows, headings } of headed.length > 0 ? headed : tables) {
        for (const column of this.#columns(rows, headings)) {
          const codes = rows.map((cells) => cells[column]).filter((cell) => this.reads(cell, notation));
          const letters = codes.reduce((sum, code) => sum + undecorated(code).length, 0);
          const weight = letters * (CODE_HEADING.test(headings[column] ?? "") ? HEADING_WEIGHT : 1);
          if (codes.length < mostRows || (codes.length === mostRows && weight <= mostWeight)) continue;
          [best, mostRows, mostWeight] = [{ notation, separator, column }, codes.length, weight];
        }
      }
      if (mostRows === sample.length && mostWeight > enough) break;
    }
    return best;
  }

  /** Another notation in which all the codes read, if there is one. Only short signatures read in two dimensions. */
  rivalOf(notation: Notation, codes: readonly string[]): Notation | null {
    const readsAll = (other: Notation): boolean =>
      codes.every((code) => code.length < 100 && this.reads(code, other));
    return this.#notations.find((other) => other !== notation && readsAll(other)) ?? null;
  }

  /**
   * Whether a line has a code in it. "a", the empty triangulation, does not count among words, since titles have it too.
   */
  #hasCode(line: Line): boolean {
    return this.#separators([line]).some((separator) => {
      const cells = cellsOf(line.text, separator).slice(0, MOST_COLUMNS);
      const candidates =
        separator.includes("space") && cells.length > 2 ? cells.filter((cell) => cell !== "a") : cells;
      return candidates.some((cell) => this.#notations.some((notation) => this.reads(cell, notation)));
    });
  }

  /** The separators that could apply, with the one that wins a tie first. */
  #separators(lines: readonly Line[]): Separator[] {
    if (this.#choices.separator) return [this.#choices.separator];
    const occurs = (mark: string): boolean => lines.some(({ text }) => text.includes(mark));
    const delimiters = SEPARATORS.filter((name) => name in DELIMITERS && occurs(DELIMITERS[name as "tab"]));
    const isJson = lines.some(({ text }) => /^\s*[[{]/.test(text) && jsonRow(text)[0] !== text);
    const isRagged = new Set(lines.map(({ text }) => cellsOf(text, "spaces").length)).size > 1;
    return [
      ...(isJson ? ["json" as const] : []),
      ...delimiters,
      ...(isRagged ? (["first-space", "last-space"] as const) : []),
      "spaces",
    ];
  }

  #columns(rows: readonly string[][], headings: readonly string[]): number[] {
    const { column } = this.#choices;
    if (column !== undefined) return [chosenColumn(headings, column)];
    const width = Math.min(MOST_COLUMNS, Math.max(0, ...rows.map((cells) => cells.length)));
    return Array.from({ length: width }, (_, at) => at);
  }
}

function headingsOf(header: Line | undefined, first: Line | undefined, separator: Separator): string[] {
  if (!first) return [];
  if (separator === "json") return first.text.trimStart()[0] === "{" ? Object.keys(jsonRow(first.text)) : [];
  const headings = header ? cellsOf(header.text, separator) : [];
  const width = cellsOf(first.text, separator).findLastIndex(Boolean) + 1;
  return headings.length >= width && (headings.length === width || separator in DELIMITERS) ? headings : [];
}

/** The lines above the data, less any that look like damaged rows: those must be reported, and not taken for a title. */
function withoutBrokenData(
  above: readonly Line[],
  rows: readonly string[][],
  { separator, column }: Placing,
): Line[] {
  const cellIn = ({ text }: Line): string => cellsOf(text, separator)[column] ?? "";
  const fits = ({ text }: Line): boolean =>
    rows.some((cells) => cells.length === cellsOf(text, separator).length);
  const isHeader = (line: Line): boolean =>
    fits(line) && CODE_HEADING.test(cellIn(line)) && !/^.[A-Z]{2}.*[a-z]{6}/.test(cellIn(line));
  const isMeant = (line: Line): boolean => {
    const cell = cellIn(line);
    const resembles =
      /^[a-z][a-z]?[A-Z]/.test(cell) || rows.some((cells) => cell.startsWith(cells[column].slice(0, 2)));
    return separator === "json" || (fits(line) && resembles && !/\s/.test(cell));
  };
  const header = separator === "json" ? -1 : above.findLastIndex(isHeader);
  const isTable = header >= 0 && rows[0].length > 1;
  const start = above.findIndex((line, at) => at > header && (isMeant(line) || (isTable && fits(line))));
  return start < 0 ? [...above] : above.slice(0, start);
}

/** The label column is told by its heading, or else is the first column of distinct words. */
function guessLabelColumn(
  rows: readonly string[][],
  headings: readonly string[],
  { column, notation }: Placing,
): number | null {
  for (const pattern of LABEL_HEADINGS) {
    const found = headings.findIndex((heading, at) => at !== column && pattern.test(heading));
    if (found >= 0) return found;
  }
  const found = rows[0].slice(0, MOST_COLUMNS).findIndex((first, at) => {
    const cells = rows.map((row) => row[at] ?? "");
    const areWords = cells.every((cell) => /\p{L}/u.test(cell));
    return at !== column && areWords && new Set(cells).size > rows.length / 2 && !isCode(first, notation);
  });
  return found < 0 ? null : found;
}

function chosenLabelColumn(
  chosen: number | string | null,
  headings: readonly string[],
  rows: readonly string[][],
): number | null {
  if (chosen === null) return null;
  const column = chosenColumn(headings, chosen);
  if (rows.some((cells) => column in cells)) return column;
  throw new InputError(`The list has no ${nameColumn(chosen)} to take labels from.`);
}

function nothingFound(lines: readonly Line[], { column, notation }: ListChoices): InputError {
  if (column !== undefined) return new InputError(`No triangulation was found in ${nameColumn(column)}.`);
  const word = lines.find(({ text }) => !/\s/.test(text.trim()));
  const fault = word && (lines.length === 1 || notation) && faultOfCode(word.text.trim(), notation ?? 3);
  return new InputError(
    fault
      ? `No triangulation was found: on line ${word.number}, ${uncapitalised(fault)}`
      : "No triangulation was found: this is not a Regina, SnapPea or Orb file, or a list of signatures.",
  );
}
