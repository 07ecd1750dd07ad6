import type { ReactNode } from "react";
import type { ComponentRow } from "../../../workers/jobs/skeleton.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Cell, Row, VirtualTable } from "../../components/VirtualTable.tsx";
import { useJob } from "../../state/answers.ts";
import { useSelection, useStageLink } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { InsideView } from "./InsideView.tsx";

const COLUMNS = [
  { title: "No.", width: "68px" },
  { title: "Kind", width: "minmax(100px, 1fr)" },
  { title: "Made of", width: "minmax(100px, 1fr)" },
];

export function Parts({ which, ...lens }: LensProps & { which: "components" | "boundary" }): ReactNode {
  const title = which === "boundary" ? "Boundary components" : "Components";
  const answer = useJob(title, "listParts", lens.triangulation, which);
  const selectedKey = useSelection(({ selected }) => selected?.key);
  const selected = answer.value?.find(({ target }) => target.key === selectedKey);
  if (answer.value?.length === 0) return <p className="centred-note">There are no {title.toLowerCase()}.</p>;
  return (
    <Awaited answer={answer} panel>
      {(parts) => (
        <>
          <VirtualTable
            label={title}
            columns={COLUMNS}
            count={parts.length}
            row={(index) => <PartRow part={parts[index]} index={index} />}
          />
          {selected?.inside && (
            <div className="skeleton-detail scrolling">
              <InsideView title={selected.target.label} inside={selected.inside} {...lens} />
            </div>
          )}
        </>
      )}
    </Awaited>
  );
}

function PartRow({ part: { target, kind, size }, index }: { part: ComponentRow; index: number }): ReactNode {
  return (
    <Row index={index} {...useStageLink(target.key, () => target)}>
      <Cell>
        <strong>{index}</strong>
      </Cell>
      <Cell>{kind}</Cell>
      <Cell>{size}</Cell>
    </Row>
  );
}
