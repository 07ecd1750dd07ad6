import type { ReactNode } from "react";
import type { LinkDiagram } from "../../../engine/link/diagram.ts";
import { CommandButton } from "../../commands/CommandControls.tsx";
import { complement } from "../../commands/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useJob } from "../../state/answers.ts";
import { spellVolume } from "./notation.ts";

/** With more crossings, the volume waits for Complement. */
const MOST_CROSSINGS = 200;

export function LinkVolume({ diagram }: { diagram: LinkDiagram }): ReactNode {
  const isQuick = diagram.signs.length <= MOST_CROSSINGS;
  const answer = useJob("Volume", "linkVolume", isQuick ? diagram : null, null);
  return (
    <section className="lens-section" aria-label="Hyperbolic volume">
      <div className="row">
        <h3 className="spacer">Hyperbolic volume</h3>
        {answer.value && <CopyButtons what="the volume" text={spellVolume(answer.value)} />}
        <CommandButton command={complement} />
      </div>
      {isQuick && (
        <Awaited answer={answer}>
          {(found) => (
            <p>
              {found ? (
                <span className="maths">{spellVolume(found)}</span>
              ) : (
                "No hyperbolic structure was found."
              )}
              {found?.type === "nongeometric" &&
                ", from a nongeometric solution: likely, but not established."}
            </p>
          )}
        </Awaited>
      )}
    </section>
  );
}
