import "./geometry.css";
import { useMemo, useState, type ReactNode } from "react";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { GeometryReport } from "../../../workers/jobs/geometry.ts";
import { CommandButton } from "../../commands/CommandControls.tsx";
import { addSnapPeaPacket, canonise, convertToPlain, randomise } from "../../commands/geometry.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { useJob } from "../../state/answers.ts";
import { usePaint } from "../../state/selection.ts";
import type { LensProps } from "../lens-props.ts";
import { Cusps } from "./Cusps.tsx";
import { Equations } from "./Equations.tsx";
import { orientationOf } from "./notation.ts";
import { Shapes } from "./Shapes.tsx";
import { useFillings } from "./use-fillings.ts";
import { Verdict } from "./Verdict.tsx";

export default function GeometryLens({ triangulation, packetId, editable }: LensProps): ReactNode {
  const draft = useFillings(triangulation, !editable);
  const answer = useJob("Hyperbolic structure", "describeGeometry", triangulation, draft.fillings);
  // The last report stays while fillings are typed, so that their boxes keep the focus.
  const [last, setLast] = useState<{ report: GeometryReport; of: Triangulation } | null>(null);
  if (answer.value && answer.value !== last?.report) setLast({ report: answer.value, of: triangulation });
  const stays = last && (last.of === triangulation || (!editable && answer.status !== "refused"));
  const report = answer.value ?? (stays ? last.report : null);
  const signs = answer.value?.signs;
  usePaint(
    useMemo(
      () => (signs?.length ? { simplexColours: signs.map((sign) => orientationOf(sign).colour) } : null),
      [signs],
    ),
  );
  if (!report) return <Awaited answer={answer} panel />;
  return (
    <>
      <Verdict answer={answer} plainId={editable ? packetId : null} isTyping={draft.fault !== null} />
      <div className="scrolling geometry" aria-busy={!answer.value}>
        <div className="toolbar">
          <CommandButton command={randomise} />
          <CommandButton command={canonise} />
          {editable ? (
            <Button onClick={() => addSnapPeaPacket(draft.fillings)}>Convert to SnapPea packet</Button>
          ) : (
            <CommandButton command={convertToPlain} />
          )}
        </div>
        <Cusps triangulation={triangulation} cusps={report.cusps} draft={draft} isKept={!editable} />
        {report.own && report.signs.length === triangulation.size && (
          <Shapes
            triangulation={triangulation}
            shapes={report.own.shapes}
            places={report.shapePlaces}
            signs={report.signs}
          />
        )}
        {report.own && <Equations triangulation={triangulation} cusps={report.cusps.length} />}
      </div>
    </>
  );
}
