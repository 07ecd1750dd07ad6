/**
 * A JSON document, or a Python list, as a row on each line so that it reads like any other list. The document is cut
 * into its rows as it comes, and only a row at a time is parsed, so its length costs no memory.
 */
import { isObject } from "../../checks.ts";
import { InputError, messageOf } from "../../errors.ts";
import { checkRowLength } from "../../limits.ts";
import { quoted } from "../../words.ts";
import type { Line } from "../text/lines.ts";
import { checkRow, parseJson, type Pieces } from "./cells.ts";
import { guessNotation } from "./codes.ts";

const MOST_KEYS = 100;
/** Damage past this many rows is refused when it is reached, so that a long document starts at once. */
const MOST_CHECKED_ROWS = 100_000;
const ROW_KEY = /^(label|name|isosig|sig|signature)$/i;
const [QUOTE, APOSTROPHE, BACKSLASH] = Array.from(`"'\\`, (mark) => mark.charCodeAt(0));
const IS_MARK = new Uint8Array(128).map((_, code) => Number("[]{},:".includes(String.fromCharCode(code))));

/** What may come inside each run of open brackets: a mark, "v" if a value or key follows it, and the next mark. */
const IN_LIST = /^[[,](v,|v?\])$/;
const GRAMMAR: Readonly<Record<string, RegExp>> = {
  "": /^[[{]$/,
  "[": IN_LIST,
  "{[": IN_LIST,
  "{": /^([{,](v:|\})|:(v[,}]|\[)|\][,}])$/,
};

export function looksLikeJson(head: string): boolean {
  const start = head.trimStart();
  const isJsonLines = /^[[{].*[\]}][ \t]*[\r\n]\s*[[{]/.test(start);
  const opensRows = /^(\[[\s[{]*([\w.-]+\s*,\s*){0,9}["']|\{\s*["']|[[{][ \t]*[\r\n])/.test(start);
  return !isJsonLines && opensRows;
}

/**
 * Objects get the same keys in the same order, so that those are columns. The first rows are checked at once, and
 * give the keys.
 */
export function jsonLines(pieces: Pieces): () => Generator<Line> {
  const rows = rowsOf(pieces);
  const keys = new Set<string>();
  let rowCount = 0;
  for (const row of rows()) {
    if (++rowCount > MOST_CHECKED_ROWS) break;
    if (isObject(row)) for (const key in row) if (keys.size < MOST_KEYS) keys.add(key);
  }
  const flat = (value: unknown): unknown => (isStructure(value) ? null : (value ?? null));
  function aligned(row: unknown): unknown {
    if (isObject(row)) return Object.fromEntries(Array.from(keys, (key) => [key, flat(row[key])]));
    return Array.isArray(row) ? row.map(flat) : row;
  }
  function* lines(): Generator<Line> {
    let number = 0;
    for (const row of rows()) yield { number: ++number, text: JSON.stringify(aligned(row)) };
  }
  return lines;
}

function isStructure(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/**
 * The rows of a document, which is a list of rows, an object around such a list, one row, or an object keyed by labels.
 */
function rowsOf(pieces: Pieces): () => Iterable<unknown> {
  const [lists, others] = [new Set<string>(), new Map<string, unknown>()];
  for (const { key, value, isListed } of membersOf(pieces())) {
    if (key !== null && isListed) lists.add(key);
    else if (key !== null) others.set(key, isStructure(value) ? null : value);
    if (key === null || lists.size + others.size > MOST_KEYS) break;
  }
  const isSmall = lists.size + others.size <= MOST_KEYS;
  const hasCode = [...others.values()].some(
    (value) => typeof value === "string" && value !== "a" && guessNotation(value) !== null,
  );
  const isWrapper = isSmall && lists.size === 1 && !others.has("label") && !hasCode;
  if (isSmall && !isWrapper && [...others.keys()].some((key) => ROW_KEY.test(key)))
    return () => [Object.fromEntries(others)];
  return function* () {
    for (const { key: label, value, isListed } of membersOf(pieces())) {
      if (label !== null && !isWrapper)
        yield isStructure(value) ? { label, ...value } : { label, signature: value };
      else if (isListed) yield value;
    }
  };
}

/** An item of the outermost list, which has no key; or a value of the outermost object, or an item of such a value. */
interface JsonMember {
  readonly key: string | null;
  readonly value: unknown;
  readonly isListed: boolean;
}

function* membersOf(pieces: Iterable<string>): Generator<JsonMember> {
  let key: string | null = null;
  let [previous, count] = ["", 0];
  for (const { text, mark, open } of cutsOf(pieces)) {
    if (!mark && open) throw new InputError("The JSON is incomplete: it breaks off before its last bracket.");
    if (!mark && !text) return;
    if (!GRAMMAR[open].test(previous + (text && "v") + mark))
      throw damaged(count, `${quoted(text + mark)} cannot follow ${quoted(previous)}`);
    if (mark === ":") key = String(parseMember(text, count));
    else if (text) yield { key, value: parseMember(text, count++), isListed: open !== "{" };
    previous = mark;
  }
}

function parseMember(text: string, count: number): unknown {
  checkRow(text);
  try {
    return parseJson(text);
  } catch (error) {
    throw damaged(count, messageOf(error));
  }
}

function damaged(count: number, cause: string): InputError {
  return new InputError(`The JSON is damaged at item ${count + 1}: ${cause}.`);
}

/** The text before each mark that is not inside a member, and the brackets open there. The last cut has no mark. */
function* cutsOf(pieces: Iterable<string>): Generator<{ text: string; mark: string; open: string }> {
  let [open, held] = ["", ""];
  let [depth, quote, at] = [0, 0, 0];
  for (const piece of pieces) {
    let start = 0;
    for (; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (quote) {
        if (code === BACKSLASH) at++;
        else if (code === quote) quote = 0;
      } else if (code === QUOTE || code === APOSTROPHE) quote = code;
      else if (IS_MARK[code]) {
        const mark = piece[at];
        const change = mark === "[" || mark === "{" ? 1 : mark === "]" || mark === "}" ? -1 : 0;
        if (depth > 0 || (change > 0 && !(open + mark in GRAMMAR))) depth += change;
        else {
          yield { text: (held + piece.slice(start, at)).trim(), mark, open };
          [held, start] = ["", at + 1];
          open = change > 0 ? open + mark : open.slice(0, open.length + change);
        }
      }
    }
    // An escape may have stepped into the next piece.
    at -= piece.length;
    checkRowLength((held += piece.slice(start)).length);
  }
  yield { text: held.trim(), mark: "", open };
}
