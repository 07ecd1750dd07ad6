/** A list of signatures or dehydrations, read row by row so that its length costs no memory. */
import { quoted } from "../../words.ts";
import type { Line } from "../text/lines.ts";
import { cellsOf, isRemark, linesOf, take, withoutComments, type Pieces } from "./cells.ts";
import { describeNotation, guessNotation, isCode, type Notation } from "./codes.ts";
import { jsonLines, looksLikeJson } from "./json.ts";
import { dimensionIn, guessLayout, type Layout, type ListChoices } from "./layout.ts";

export interface ListEntry {
  /** The number of the line or, in a JSON document, of the row. */
  readonly line: number;
  /** The code with its decorations. It has not been checked. */
  readonly code: string;
  readonly label: string;
  readonly notation: Notation;
}

export interface SignatureList {
  readonly layout: Layout;
  readonly lines: () => Generator<Line>;
  readonly entries: () => Generator<ListEntry>;
}

/** A first line that is longer than this is judged by its start. */
const HEAD_CHARACTERS = 1_000_000;
const TWO_LINES = /^\W*\w.*\n\W*\w/;
const SAMPLE_WORDS = 20;
const FILLINGS = /^\[?(\([-\d. ]+,[-\d. ]+\)[, ]*)+\]?$/;
const FILLINGS_HEADING = /^(dehn.?)?(filling|slope)s?$/i;

export function readSignatureList(pieces: Pieces, choices: ListChoices = {}): SignatureList {
  const lines = respell(pieces) ?? ((): Generator<Line> => linesOf(pieces()));
  const layout = guessLayout(lines(), choices);
  function* entries(): Generator<ListEntry> {
    for (const line of lines()) {
      const entry = entryAt(line, layout);
      if (entry) yield entry;
    }
  }
  return { layout, lines, entries };
}

/** The entry on a line, or null if it is not data, such as a header that comes again where two files were joined. */
export function entryAt({ number, text }: Line, layout: Layout): ListEntry | null {
  const { skip, separator, column, labelColumn, dimensionColumn, headings } = layout;
  if (number <= skip || isRemark(text)) return null;
  const cells = cellsOf(text, separator);
  const code = cells[column]?.trim() ?? "";
  if (code && code === headings[column]) return null;
  const notation = (dimensionColumn !== null && dimensionIn(cells[dimensionColumn])) || layout.notation;
  return { line: number, code, notation, label: (labelColumn !== null && cells[labelColumn]) || code };
}

/** The lines of a JSON document, or of one line that holds nothing but codes, with a row on each. Otherwise null. */
function respell(pieces: Pieces): SignatureList["lines"] | null {
  const plain: Pieces = () => withoutComments(pieces());
  let head = "";
  for (const piece of plain()) if ((head += piece).length > HEAD_CHARACTERS || TWO_LINES.test(head)) break;
  if (looksLikeJson(head)) return jsonLines(plain);
  const rows = head.split("\n").filter((text) => !isRemark(text));
  if (rows.length !== 1 || !/[\s,;]/.test(rows[0].trim())) return null;
  const [first, second, ...others] = take(wordsOf(rows), SAMPLE_WORDS);
  if (!second || (first.text === second.text && others.length === 0)) return null;
  // The head may end inside its last word.
  const sample = [first, second, ...others].slice(0, head.length > HEAD_CHARACTERS ? -1 : undefined);
  return sample.every(({ text }) => guessNotation(text) !== null) ? () => wordsOf(plain()) : null;
}

/** Gives each word of a text as a line. A filling keeps its comma. */
function* wordsOf(pieces: Iterable<string>): Generator<Line> {
  let [number, isInBrackets] = [0, false];
  function broken(marks: string): string {
    if (marks === "(" || marks === ")") isInBrackets = marks === "(";
    return isInBrackets || marks === ")" ? marks : "\n";
  }
  function* brokenPieces(): Generator<string> {
    for (const piece of pieces) yield piece.replace(/[()]|[\s,;"']+/g, broken);
  }
  for (const { text } of linesOf(brokenPieces())) yield { number: ++number, text };
}

/** The guesses about a list that could be wrong. */
export function doubtsAbout({ layout: { notation, rival } }: SignatureList): string[] {
  return rival === null ? [] : [describeRival(notation, rival)];
}

export function describeRival(notation: Notation, rival: Notation): string {
  return `It is read as ${describeNotation(notation)}, but reads as ${describeNotation(rival)} too.`;
}

/** A column of fillings may well have been meant to count, and so may a second one of signatures if there is no header. */
export function noteOnColumns({ layout, lines }: SignatureList): string | null {
  const { column, labelColumn, separator, notation, headings } = layout;
  const heading = headings.find((name) => FILLINGS_HEADING.test(name));
  if (heading)
    return `The column ${quoted(heading)} is not read. A filling counts only at the end of its signature.`;
  const first = take(lines(), SAMPLE_WORDS).find((line) => entryAt(line, layout));
  const cells = first ? cellsOf(first.text, separator) : [];
  const isRival = (cell: string, at: number): boolean =>
    headings.length === 0 &&
    at !== labelColumn &&
    cell !== "a" &&
    cell !== cells[column] &&
    isCode(cell, notation);
  const other = cells.findIndex((cell, at) => FILLINGS.test(cell) || isRival(cell, at));
  return other < 0
    ? null
    : `Only column ${column + 1} is read, and not ${quoted(cells[other])} in column ${other + 1}.`;
}
