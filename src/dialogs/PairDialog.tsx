import { useState, type ReactNode } from "react";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { Dialog } from "../components/Dialog.tsx";
import { labelAt, selectedRow, shownTriangulation, useDocument } from "../state/document.ts";
import { TriangulationList } from "./PickTriangulation.tsx";

export interface Side {
  readonly triangulation: Triangulation;
  readonly label: string;
}

interface Props {
  /** The title's words before the first label. */
  readonly verb: string;
  /** The button that goes back to the list. */
  readonly again: string;
  readonly children: (first: Side, second: Side) => ReactNode;
}

/** Asks for a second triangulation, and shows what `children` finds about it and the selected one. */
export function PairDialog({ verb, again, children }: Props): ReactNode {
  const triangulation = useDocument(shownTriangulation)!;
  const label = useDocument((document) => labelAt(document, selectedRow(document)));
  const [other, setOther] = useState<Side | null>(null);
  return (
    <Dialog title={`${verb} ${label} with${other ? ` ${other.label}` : "…"}`} width={580}>
      {other ? (
        <>
          {children({ triangulation, label }, other)}
          <div className="row">
            <button type="button" autoFocus onClick={() => setOther(null)}>
              {again}
            </button>
          </div>
        </>
      ) : (
        <TriangulationList
          onPick={(picked, pickedLabel) => setOther({ triangulation: picked, label: pickedLabel })}
        />
      )}
    </Dialog>
  );
}
