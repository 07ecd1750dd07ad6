import { ArrowDown, ArrowUp } from "lucide-react";
import { Button } from "./Button.tsx";
import type { Sorting } from "./sorting.ts";
import type { Column } from "./VirtualTable.tsx";

interface SortableColumn extends Pick<Column, "width"> {
  readonly key: string;
  readonly title: string;
  readonly hint?: string;
}

/** A column whose heading goes, click by click, from ascending to descending to unsorted. */
export function sortableColumn(
  { key, title, hint, width }: SortableColumn,
  sorting: Sorting | null,
  onSort: (sorting: Sorting | null) => void,
): Column {
  const sort = sorting?.column === key ? sorting.direction : undefined;
  const Arrow = sort === "ascending" ? ArrowUp : ArrowDown;
  const next = sort === "descending" ? null : sort ? "descending" : "ascending";
  return {
    width,
    sort,
    title: (
      <Button
        className="plain column-title"
        title={hint ?? `Sort by ${title}`}
        onClick={() => onSort(next && { column: key, direction: next })}
      >
        <span className="truncated">{title}</span>
        {sort && <Arrow aria-hidden />}
      </Button>
    ),
  };
}
