/** A table of exact values, which can be sorted by any column and exported. */
import { csvLine } from "../../../engine/formats/text/csv.ts";
import type { Integer } from "../../../engine/maths/integer.ts";
import { withMinus } from "../../../engine/words.ts";
import { sortedByKey, type Sorting } from "../../components/sorting.ts";

export type SheetValue = Integer | string | null;

export interface SheetField<Item> {
  readonly title: string;
  /** The hint says in full what the title means. */
  readonly hint?: string;
  readonly value: (item: Item) => SheetValue;
  /** If a rank is given, the column sorts by it and not by the value. */
  readonly rank?: (item: Item) => number;
}

export function spellValue(value: SheetValue): string {
  if (value === null || typeof value === "string") return value ?? "";
  return value === Infinity ? "∞" : withMinus(value);
}

export function sortedBy<Item>(
  items: readonly Item[],
  fields: readonly SheetField<Item>[],
  sorting: Sorting | null,
): readonly Item[] {
  const field = fields.find(({ title }) => title === sorting?.column);
  if (!field) return items;
  return sortedByKey(
    items,
    sorting!,
    field.rank ?? field.value,
    (one, other) => Number(one > other) - Number(one < other),
  );
}

export function toCsv<Item>(items: readonly Item[], fields: readonly SheetField<Item>[]): string {
  const cell = (value: SheetValue): string | number =>
    value === Infinity ? "inf" : typeof value === "bigint" ? `${value}` : (value ?? "");
  const lines = items.map((item) => csvLine(fields.map(({ value }) => cell(value(item)))));
  return csvLine(fields.map(({ title }) => title)) + lines.join("");
}

const WIDTH_SAMPLE = 200;

/** Estimates a column's width in characters from a sample of items, since a list may be very long. */
export function widthOf<Item>(items: readonly Item[], { title, value }: SheetField<Item>): number {
  let width = Math.max(title.length, 2);
  for (let at = items.length - 1; at >= 0; at -= Math.ceil(items.length / WIDTH_SAMPLE))
    width = Math.max(width, spellValue(value(items[at])).length);
  return Math.min(width, 40);
}
