import type { ReactNode } from "react";
import { PreconditionError } from "../../engine/errors.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { holdsTriangulation } from "../../workers/shared/outline.ts";
import { Dialog } from "../components/Dialog.tsx";
import { openDocument } from "../state/changes.ts";
import { closeDialog } from "../state/view.ts";
import { PacketList } from "./PickPacket.tsx";

type OnPick = (triangulation: Triangulation, label: string) => unknown;

export function TriangulationList({ onPick }: { onPick: OnPick }): ReactNode {
  async function pick(id: number, label: string): Promise<void> {
    const [triangulation] = await openDocument().connection.call((remote) => remote.triangulations([id]));
    if (!triangulation) throw new PreconditionError("That packet's gluings cannot be read.");
    await onPick(triangulation, label);
  }
  return <PacketList noun="Triangulation" accepts={holdsTriangulation} onPick={pick} />;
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
