import { ArrowDown, ArrowUp } from "lucide-react";
import type { Column } from "./VirtualTable.tsx";

interface Sortable extends Column {
  readonly title: string;
  readonly hint?: string;
  readonly onSort: (direction: Column["sort"]) => void;
}

/** A column whose heading goes, click by click, from ascending to descending to unsorted. */
export function sortableColumn({ title, hint, width, sort, onSort }: Sortable): Column {
  const Arrow = sort === "ascending" ? ArrowUp : ArrowDown;
  const next = sort === "descending" ? undefined : sort ? "descending" : "ascending";
  return {
    width,
    sort,
    title: (
      <button
        type="button"
        className="plain column-title"
        title={hint ?? `Sort by ${title}`}
        onClick={() => onSort(next)}
      >
        <span className="truncated">{title}</span>
        {sort && <Arrow aria-hidden />}
      </button>
    ),
  };
}
