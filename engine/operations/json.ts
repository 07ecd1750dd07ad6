/** The types of properties. Each gives the type checker its type, and the library and the manual its declaration. */
import type { Integer } from "../maths/integer.ts";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** How the page lays out a value that fits in a cell of a table. */
export type CellKind = "number" | "text" | "code" | "yes-no";

export interface JsonType<Value = Json> {
  /** The type as TypeScript writes it. */
  readonly declaration: string;
  readonly cell?: CellKind;
  /** This is never set, and only carries the type. */
  readonly value?: Value;
}

export const number: JsonType<number> = { declaration: "number", cell: "number" };
export const boolean: JsonType<boolean> = { declaration: "boolean", cell: "yes-no" };
export const text: JsonType<string> = { declaration: "string", cell: "text" };
export const code: JsonType<string> = { declaration: "string", cell: "code" };
export const integer: JsonType<number | string> = { declaration: "number | string", cell: "number" };

/** Past 2⁵³ an integer becomes a string of digits, since a reader of JSON may round a number. */
export function fromInteger(value: Integer): number | string {
  return typeof value === "bigint" ? `${value}` : value;
}

export function oneOf<const Word extends string>(...words: Word[]): JsonType<Word> {
  return { declaration: words.map((word) => `"${word}"`).join(" | "), cell: "text" };
}

export function orNull<Value>(type: JsonType<Value>): JsonType<Value | null> {
  return { ...type, declaration: `${type.declaration} | null` };
}

export function list<Item>({ declaration, cell }: JsonType<Item>): JsonType<readonly Item[]> {
  const item = declaration.includes(" ") ? `(${declaration})` : declaration;
  return { declaration: `readonly ${item}[]`, cell: cell === "number" ? "text" : undefined };
}

export function pair<First, Second>(
  first: JsonType<First>,
  second: JsonType<Second>,
): JsonType<readonly [First, Second]> {
  return { declaration: `readonly [${first.declaration}, ${second.declaration}]` };
}

export function record<Fields>(fields: { [Key in keyof Fields]: JsonType<Fields[Key]> }): JsonType<
  Readonly<Fields>
> {
  const entries = Object.entries<JsonType<unknown>>(fields);
  return {
    declaration: `{ ${entries.map(([key, type]) => `readonly ${key}: ${type.declaration}`).join("; ")} }`,
  };
}
