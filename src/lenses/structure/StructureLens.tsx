import "./structure.css";
import { Blocks, TextCursorInput } from "lucide-react";
import { Fragment, useMemo, type ReactNode } from "react";
import type { Structure } from "../../../workers/jobs/structure.ts";
import { CommandButton } from "../../commands/CommandControls.tsx";
import { Awaited } from "../../components/Awaited.tsx";
import { useJob } from "../../state/answers.ts";
import type { LensProps } from "../lens-props.ts";
import { buildFromBlocks, newFromName } from "./commands.ts";
import { ElementList } from "./ElementList.tsx";
import { Naming } from "./Naming.tsx";
import { pictureKey } from "./picture-key.ts";
import { Pieces } from "./Pieces.tsx";
import { Steps } from "./Steps.tsx";
import { useExploration } from "./use-exploration.ts";

export default function StructureLens(props: LensProps): ReactNode {
  const { triangulation } = props;
  const answer = useJob(
    "Recognising the triangulation",
    "findStructure",
    triangulation.size > 0 ? triangulation : null,
    null,
  );
  return (
    <>
      {triangulation.size === 0 ? (
        <p className="centred-note">
          There is nothing to recognise yet. Glue some tetrahedra, or start from blocks or a name.
        </p>
      ) : (
        <Awaited answer={answer} panel>
          {(structure) => <StructureView structure={structure} {...props} />}
        </Awaited>
      )}
      <div className="lens-foot row wrapping">
        <CommandButton command={buildFromBlocks} icon={Blocks} />
        <CommandButton command={newFromName} icon={TextCursorInput} />
      </div>
    </>
  );
}

function StructureView({ structure, ...lens }: LensProps & { structure: Structure }): ReactNode {
  const { whole, pieces, parts, steps, exhibition } = structure;
  const elements = useMemo(
    () =>
      [...pieces.flatMap((piece) => piece.blocks), ...parts].filter((element) => element.kind !== "whole"),
    [pieces, parts],
  );
  const exploration = useExploration(elements, exhibition);
  const key = pictureKey(structure);
  return (
    <div className="scrolling spacer structure" tabIndex={-1}>
      <Naming structure={structure} {...lens} />
      {key && elements.length === 0 && <p className="lens-section quiet">{key}</p>}
      {elements.length > 0 && (
        <section className="lens-section" aria-label="Blocks">
          <h3>
            {!whole
              ? "Parts that are recognised"
              : pieces.length > 1
                ? "Pieces"
                : pieces.length > 0
                  ? "Base orbifold"
                  : "Parts"}
          </h3>
          {pieces.length > 0 && <Pieces structure={structure} exploration={exploration} />}
          <ElementList elements={elements} exploration={exploration} />
          <p className="quiet orbifold-key">{key}</p>
        </section>
      )}
      {steps.length > 0 && (
        <section className="lens-section" aria-label="Arithmetic">
          <h3>From {pieces.length > 0 ? "blocks" : "parts"} to the name</h3>
          {pieces.length > 1 ? (
            <>
              {pieces.map(({ space }, at) => (
                <Fragment key={at}>
                  <h4>Piece {at + 1}</h4>
                  <Steps steps={space?.steps ?? []} />
                </Fragment>
              ))}
              <h4>Together</h4>
              <Steps steps={steps} />
            </>
          ) : (
            <Steps steps={[...(pieces[0]?.space?.steps ?? []), ...steps]} />
          )}
        </section>
      )}
    </div>
  );
}
