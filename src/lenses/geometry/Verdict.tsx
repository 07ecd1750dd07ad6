import type { ReactNode } from "react";
import { taggedFilling } from "../../../engine/formats/list/decorated-tag.ts";
import type { SolutionType } from "../../../engine/hyperbolic/solve.ts";
import { asText } from "../../../engine/notation/typeset.ts";
import type { GeometryReport } from "../../../workers/jobs/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import type { Answer } from "../../state/answers.ts";
import { useDocument } from "../../state/document.ts";
import { openText } from "../../state/files.ts";
import { shownPlaces, spellVolume } from "./notation.ts";

const TYPES: Record<SolutionType, [name: string, meaning: string]> = {
  geometric: ["Geometric solution", "every tetrahedron is positively oriented"],
  nongeometric: ["Nongeometric solution", "some tetrahedra are flat or negatively oriented"],
  flat: ["Flat solution", "every tetrahedron is flat"],
  degenerate: ["Degenerate solution", "a shape tends to 0, 1 or ∞"],
  other: ["Solution without volume", "the signed volumes do not add up to more than zero"],
  none: ["No solution found", "Newton's method reached no solution of these equations"],
};

interface VerdictProps {
  readonly answer: Answer<GeometryReport>;
  /** The packet's id if it is a plain triangulation, which may have been read from a signature with a filling. */
  readonly plainId: number | null;
  /** Whether a filling is half typed, so that the figures would be those of another. */
  readonly isTyping: boolean;
}

export function Verdict({ answer, plainId, isTyping }: VerdictProps): ReactNode {
  const unapplied = useDocument(({ outline: { ids, labels, tags } }) => {
    const row = plainId === null ? -1 : ids.indexOf(plainId);
    return (
      taggedFilling(tags.get(row) ?? []) ?? (hasDecoratedFilling(labels[row] ?? "") ? labels[row] : null)
    );
  });
  return (
    <section className="geometry-verdict stack" aria-label="Hyperbolic structure" aria-live="polite">
      {isTyping ? (
        <span className="quiet">Waiting for a filling of two numbers.</span>
      ) : (
        <Awaited answer={answer}>{(report) => <SolutionFacts report={report} />}</Awaited>
      )}
      {unapplied && (
        <p className="quiet">
          This packet has the gluings of a decorated signature, and not its filling. The figures are those of
          the unfilled manifold{answer.value?.filled && ", with the fillings typed here"}.{" "}
          <Button className="link" onClick={() => openText(unapplied)}>
            Add it with its filling
          </Button>
        </p>
      )}
    </section>
  );
}

function hasDecoratedFilling(text: string): boolean {
  return /^[A-Za-z\d+-]{6,}(_[\w+.-]+)?\([-+\d\s.,/()]*[1-9][-+\d\s.,/()]*\)$/.test(text.slice(0, 5000));
}

function SolutionFacts({ report: { own, best, filled } }: { report: GeometryReport }): ReactNode {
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
        {!best && own?.type === "nongeometric" && "It does not pass the tests of a hyperbolic structure."}
        {best?.type === "nongeometric" &&
          "No triangulation tried was geometric, so the volume is likely but not established."}
      </p>
      {filled && (
        <p>
          Filled {filled.space}
          {filled.homology && <>, with H₁ = {asText(filled.homology)}</>}.
        </p>
      )}
      <p className="quiet">
        {best
          ? `Good to about ${shownPlaces(best)} decimal places. This is floating point, not a proof.`
          : "Other triangulations were tried too. That does not prove that there is none."}
      </p>
    </>
  );
}
