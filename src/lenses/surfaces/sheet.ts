/** A table of exact values, which can be sorted by any column and exported. */
import { csvLine } from "../../../engine/formats/text/csv.ts";
import type { Integer } from "../../../engine/maths/integer.ts";

export type Value = Integer | string | null;

export interface Field<Item> {
  readonly title: string;
  /** What the title means, in full. */
  readonly hint?: string;
  readonly value: (item: Item) => Value;
  /** What to sort by, if not the value. */
  readonly rank?: (item: Item) => number;
}

export interface Sorting {
  readonly title: string;
  readonly direction: "ascending" | "descending";
}

export function spellValue(value: Value): string {
  if (value === null || typeof value === "string") return value ?? "";
  return value === Infinity ? "∞" : `${value}`.replace("-", "−");
}

/** Items without a value come last either way. */
export function sortedBy<Item>(
  items: readonly Item[],
  fields: readonly Field<Item>[],
  sorting: Sorting | null,
): readonly Item[] {
  const field = fields.find(({ title }) => title === sorting?.title);
  if (!field) return items;
  const keyOf = field.rank ?? field.value;
  const sign = sorting!.direction === "ascending" ? 1 : -1;
  return items.toSorted((first, second) => {
    const [one, other] = [keyOf(first), keyOf(second)];
    if (one === null || other === null) return Number(one === null) - Number(other === null);
    return one < other ? -sign : one > other ? sign : 0;
  });
}

export function toCsv<Item>(items: readonly Item[], fields: readonly Field<Item>[]): string {
  const cell = (value: Value): string | number =>
    value === Infinity ? "inf" : typeof value === "bigint" ? `${value}` : (value ?? "");
  const lines = items.map((item) => csvLine(fields.map(({ value }) => cell(value(item)))));
  return csvLine(fields.map(({ title }) => title)) + lines.join("");
}

const WIDTH_SAMPLE = 200;

/** In characters, judged from items spread through the list. */
export function widthOf<Item>(items: readonly Item[], { title, value }: Field<Item>): number {
  let width = Math.max(title.length, 2);
  for (let at = items.length - 1; at >= 0; at -= Math.ceil(items.length / WIDTH_SAMPLE))
    width = Math.max(width, spellValue(value(items[at])).length);
  return Math.min(width, 40);
}
