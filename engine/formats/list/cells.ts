/**
 * A list's lines and cells. No CSV library serves: this also splits at runs of spaces, keeps a filling such as
 * (1,0) in one cell, and numbers the lines of a text that comes in pieces.
 */
import { checkLimit, checkRowLength } from "../../limits.ts";
import { quoted } from "../../words.ts";
import type { Line } from "../text/lines.ts";
import { DELIMITERS, type Separator } from "./separators.ts";

/** A text from its start, in pieces of any length. It may be asked for more than once. */
export type Pieces = () => Iterable<string>;

export const PIECE_LENGTH = 1 << 16;

/** A quotation that is still open after this many lines was a stray mark. */
const LONGEST_QUOTATION = 50;
const FILLING = /\( *[-−+\d./e]+ *, *[-−+\d./e]+ *\)/y;
/** Past this many cells, the rest of a row is one cell. */
const MOST_CELLS = 10_000;
/** Each mark may cost an object when its row is split or parsed, whereas a long signature costs nothing. */
const MOST_MARKS = 2_000_000;
const COMMENT = /^\s*(#(?!\d+[,;\t])|%|\/\/|```)/;
/** A line that runs to this length is told from a comment by its start. */
const LONGEST_UNTOLD = 1000;
/** Strings, which are passed over whole, and what Python writes that JSON does not have. */
const PYTHON_WORDS =
  /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|-?\b(?:NaN|nan|Infinity|inf|None|True|False)\b|,(?=\s*[\]}])/g;
const PYTHON_SIGN = /'|\b(?:NaN|nan|Infinity|inf|None|True|False)\b/;
const QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", "“": "”", "‘": "’" };

/** The lines that are not blank. A quoted cell may run on over several. */
export function* linesOf(pieces: Iterable<string>): Generator<Line> {
  let number = 0;
  let held: Line[] = [];
  for (const texts of splitLines(pieces)) {
    for (const text of texts) {
      number++;
      checkRow(text);
      if (held.length === 0 && !opensQuotation(text)) {
        if (text.trim()) yield { number, text };
        continue;
      }
      held.push({ number, text });
      const ends = held.length > 1 && text.replaceAll('""', "").includes('"');
      if (!ends && held.length < LONGEST_QUOTATION) continue;
      if (ends && /^[^"]*"\s*([,;|\t]|$)/.test(text.replaceAll('""', ""))) {
        checkRowLength(held.reduce((sum, line) => sum + line.text.length, 0));
        const whole = held.map((line) => line.text).join("\n");
        if (opensQuotation(whole) && held.length < LONGEST_QUOTATION) continue;
        yield { number: held[0].number, text: whole };
      } else yield* held.filter((line) => line.text.trim());
      held = [];
    }
  }
  yield* held.filter((line) => line.text.trim());
}

/** A text that is held whole, cut into the pieces that `linesOf` takes. */
export function* piecesOf(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += PIECE_LENGTH) yield text.slice(at, at + PIECE_LENGTH);
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

export function checkRow(text: string): void {
  if (text.length <= MOST_MARKS) return;
  checkRowLength(text.length);
  const mark = /[^\w+.-]/g;
  for (let count = 1; mark.test(text); count++)
    checkLimit(count, MOST_MARKS, "spaces and punctuation marks in one row of a list");
}

function opensQuotation(text: string): boolean {
  if (!text.includes('"') || /^\s*[#{[]/.test(text) || text.split('"').length % 2 === 1) return false;
  return /(^|[,;|\t])"[^"]*$/.test(text.replaceAll('""', ""));
}

function* splitLines(pieces: Iterable<string>): Generator<string[]> {
  let [rest, afterReturn] = ["", false];
  for (const piece of pieces) {
    if (!piece) continue;
    const texts = (afterReturn && piece[0] === "\n" ? piece.slice(1) : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith("\r");
    checkRowLength(rest.length + texts[0].length);
    texts[0] = rest + texts[0];
    rest = texts.pop()!;
    yield texts;
  }
  yield [rest];
}

/** Whether a line is a comment, a ruled line or an empty row. "#3" before a delimiter is a label. */
export function isRemark(text: string): boolean {
  return COMMENT.test(text) || !/[^-\s=_*~+|:,;"\x1a]/.test(text); // oxlint-disable-line no-control-regex
}

/** A text without its comments and ruled lines. Unlike `linesOf`, this holds no line whole. */
export function* withoutComments(pieces: Iterable<string>): Generator<string> {
  const isKept = (text: string): boolean => !COMMENT.test(text) && (!isRemark(text) || /[",:]/.test(text));
  let [rest, isInsideLine] = ["", false];
  for (const piece of pieces) {
    const texts = (rest + piece).split(/[\r\n]/);
    rest = texts.pop()!;
    const kept = texts.filter((text, at) => (at === 0 && isInsideLine) || isKept(text));
    if (kept.length > 0) yield `${kept.join("\n")}\n`;
    isInsideLine &&= texts.length === 0;
    if (rest.length < LONGEST_UNTOLD) continue;
    isInsideLine ||= isKept(rest);
    if (isInsideLine) yield rest;
    rest = isInsideLine ? "" : rest.trimStart().slice(0, LONGEST_UNTOLD);
  }
  if (isInsideLine || isKept(rest)) yield rest;
}

export function cellsOf(text: string, separator: Separator): string[] {
  if (separator === "json") return Object.values(jsonRow(text)).map(jsonCell);
  if (separator in DELIMITERS) return split(text, DELIMITERS[separator as keyof typeof DELIMITERS]);
  if (!/[\s"'“‘]/.test(text)) return [text];
  const words = split(text.replace(/\s/g, " ").trim(), " ").filter(Boolean);
  const remark = words.findIndex((word) => word === "#" || word === "//");
  // After a signature "#" starts a comment, but inside a name it is a connected sum.
  if (remark === 1 && separator !== "last-space") words.length = 1;
  if (separator === "spaces" || words.length < 3) return words;
  return separator === "first-space"
    ? [words[0], words.slice(1).join(" ")]
    : [words.slice(0, -1).join(" "), words.at(-1)!];
}

/** The number of the column that a person chose by number or by heading, or −1 if no column has that heading. */
export function chosenColumn(headings: readonly string[], choice: number | string): number {
  if (typeof choice === "number") return choice;
  return headings.findIndex((heading) => heading.trim().toLowerCase() === choice.trim().toLowerCase());
}

/** A chosen column as messages name it, counting from 1. */
export function nameColumn(choice: number | string): string {
  return `column ${typeof choice === "number" ? choice + 1 : quoted(choice)}`;
}

/** One line of JSON Lines, as `facetry compute --json` prints them. */
export function jsonRow(text: string): Record<string, unknown> {
  try {
    const value = parseJson(text);
    return typeof value === "object" && value ? (value as Record<string, unknown>) : { 0: value };
  } catch {
    return { 0: text };
  }
}

/**
 * Parses JSON, or what Python prints. No cell needs a truth value or a number that is not finite, so those become null.
 */
export function parseJson(text: string): unknown {
  // A failed parse costs far more than the replacement, which leaves sound JSON as it is.
  if (PYTHON_SIGN.test(text)) return JSON.parse(text.replace(PYTHON_WORDS, toJsonWord));
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(PYTHON_WORDS, toJsonWord));
  }
}

function toJsonWord(word: string): string {
  if (word[0] !== "'") return word[0] === '"' ? word : word === "," ? "" : "null";
  const inside = word
    .slice(1, -1)
    .replace(/\\.|"/g, (part) => (part === "\\'" ? "'" : part === '"' ? '\\"' : part));
  return `"${inside}"`;
}

function jsonCell(value: unknown): string {
  return typeof value === "string" ? value : typeof value === "number" ? `${value}` : "";
}

function split(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    if (cells.length === MOST_CELLS) return [...cells, text.slice(start)];
    while (text[start] === " ") start++;
    const quotation = quotationAt(text, start, delimiter);
    const end = cellEnd(text, quotation?.end ?? start, delimiter);
    cells.push(unguarded(quotation?.cell ?? text.slice(start, end).trim()));
    start = end + 1;
  }
  return cells;
}

/** The quoted cell that starts here, or null unless a quotation starts here and fills its cell. */
function quotationAt(text: string, start: number, delimiter: string): { cell: string; end: number } | null {
  const closer = QUOTES[text[start]];
  if (
    !closer ||
    (closer === "'" && /^'+\s*[=+\-@]/.test(text.slice(start, start + 9)) && !text.endsWith("'"))
  )
    return null;
  let close = text.indexOf(closer, start + 1);
  while (close >= 0 && closer === '"' && text[close + 1] === '"') close = text.indexOf(closer, close + 2);
  if (close < 0 || text.slice(close + 1, cellEnd(text, close + 1, delimiter)).trim()) return null;
  return { cell: text.slice(start + 1, close).replaceAll('""', '"'), end: close + 1 };
}

function cellEnd(text: string, start: number, delimiter: string): number {
  let at = start;
  while (at < text.length && text[at] !== delimiter) {
    FILLING.lastIndex = at;
    at = text[at] === "(" && FILLING.test(text) ? FILLING.lastIndex : at + 1;
  }
  return at;
}

/** Takes off the apostrophe that keeps a spreadsheet from seeing a formula. */
function unguarded(cell: string): string {
  return /^'+(\s*[=+\-@]|[\t\r])/.test(cell) ? cell.slice(1) : cell;
}
