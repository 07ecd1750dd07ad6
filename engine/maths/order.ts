/** Comparisons for `sort`, which are negative when the first value comes first. */
import type { Integer } from "./integer.ts";

export function compare(first: Integer, second: Integer): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

/** Orders lists by their lengths, and then by the first items that differ. */
export function compareLists<Item>(
  first: readonly Item[],
  second: readonly Item[],
  order: (first: Item, second: Item) => number,
): number {
  let difference = first.length - second.length;
  for (let at = 0; difference === 0 && at < first.length; at++) difference = order(first[at], second[at]);
  return difference;
}

export function least<Item>(items: readonly Item[], order: (first: Item, second: Item) => number): Item {
  return items.reduce((best, item) => (order(item, best) < 0 ? item : best));
}

/** This is `compareLists` for numbers, written out because long lists of normal surfaces are sorted by it. */
export function compareVectors(first: readonly Integer[], second: readonly Integer[]): number {
  if (first.length !== second.length) return first.length - second.length;
  for (let at = 0; at < first.length; at++)
    if (first[at] !== second[at]) return first[at] < second[at] ? -1 : 1;
  return 0;
}
