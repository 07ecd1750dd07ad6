import type { ReactNode } from "react";
import type { LinkDiagram } from "../../../engine/link/diagram.ts";
import { operations } from "../../../engine/operations/operations.ts";
import { CommandButton } from "../../commands/CommandControls.tsx";
import { complement } from "../../commands/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useOperation } from "../../state/operations.ts";
import { spellVolume } from "./notation.ts";

export function LinkVolume({ diagram }: { diagram: LinkDiagram }): ReactNode {
  // The volume of a large diagram waits for Complement.
  const isQuick = operations.linkStructure.isQuick!(diagram);
  const answer = useOperation("linkStructure", isQuick ? diagram : null, {});
  return (
    <section className="lens-section" aria-label="Hyperbolic volume">
      <div className="row">
        <h3 className="spacer">Hyperbolic volume</h3>
        {answer.value && <CopyButtons what="the volume" text={spellVolume(answer.value.solution)} />}
        <CommandButton command={complement} />
      </div>
      {isQuick && (
        <Awaited answer={answer}>
          {({ solution }) => (
            <p>
              <span className="maths">{spellVolume(solution)}</span>
              {solution.type === "nongeometric" &&
                ", from a nongeometric solution: likely, but not established."}
            </p>
          )}
        </Awaited>
      )}
    </section>
  );
}
