import "./surfaces.css";
import { useMemo, useState, type ReactNode } from "react";
import { sortableColumn } from "../../components/sortable-column.tsx";
import { Cell, Row, VirtualTable, type Column } from "../../components/VirtualTable.tsx";
import { download } from "../../state/files.ts";
import { sortedBy, spellValue, toCsv, widthOf, type Field, type Sorting } from "./sheet.ts";

interface SheetTableProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly fields: readonly Field<Item>[];
  /** What the items are, under the table. */
  readonly caption: string;
  /** Beside the button that exports. */
  readonly actions?: ReactNode;
  readonly chosen?: Item;
  readonly onChoose?: (item: Item) => void;
}

export function SheetTable<Item>({
  label,
  items,
  fields,
  caption,
  actions,
  chosen,
  onChoose,
}: SheetTableProps<Item>): ReactNode {
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const sorted = useMemo(() => sortedBy(items, fields, sorting), [items, fields, sorting]);
  const columns = useMemo(
    () => fields.map((field) => heading(field, widthOf(items, field), sorting, setSorting)),
    [items, fields, sorting],
  );
  return (
    <div className="fill sheet">
      <VirtualTable
        label={label}
        columns={columns}
        count={sorted.length}
        row={(index) => (
          <Row
            index={index}
            onClick={onChoose && (() => onChoose(sorted[index]))}
            aria-selected={onChoose && sorted[index] === chosen}
            data-emphasis={sorted[index] === chosen ? "selected" : undefined}
          >
            {fields.map(({ title, value }) => (
              <Cell key={title} className={value(sorted[index]) === 0 ? "quiet" : undefined}>
                {spellValue(value(sorted[index]))}
              </Cell>
            ))}
          </Row>
        )}
      />
      <div className="row wrapping sheet-foot">
        <output className="quiet sheet-caption">{caption}</output>
        {actions}
        <button type="button" onClick={() => download(`${label}.csv`, toCsv(sorted, fields))}>
          Export CSV
        </button>
      </div>
    </div>
  );
}

function heading<Item>(
  { title, hint }: Field<Item>,
  characters: number,
  sorting: Sorting | null,
  onSort: (sorting: Sorting | null) => void,
): Column {
  const sort = sorting?.title === title ? sorting.direction : undefined;
  return sortableColumn({
    title,
    hint,
    width: `${Math.ceil(8.3 * characters) + (sort ? 44 : 26)}px`,
    sort,
    onSort: (direction) => onSort(direction ? { title, direction } : null),
  });
}
