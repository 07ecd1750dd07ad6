import "./dialogs.css";
import { useMemo, useState, type ReactNode } from "react";
import type { Outline } from "../../workers/shared/outline.ts";
import { Dialog } from "../components/Dialog.tsx";
import { Cell, Row, VirtualTable } from "../components/VirtualTable.tsx";
import { filteredRows } from "../sidebar/rows.ts";
import { labelAt, useDocument } from "../state/document.ts";
import { attempt } from "../state/notices.ts";
import { closeDialog } from "../state/view.ts";

interface PacketListProps {
  readonly noun: "Packet" | "Triangulation";
  readonly accepts?: (outline: Outline, row: number) => boolean;
  readonly onPick: (id: number, label: string) => Promise<unknown>;
}

/** The document's packets, the selected one among them. */
export function PacketList({ noun, accepts, onPick }: PacketListProps): ReactNode {
  const document = useDocument((state) => state);
  const { outline, selectedId } = document;
  const [filter, setFilter] = useState("");
  const rows = useMemo(
    () => filteredRows(outline, filter).filter((row) => accepts?.(outline, row) ?? true),
    [outline, filter, accepts],
  );
  const columns = [
    { title: noun, width: "minmax(0, 3fr)" },
    { title: "In", width: "minmax(0, 2fr)" },
  ];
  const pick = (row: number): void => attempt(onPick(outline.ids[row], labelAt(document, row)));
  return (
    <>
      <input
        type="search"
        aria-label={`Filter ${noun.toLowerCase()}s`}
        placeholder={`Filter ${noun.toLowerCase()}s`}
        autoFocus
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <div className="dialog-table">
        <VirtualTable
          label={`${noun}s`}
          columns={columns}
          count={rows.length}
          row={(index) => (
            <Row index={index} onClick={() => pick(rows[index])}>
              <Cell>
                {labelAt(document, rows[index]) +
                  (outline.ids[rows[index]] === selectedId ? " (this one)" : "")}
              </Cell>
              <Cell className="quiet">
                {rows[index] > 0 ? labelAt(document, outline.parents[rows[index]]) : ""}
              </Cell>
            </Row>
          )}
        />
      </div>
    </>
  );
}

export function PickPacketDialog({
  title,
  onPick,
}: { title: string } & Pick<PacketListProps, "onPick">): ReactNode {
  return (
    <Dialog title={title} width={580}>
      <PacketList
        noun="Packet"
        onPick={(id, label) => {
          closeDialog();
          return onPick(id, label);
        }}
      />
    </Dialog>
  );
}
