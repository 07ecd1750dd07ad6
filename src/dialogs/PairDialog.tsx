import { useState, type ComponentType, type ReactNode } from "react";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { Button } from "../components/Button.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { selectedLabel, shownTriangulation, useDocument } from "../state/document.ts";
import { fetchTriangulation, PacketList } from "./PickPacket.tsx";

export interface LabelledTriangulation {
  readonly triangulation: Triangulation;
  readonly label: string;
}

export type Pair = Readonly<Record<"first" | "second", LabelledTriangulation>>;

interface PairDialogProps {
  /** The title begins with these words, before the first triangulation's label. */
  readonly verb: string;
  /** The button that goes back to the list has this text. */
  readonly again: string;
  readonly Result: ComponentType<Pair>;
}

/** Asks for a second triangulation, and shows what `Result` finds about it and the selected one. */
export function PairDialog({ verb, again, Result }: PairDialogProps): ReactNode {
  const triangulation = useDocument(shownTriangulation)!;
  const label = useDocument(selectedLabel);
  const [other, setOther] = useState<LabelledTriangulation | null>(null);
  const pick = async (id: number, label: string): Promise<void> =>
    setOther({ triangulation: await fetchTriangulation(id), label });
  return (
    <Dialog title={`${verb} ${label} with${other ? ` ${other.label}` : "…"}`} width={580}>
      {other ? (
        <>
          <Result first={{ triangulation, label }} second={other} />
          <div className="row">
            <Button autoFocus onClick={() => setOther(null)}>
              {again}
            </Button>
          </div>
        </>
      ) : (
        <PacketList noun="Triangulation" onPick={pick} />
      )}
    </Dialog>
  );
}
