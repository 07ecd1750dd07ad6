/** A JSON document, or a Python list, respelled with a row on each line so that it reads like any other list. */
import { InputError } from "../../errors.ts";

export function looksLikeJson(head: string): boolean {
  const start = head.trimStart();
  const isJsonLines = /^[[{].*[\]}][ \t]*[\r\n]\s*[[{]/.test(start);
  return !isJsonLines && /^(\[[\s[{]*["']|\{\s*["'])/.test(start);
}

export function toJsonLines(text: string): string {
  return rowsOf(parse(text))
    .map((row) => JSON.stringify(row, (key, value: unknown) => (key && isStructure(value) ? null : value)))
    .join("\n");
}

function parse(text: string): unknown {
  const plain = text.includes('"') ? text : text.replaceAll("'", '"');
  for (const spelling of [plain, plain.replace(/,(?=\s*[\]}])/g, "")]) {
    try {
      return JSON.parse(spelling);
    } catch (error) {
      if (!/[\]}]/.test(text.trimEnd().slice(-1)))
        throw new InputError("The JSON is incomplete: it breaks off before its last bracket.");
      if (spelling !== plain || !/,\s*[\]}]/.test(plain))
        throw new InputError(`The JSON is damaged: ${(error as Error).message}.`);
    }
  }
  return null;
}

function isStructure(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** A list of rows; an object around such a list; or an object whose keys are the labels. */
function rowsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return aligned(value);
  const entries = Object.entries(value as object);
  const lists = entries.filter(([, inner]) => Array.isArray(inner));
  if (lists.length === 1 && !("label" in (value as object))) return aligned(lists[0][1] as unknown[]);
  if (entries.some(([key]) => /^(label|name|isosig|sig|signature)$/i.test(key))) return [value];
  return aligned(
    entries.flatMap(([label, inner]: [string, unknown]) =>
      (Array.isArray(inner) ? (inner as unknown[]) : [inner]).map((row) =>
        isStructure(row) ? { label, ...row } : { label, signature: row },
      ),
    ),
  );
}

const MOST_KEYS = 100;

/** Gives every object the same keys in the same order, so that they are columns. */
function aligned(rows: readonly unknown[]): unknown[] {
  const isObject = (row: unknown): row is Record<string, unknown> => isStructure(row) && !Array.isArray(row);
  const keys = [...new Set(rows.filter(isObject).flatMap(Object.keys))].slice(0, MOST_KEYS);
  return rows.map((row) =>
    isObject(row) ? Object.fromEntries(keys.map((key) => [key, row[key] ?? null])) : row,
  );
}
