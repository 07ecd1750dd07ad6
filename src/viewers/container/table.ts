import { csvLine } from "../../../engine/formats/text/csv.ts";
import type { CellKind, Json } from "../../../engine/operations/json.ts";
import { properties } from "../../../engine/operations/properties.ts";
import type { TableCell } from "../../../workers/jobs/operations.ts";

export interface TableColumn {
  readonly property: string;
  readonly title: string;
  readonly cell: CellKind | "formula";
}

/** The cells by property, and then by packet id. A value that is missing has not been computed. */
export type Values = ReadonlyMap<string, ReadonlyMap<number, TableCell>>;

export interface Entry {
  readonly id: number;
  readonly label: string;
}

export interface Sorting {
  /** The property is null for the column of labels. */
  readonly property: string | null;
  readonly direction: "ascending" | "descending";
}

/** Every property that fits in a cell. One that takes an argument is also offered with its example. */
export const COLUMNS: readonly TableColumn[] = properties.triangulation.flatMap(
  ({ name, title, type, show, free }) => {
    const cell = show ? "formula" : type.cell;
    if (!cell) return [];
    const column: TableColumn = { property: name, title, cell };
    const [first] = Object.values(free);
    if (!first?.example) return [column];
    const example = `${first.example as string}`;
    return [
      column,
      { property: `${name}:${example}`, title: `${title}, ${first.title.toLowerCase()} ${example}`, cell },
    ];
  },
);

export function cellText({ cell }: TableColumn, found: TableCell | undefined): string {
  if (!found) return "";
  if (found.value === null) return "–";
  if (cell === "yes-no") return found.value ? "yes" : "no";
  return found.text ?? plainText(found.value);
}

/** The properties with a remark that is a sentence, and not only a word such as "unfilled". */
export function explainedProperties(values: Values): Set<string> {
  const explained = new Set<string>();
  for (const [property, cells] of values)
    for (const { remark } of cells.values()) if (remark?.endsWith(".")) explained.add(property);
  return explained;
}

function plainText(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object"
    ? JSON.stringify(value)
        .replace(/^\[|\]$/g, "")
        .replaceAll(",", ", ")
    : `${value}`;
}

/** The entries with every word of the filter somewhere in their row, as it is shown or as Regina spells it. */
export function filterEntries(
  entries: readonly Entry[],
  columns: readonly TableColumn[],
  values: Values,
  filter: string,
): readonly Entry[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter(({ id, label }) => {
    const cells = columns.map((column) => {
      const found = values.get(column.property)?.get(id);
      return `${cellText(column, found)} ${plainText(found?.value)}`;
    });
    const text = `${label} ${cells.join(" ")}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

const collator = new Intl.Collator("en", { numeric: true });

/** Rows without a value come last in either direction. */
export function sortEntries(
  entries: readonly Entry[],
  values: Values,
  sorting: Sorting | null,
): readonly Entry[] {
  if (!sorting) return entries;
  const sign = sorting.direction === "ascending" ? 1 : -1;
  const keyed = entries.map((entry) => {
    const value =
      sorting.property === null ? entry.label : (values.get(sorting.property)?.get(entry.id)?.value ?? null);
    return { entry, key: value === null || typeof value === "number" ? value : plainText(value) };
  });
  keyed.sort(({ key: first }, { key: second }) => {
    if (first === null || second === null) return Number(first === null) - Number(second === null);
    return (
      sign *
      (typeof first === "number" && typeof second === "number"
        ? first - second
        : collator.compare(`${first}`, `${second}`))
    );
  });
  return keyed.map(({ entry }) => entry);
}

/** The table with the command line's names and spellings. A last column has the remarks, if there are any. */
export function toCsv(entries: readonly Entry[], columns: readonly TableColumn[], values: Values): string {
  const names = columns.map(({ property }) => property);
  const rows = entries.map(({ id }) => names.map((property) => values.get(property)?.get(id)));
  const hasRemarks = rows.some((cells) => cells.some((cell) => cell?.remark));
  const lines = rows.map((cells, row) => {
    const texts = cells.map((cell) =>
      typeof cell?.value === "number" ? cell.value : plainText(cell?.value),
    );
    const remarks = cells.flatMap((cell, at) => (cell?.remark ? [`${names[at]}: ${cell.remark}`] : []));
    return csvLine([entries[row].label, ...texts, ...(hasRemarks ? [remarks.join("; ")] : [])]);
  });
  // The byte-order mark tells a spreadsheet that this is UTF-8.
  return `\ufeff${csvLine(["label", ...names, ...(hasRemarks ? ["remarks"] : [])])}${lines.join("")}`;
}
