import type { ReactNode } from "react";
import type { SolutionType } from "../../../engine/hyperbolic/solve.ts";
import type { GeometryReport } from "../../../workers/jobs/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { groupAsText } from "../../components/group-notation.ts";
import type { Answer } from "../../state/answers.ts";
import { useDocument } from "../../state/document.ts";
import { spellVolume } from "./notation.ts";

const TYPES: Record<SolutionType, [name: string, meaning: string]> = {
  geometric: ["Geometric solution", "every tetrahedron is positively oriented"],
  nongeometric: ["Nongeometric solution", "some tetrahedra are flat or negatively oriented"],
  flat: ["Flat solution", "every tetrahedron is flat"],
  degenerate: ["Degenerate solution", "a shape tends to 0, 1 or ∞"],
  other: ["Solution without volume", "the signed volumes do not add up to more than zero"],
  none: ["No solution found", "Newton's method did not converge"],
};

interface VerdictProps {
  readonly answer: Answer<GeometryReport>;
  readonly packetId: number;
  /** Whether a filling is half typed, so that the figures would be those of another. */
  readonly isTyping: boolean;
}

export function Verdict({ answer, packetId, isTyping }: VerdictProps): ReactNode {
  const isDecorated = useDocument(({ outline: { ids, labels, tags } }) => {
    const row = ids.indexOf(packetId);
    return [labels[row] ?? "", ...(tags.get(row) ?? [])].some(hasDecoratedFilling);
  });
  return (
    <section className="geometry-verdict" aria-label="Hyperbolic structure" aria-live="polite">
      {isTyping ? (
        <span className="quiet">Waiting for a filling of two numbers.</span>
      ) : (
        <Awaited answer={answer}>{(report) => <Findings report={report} />}</Awaited>
      )}
      {isDecorated && (
        <p className="quiet">
          The filling in this signature's decoration is in a basis that only SnapPy can rebuild. The figures
          are those of the unfilled manifold
          {answer.value?.filled && ", with the fillings typed here"}.
        </p>
      )}
    </section>
  );
}

function hasDecoratedFilling(text: string): boolean {
  return /^(decorated: )?[A-Za-z\d+-]{6,}(_[\w+.-]+)?\([-+\d\s.,/()]*[1-9][-+\d\s.,/()]*\)$/.test(
    text.slice(0, 5000),
  );
}

function Findings({ report: { own, best, filled } }: { report: GeometryReport }): ReactNode {
  const volume = best && spellVolume(best);
  return (
    <>
      <div className="row">
        <span className="maths geometry-volume">
          {volume ? `Volume ${volume}` : "No hyperbolic structure found"}
        </span>
        {volume && <CopyButtons what="the volume" text={volume} />}
      </div>
      <p>
        {own ? (
          <>
            <strong className={own.type === "geometric" ? "geometry-good" : "bad"}>
              {TYPES[own.type][0]}
            </strong>
            : {TYPES[own.type][1]}.
          </>
        ) : (
          "This triangulation has finite vertices, so its tetrahedra have no shapes. Randomise removes them."
        )}{" "}
        {best?.type === "geometric" &&
          own?.type !== "geometric" &&
          "The volume is that of a geometric solution on another triangulation."}
        {best?.type === "nongeometric" &&
          "No triangulation tried was geometric, so the volume is likely but not established."}
      </p>
      {filled && (
        <p>
          Filled {filled.space}
          {filled.homology && <>, with H₁ = {groupAsText(filled.homology)}</>}.
        </p>
      )}
      <p className="quiet">
        {best
          ? `Good to about ${best.precision} decimal places. This is floating point, not a proof.`
          : "Other triangulations were tried too. That does not prove that there is none."}
      </p>
    </>
  );
}
