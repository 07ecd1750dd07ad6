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

const COLUMNS = [
  { title: "Triangulation", width: "minmax(0, 3fr)" },
  { title: "In", width: "minmax(0, 2fr)" },
];

type OnPick = (triangulation: Triangulation, label: string) => unknown;

/** The document's triangulations, the selected one among them. */
export function TriangulationList({ onPick }: { onPick: OnPick }): ReactNode {
  const document = useDocument((state) => state);
  const { outline, selectedId } = document;
  const [filter, setFilter] = useState("");
  const rows = useMemo(
    () => filteredRows(outline, filter).filter((row) => holdsTriangulation(outline, row)),
    [outline, filter],
  );
  async function pick(row: number): Promise<void> {
    const [triangulation] = await openDocument().connection.call((remote) =>
      remote.triangulations([outline.ids[row]]),
    );
    if (!triangulation) throw new PreconditionError("That packet's gluings cannot be read.");
    await onPick(triangulation, labelAt(document, row));
  }
  return (
    <>
      <input
        type="search"
        aria-label="Filter triangulations"
        placeholder="Filter triangulations"
        autoFocus
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <div className="dialog-table">
        <VirtualTable
          label="Triangulations"
          columns={COLUMNS}
          count={rows.length}
          row={(index) => (
            <Row index={index} onClick={() => attempt(pick(rows[index]))}>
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

export function PickTriangulationDialog({
  title,
  summary,
  onPick,
}: {
  title: string;
  summary: string;
  onPick: OnPick;
}): ReactNode {
  return (
    <Dialog title={title} width={580}>
      <p className="quiet">{summary}</p>
      <TriangulationList
        onPick={(triangulation, label) => {
          closeDialog();
          return onPick(triangulation, label);
        }}
      />
    </Dialog>
  );
}
