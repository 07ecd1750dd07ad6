import { csvLine } from "../../../engine/formats/text/csv.ts";
import type { CellKind, Json } from "../../../engine/operations/json.ts";
import { properties } from "../../../engine/operations/properties.ts";
import type { TableCell } from "../../../workers/jobs/operations.ts";
import { matcherOf } from "../../components/matcher.ts";
import { sortedByKey, type Sorting } from "../../components/sorting.ts";

export interface TableColumn {
  readonly property: string;
  readonly title: string;
  readonly cell: CellKind | "formula";
}

/** The cells by property, and then by packet id. A value that is missing has not been computed. */
export type TableValues = ReadonlyMap<string, ReadonlyMap<number, TableCell>>;

export interface TableEntry {
  readonly id: number;
  readonly label: string;
}

/** The key of the column of labels, which is the name of no property. */
export const LABELS = "";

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
export function explainedProperties(values: TableValues): Set<string> {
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

/** Keeps the entries with every word of the filter somewhere in their row, as it is shown or as Regina spells it. */
export function filterEntries(
  entries: readonly TableEntry[],
  columns: readonly TableColumn[],
  values: TableValues,
  filter: string,
): readonly TableEntry[] {
  if (!filter.trim()) return entries;
  const matches = matcherOf(filter);
  return entries.filter(({ id, label }) => {
    const cells = columns.map((column) => {
      const found = values.get(column.property)?.get(id);
      return `${cellText(column, found)} ${plainText(found?.value)}`;
    });
    return matches(`${label} ${cells.join(" ")}`);
  });
}

const collator = new Intl.Collator("en", { numeric: true });

export function sortEntries(
  entries: readonly TableEntry[],
  values: TableValues,
  sorting: Sorting | null,
): readonly TableEntry[] {
  if (!sorting) return entries;
  const keyOf = ({ id, label }: TableEntry): string | number | null => {
    const value = sorting.column === LABELS ? label : (values.get(sorting.column)?.get(id)?.value ?? null);
    return value === null || typeof value === "number" ? value : plainText(value);
  };
  return sortedByKey(entries, sorting, keyOf, (first, second) =>
    typeof first === "number" && typeof second === "number"
      ? first - second
      : collator.compare(`${first}`, `${second}`),
  );
}

/** Writes the table with the command line's names and spellings. A last column has the remarks, if there are any. */
export function toCsv(
  entries: readonly TableEntry[],
  columns: readonly TableColumn[],
  values: TableValues,
): string {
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
