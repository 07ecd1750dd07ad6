export interface Sorting {
  readonly column: string;
  readonly direction: "ascending" | "descending";
}

/** The items in the order of their keys. Those without a key come last in either direction. */
export function sortedByKey<Item, Key>(
  items: readonly Item[],
  { direction }: Sorting,
  keyOf: (item: Item) => Key | null,
  compare: (first: Key, second: Key) => number,
): Item[] {
  const sign = direction === "ascending" ? 1 : -1;
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  keyed.sort(({ key: first }, { key: second }) =>
    first === null || second === null
      ? Number(first === null) - Number(second === null)
      : sign * compare(first, second),
  );
  return keyed.map(({ item }) => item);
}
