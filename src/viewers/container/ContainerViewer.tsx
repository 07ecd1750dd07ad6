import { Check, Columns3, Download } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { Button as MenuButton, Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { create } from "zustand";
import { counted } from "../../../engine/words.ts";
import type { TableCell } from "../../../workers/jobs/operations.ts";
import { holdsTriangulation } from "../../../workers/shared/outline.ts";
import { Button } from "../../components/Button.tsx";
import { sortableColumn } from "../../components/sortable-column.tsx";
import type { Sorting } from "../../components/sorting.ts";
import { Cell, Row, VirtualTable, type Column } from "../../components/VirtualTable.tsx";
import { selectPacket, useDocument } from "../../state/document.ts";
import { download } from "../../state/files.ts";
import { attempt } from "../../state/notices.ts";
import { PacketHeader, useLabel } from "../PacketHeader.tsx";
import type { ViewerProps } from "../viewer-props.ts";
import {
  cellText,
  COLUMNS,
  explainedProperties,
  filterEntries,
  LABELS,
  sortEntries,
  toCsv,
  type TableEntry,
  type TableColumn,
} from "./table.ts";
import { useValues } from "./use-values.ts";

/** The choice of columns holds from one container to the next. */
const useColumns = create<{ properties: readonly string[] }>(() => ({
  properties: ["size", "orientable", "homology"],
}));

const WIDTHS = {
  number: "minmax(110px, 0.5fr)",
  "yes-no": "minmax(110px, 0.5fr)",
  formula: "minmax(150px, 1fr)",
  text: "minmax(170px, 1.5fr)",
  code: "minmax(220px, 2fr)",
};

/** A column with a sentence beside some value has room to show how that begins. */
const EXPLAINED_WIDTH = "minmax(300px, 3fr)";

export default function ContainerViewer({ id }: ViewerProps<"container">): ReactNode {
  const outline = useDocument((document) => document.outline);
  const row = outline.ids.indexOf(id);
  const entries = useMemo(() => {
    const below: TableEntry[] = [];
    for (let at = row + 1; at < outline.ends[row]; at++)
      if (holdsTriangulation(outline, at)) below.push({ id: outline.ids[at], label: outline.labels[at] });
    return below;
  }, [outline, row]);
  return (
    <>
      <PacketHeader id={id}>
        <p className="quiet">
          A container with {counted(outline.ends[row] - row - 1, "packet")} below it,{" "}
          {entries.length.toLocaleString("en")} of them triangulations
        </p>
      </PacketHeader>
      {entries.length > 0 ? (
        <TriangulationTable id={id} entries={entries} />
      ) : (
        <p className="centred-note">Triangulations in this container are listed here as a table.</p>
      )}
    </>
  );
}

function TriangulationTable({ id, entries }: { id: number; entries: readonly TableEntry[] }): ReactNode {
  const label = useLabel(id);
  const properties = useColumns((state) => state.properties);
  const columns = useMemo(
    () => properties.map((property) => COLUMNS.find((column) => column.property === property)!),
    [properties],
  );
  const { values, resume } = useValues(entries, properties);
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const [typed, setTyped] = useState("");
  const filter = useDeferredValue(typed);
  const shown = useMemo(
    () => sortEntries(filterEntries(entries, columns, values, filter), values, sorting),
    [entries, columns, values, filter, sorting],
  );

  const explained = useMemo(() => explainedProperties(values), [values]);

  const heading = (title: string, key: string, width: string): Column =>
    sortableColumn({ key, title, width }, sorting, setSorting);
  return (
    <>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Filter rows"
          placeholder="Filter rows"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <span className="quiet spacer">{filter && counted(shown.length, "row")}</span>
        {resume && <Button onClick={resume}>Go on filling</Button>}
        <ColumnMenu properties={properties} />
        <Button onClick={() => download(`${label.replace(/\.rga$/, "")}.csv`, toCsv(shown, columns, values))}>
          <Download aria-hidden />
          Export CSV
        </Button>
      </div>
      <VirtualTable
        label="Triangulations"
        columns={[
          heading("Label", LABELS, "minmax(200px, 2fr)"),
          ...columns.map(({ title, property, cell }) =>
            heading(title, property, explained.has(property) ? EXPLAINED_WIDTH : WIDTHS[cell]),
          ),
        ]}
        count={shown.length}
        row={(index) => (
          <Row index={index} onClick={() => attempt(selectPacket(shown[index].id))}>
            <Cell>{shown[index].label}</Cell>
            {columns.map((column) => (
              <ValueCell
                key={column.property}
                column={column}
                found={values.get(column.property)?.get(shown[index].id)}
              />
            ))}
          </Row>
        )}
      />
    </>
  );
}

function ValueCell({ column, found }: { column: TableColumn; found: TableCell | undefined }): ReactNode {
  const text = cellText(column, found);
  if (!found?.remark) return <Cell className={column.cell}>{text}</Cell>;
  return (
    <Cell className={column.cell}>
      <span className="truncated" title={`${text} ${found.remark}`}>
        {text} <small className="quiet">{found.remark}</small>
      </span>
    </Cell>
  );
}

function ColumnMenu({ properties }: { properties: readonly string[] }): ReactNode {
  return (
    <MenuTrigger>
      <MenuButton>
        <Columns3 aria-hidden />
        Columns
      </MenuButton>
      <Popover className="menu-popover" placement="bottom end">
        <Menu
          className="menu"
          selectionMode="multiple"
          escapeKeyBehavior="none"
          selectedKeys={properties}
          onSelectionChange={(keys) =>
            keys !== "all" && useColumns.setState({ properties: [...keys].map(String) })
          }
        >
          {COLUMNS.toSorted((first, second) => first.title.localeCompare(second.title, "en")).map(
            ({ property, title }) => (
              <MenuItem key={property} id={property} className="menu-item tickable" textValue={title}>
                <Check aria-hidden />
                {title}
              </MenuItem>
            ),
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
