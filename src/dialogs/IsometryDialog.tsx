import type { ReactNode } from "react";
import { counted } from "../../engine/words.ts";
import type { IsometryClass } from "../../workers/jobs/isometry.ts";
import { Awaited } from "../components/Awaited.tsx";
import { CopyButtons } from "../components/CopyButtons.tsx";
import { spellVolume } from "../lenses/geometry/notation.ts";
import { useJob, type Answer } from "../state/answers.ts";
import { PairDialog, type Pair } from "./PairDialog.tsx";

type ClassAnswer = Answer<IsometryClass>;

export default function IsometryDialog(): ReactNode {
  return <PairDialog verb="Test isometry of" again="Test another" Result={Tested} />;
}

function verdict(first: ClassAnswer, second: ClassAnswer): string {
  if (first.status === "waiting" || second.status === "waiting") return "Finding the canonical cells…";
  if (!first.value || !second.value) return "The test cannot tell.";
  return first.value.signature === second.value.signature
    ? "They are isometric: their canonical cells are the same."
    : "They are not isometric: their canonical cells differ.";
}

function Tested({ first, second }: Pair): ReactNode {
  const ofFirst = useJob("Canonical cells", "isometryClass", first.triangulation, null);
  const ofSecond = useJob("Canonical cells", "isometryClass", second.triangulation, null);
  return (
    <>
      <p role="status">
        <strong>{verdict(ofFirst, ofSecond)}</strong>
      </p>
      <ClassFacts label={first.label} answer={ofFirst} />
      <ClassFacts label={second.label} answer={ofSecond} />
      <p className="quiet">
        Orientation is ignored. The cells are found in floating point, so this is not a proof.
      </p>
    </>
  );
}

function ClassFacts({ label, answer }: { label: string; answer: ClassAnswer }): ReactNode {
  return (
    <div>
      <h3 className="truncated">{label}</h3>
      <Awaited answer={answer}>
        {(found) => (
          <div className="row">
            <span style={{ flex: "none" }}>
              Volume {spellVolume(found)} · {counted(found.cusps, "cusp")}
            </span>
            <span className="spacer" />
            <span className="code truncated">{found.signature}</span>
            <CopyButtons what={`the isometry signature of ${label}`} text={found.signature} />
          </div>
        )}
      </Awaited>
    </div>
  );
}
