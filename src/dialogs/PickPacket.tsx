import "./dialogs.css";
import { useMemo, useState, type ReactNode } from "react";
import { PreconditionError } from "../../engine/errors.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { holdsTriangulation } from "../../workers/shared/outline.ts";
import { Dialog } from "../components/Dialog.tsx";
import { Cell, Row, VirtualTable } from "../components/VirtualTable.tsx";
import { filteredRows } from "../sidebar/rows.ts";
import { openDocument } from "../state/changes.ts";
import { labelAt, useDocument } from "../state/document.ts";
import { attempt } from "../state/notices.ts";
import { closeDialog } from "../state/view.ts";

interface PacketListProps {
  readonly noun: "Packet" | "Triangulation";

  readonly onPick: (id: number, label: string) => Promise<unknown>;
}

/** Lists the document's packets, or only its triangulations, for the person to pick one. */
export function PacketList({ noun, onPick }: PacketListProps): ReactNode {
  const document = useDocument((state) => state);
  const { outline, selectedId } = document;
  const [filter, setFilter] = useState("");
  const rows = useMemo(
    () =>
      filteredRows(outline, filter).filter((row) => noun === "Packet" || holdsTriangulation(outline, row)),
    [outline, filter, noun],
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
      <div className="dialog-table framed">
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

export async function fetchTriangulation(id: number): Promise<Triangulation> {
  const [triangulation] = await openDocument().connection.call((remote) => remote.triangulations([id]));
  if (!triangulation) throw new PreconditionError("That packet's gluings cannot be read.");
  return triangulation;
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
