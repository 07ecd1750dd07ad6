import "./surfaces.css";
import { useMemo, useState, type ReactNode } from "react";
import { Button } from "../../components/Button.tsx";
import { sortableColumn } from "../../components/sortable-column.tsx";
import type { Sorting } from "../../components/sorting.ts";
import { Cell, Row, VirtualTable } from "../../components/VirtualTable.tsx";
import { download } from "../../state/files.ts";
import { sortedBy, spellValue, toCsv, widthOf, type SheetField } from "./sheet.ts";

const CHARACTER_PIXELS = 8.3;

interface SheetTableProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly fields: readonly SheetField<Item>[];
  /** The caption, under the table, says what the items are. */
  readonly caption: string;
  /** The actions stand beside the button that exports. */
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
  const widths = useMemo(() => fields.map((field) => widthOf(items, field)), [items, fields]);
  const columns = fields.map(({ title, hint }, at) => {
    // The column that is sorted needs room for its arrow.
    const width = `${Math.ceil(CHARACTER_PIXELS * widths[at]) + (sorting?.column === title ? 44 : 26)}px`;
    return sortableColumn({ key: title, title, hint, width }, sorting, setSorting);
  });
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
        <Button onClick={() => download(`${label}.csv`, toCsv(sorted, fields))}>Export CSV</Button>
      </div>
    </div>
  );
}
