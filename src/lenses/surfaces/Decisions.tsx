import { useMemo, useState, type ReactNode } from "react";
import { hasOctagonIn } from "../../../engine/normal/coordinates.ts";
import type { SurfaceList } from "../../../engine/normal/lists.ts";
import { operations } from "../../../engine/operations/operations.ts";
import type { DecisionName, DecisionReport } from "../../../workers/jobs/decisions.ts";
import { Button } from "../../components/Button.tsx";
import { addDerived, openDocument, triangulationPacket } from "../../state/changes.ts";
import { selectedRow, selectPacket } from "../../state/document.ts";
import { runJob } from "../../state/tasks.ts";
import type { LensProps } from "../lens-props.ts";
import { DrawnSurface } from "./DrawnSurface.tsx";
import { startFinding, useFinding } from "./findings.ts";

const QUESTIONS: Readonly<Record<DecisionName, string>> = {
  decideSphere: "Is the manifold S³?",
  decideBall: "Is it B³?",
  decideSolidTorus: "Is it B² × S¹, with real or ideal boundary?",
  decideZeroEfficient: "Is every normal sphere and disc a vertex link, and no boundary a sphere?",
  primeSummands: "Of which prime manifolds is it the connected sum?",
};

export function Decisions(props: LensProps): ReactNode {
  const [drawn, setDrawn] = useState<DecisionName | null>(null);
  return (
    <div className="scrolling">
      {(Object.keys(QUESTIONS) as DecisionName[]).map((question) => (
        <Decision
          key={question}
          {...props}
          question={question}
          drawn={drawn === question}
          onDraw={setDrawn}
        />
      ))}
    </div>
  );
}

interface DecisionProps extends LensProps {
  readonly question: DecisionName;
  /** Whether the stage shows the surface that settled this question. */
  readonly drawn: boolean;
  readonly onDraw: (question: DecisionName | null) => void;
}

function Decision({ triangulation, packetId, question, drawn, onDraw }: DecisionProps): ReactNode {
  const { title } = operations[question];
  const { busy, value: verdict } = useFinding(question);
  const surface = useMemo(
    () => (verdict?.discs && !verdict.elsewhere ? { triangulation, discs: verdict.discs } : null),
    [triangulation, verdict],
  );

  function ask(): void {
    startFinding(question, runJob(title, "decide", triangulation, question));
    onDraw(question);
  }
  return (
    <section className="lens-section" aria-label={title}>
      <div className="row decision">
        <h3 className="spacer">{title}</h3>
        {verdict ? (
          <strong className="chip">{verdict.answer}</strong>
        ) : (
          <Button disabled={busy} onClick={ask}>
            {busy ? "Deciding…" : "Decide"}
          </Button>
        )}
      </div>
      <p className="quiet">{verdict ? verdict.reason : QUESTIONS[question]}</p>
      {verdict && (verdict.discs || verdict.summands.length > 1) && (
        <div className="row wrapping">
          {surface && (
            <Button aria-pressed={drawn} onClick={() => onDraw(drawn ? null : question)}>
              Show the surface
            </Button>
          )}
          {verdict.elsewhere && (
            <Button
              title="It lies in a simplified triangulation, which is added to the document with it"
              onClick={() => openSurface(packetId, title, verdict)}
            >
              Open the surface
            </Button>
          )}
          {verdict.summands.length > 1 && (
            <Button onClick={() => addSummands(packetId, verdict)}>Keep summands</Button>
          )}
          {surface && drawn && <DrawnSurface surface={surface} />}
        </div>
      )}
    </section>
  );
}

async function openSurface(
  packetId: number,
  title: string,
  { discs, elsewhere }: DecisionReport,
): Promise<void> {
  const [vector, triangulation] = [discs!, elsewhere!];
  const list: SurfaceList = {
    coordinates: hasOctagonIn(vector) ? "almost-normal" : "standard",
    which: "other",
    surfaces: [{ name: "", vector }],
  };
  await addDerived(packetId, "reduced", { type: "triangulation", triangulation }, [
    { label: `${title}: the deciding surface`, content: { type: "surfaces", triangulation, list } },
  ]);
  const document = openDocument();
  await selectPacket(document.outline.ids[selectedRow(document) + 1]);
}

function addSummands(packetId: number, { summands }: DecisionReport): Promise<void> {
  const children = summands.map(({ label, triangulation }) => triangulationPacket(label, triangulation));
  return addDerived(packetId, "summands", { type: "container" }, children);
}
