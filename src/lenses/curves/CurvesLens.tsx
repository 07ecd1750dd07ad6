import "./curves.css";
import { useState, type ReactNode } from "react";
import { edgeCount } from "../../../engine/mapping-class/surface.ts";
import { noWeights } from "../../../engine/mapping-class/weights.ts";
import { counted } from "../../../engine/words.ts";
import type { CurvesModel } from "../../../workers/jobs/curves.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { stageTheme } from "../../stage/colours.ts";
import { Exportable } from "../../stage/export/Exportable.tsx";
import { useJob } from "../../state/answers.ts";
import { addPacket, triangulationPacket } from "../../state/changes.ts";
import { attempt } from "../../state/notices.ts";
import { runOperation } from "../../state/operations.ts";
import { useScreen } from "../../state/screen.ts";
import { useView } from "../../state/view.ts";
import type { LensProps } from "../lens-props.ts";
import { CurvesNet } from "./CurvesNet.tsx";
import { colourOfName, Draft, Names } from "./Laminations.tsx";
import { readWeights, spellWeights } from "./notation.ts";
import type { DrawnLamination } from "./strands.ts";
import { useCurves, type Curves } from "./use-curves.ts";
import { Player, Word } from "./Word.tsx";
import { WordList } from "./WordList.tsx";

export default function CurvesLens(props: LensProps): ReactNode {
  return (
    <Awaited answer={useCurves(props.triangulation, props.packetId)} panel>
      {(curves) => <Panel curves={curves} packetId={props.packetId} />}
    </Awaited>
  );
}

function Panel({ curves, packetId }: { curves: Curves; packetId: number }): ReactNode {
  const { model } = curves;
  const { surface, laminations } = model;
  const [picked, setPicked] = useState("");
  const [previewed, setPreviewed] = useState<string | null>(null);
  const [draft, setDraft] = useState<string | null>(null);
  const [word, setWord] = useState("");
  const [step, setStep] = useState(0);

  const draftColour = stageTheme(useView((view) => view.dark)).selected;

  const chosen = laminations.has(picked) ? picked : [...laminations.keys()].at(0);
  const traced = useJob("Applying the word", "traceWord", chosen && word.trim() ? model : null, {
    word,
    name: chosen ?? "",
  });
  const steps = traced.value ?? [];
  const done = Math.min(step, steps.length);
  const shown = done > 0 ? steps[done - 1].image : laminations.get(chosen ?? "");
  const drafted = draft === null ? null : readWeights(draft, edgeCount(surface));

  const drawn: DrawnLamination[] = [];
  const other = previewed === null || previewed === chosen ? steps.at(done)?.about : previewed;
  if (draft === null && other && laminations.has(other))
    drawn.push({ weights: laminations.get(other)!, colour: colourOfName(model, other), dashed: true });
  if (draft === null && chosen && shown) drawn.push({ weights: shown, colour: colourOfName(model, chosen) });
  if (drafted) drawn.push({ weights: drafted, colour: draftColour });

  const touch = useScreen((screen) => screen.touch);
  const cross = (edge: number, shifted: boolean): void => {
    const weights = drafted ?? noWeights(surface);
    setDraft(spellWeights(weights.with(edge, weights[edge] + (shifted ? -1n : 1n))));
  };
  const onNamed = (name: string): void => {
    setPicked(name);
    setDraft(null);
    setStep(0);
  };
  return (
    <div className="fill curves">
      <div className="curves-layout">
        <div className="curves-picture">
          <Exportable name="curves">
            <CurvesNet
              {...{ curves, drawn }}
              verb={draft === null ? "Flip" : "Cross"}
              onEdge={draft === null ? (edge) => attempt(curves.flip(edge)) : cross}
            />
          </Exportable>
          <p className="quiet">
            {draft !== null
              ? `Click each edge that it crosses. ${touch ? "A long press" : "Shift-click"} takes a crossing away.`
              : `Click an edge to flip it.${other && other === steps.at(done)?.about ? ` Dashed: ${other}, the next twist.` : ""}`}
          </p>
        </div>
        <div className="scrolling">
          <Letters curves={curves} />
          {draft === null ? (
            <Names
              {...{ curves, chosen, shown }}
              onChoose={setPicked}
              onPreview={setPreviewed}
              onDraw={setDraft}
            />
          ) : (
            <Draft curves={curves} text={draft} weights={drafted} onChange={setDraft} onNamed={onNamed} />
          )}
          <Word {...{ model, packetId, word }} onChange={setWord}>
            {chosen && steps.length > 0 && (
              <Player name={chosen} steps={steps} done={done} onStep={setStep} />
            )}
            {traced.status === "refused" && <p className="quiet">{traced.reason}</p>}
          </Word>
          <WordList model={model} onPick={setWord} />
          <About model={model} />
        </div>
      </div>
    </div>
  );
}

/** One word means different classes in the two letterings, so the one in use is always on show. */
function Letters({ curves: { model, reletter } }: { curves: Curves }): ReactNode {
  const { lettering, relettered, genus, punctures } = model;
  if (!lettering) return null;
  const name = `S_${genus}_${punctures}`;
  return (
    <div className="lens-section">
      <label className="row">
        <b>Letters</b>
        <select value={lettering} disabled={!relettered} onChange={() => attempt(reletter())}>
          <option value="Facetry">Facetry’s ({name})</option>
          <option value="flipper">flipper’s (flipper:{name})</option>
        </select>
      </label>
      <p className="quiet">
        Published monodromies use the letters of flipper and Twister
        {lettering === "flipper" ? ", as here." : ", which differ from these."}
        {!relettered && " The letters cannot be changed after a flip or a new curve."}
      </p>
    </div>
  );
}

const ORIGINS = {
  saved: "The names are saved in this packet’s child “Curves and arcs”.",
  standard: "The names are the standard generators.",
  edges: "The names come from the edges, and may not generate every class.",
};

function About({ model: { genus, punctures, origin, notice } }: { model: CurvesModel }): ReactNode {
  const addStandard = async (): Promise<void> => {
    const triangulation = await runOperation("puncturedSurface", null, {
      genus,
      punctures,
    });
    await addPacket(triangulationPacket(`S_${genus}_${punctures}`, triangulation));
  };
  return (
    <div className="lens-section">
      {notice && <p className="bad">{notice}</p>}
      <p className="quiet">
        Genus {genus}, with {counted(punctures, "puncture")}: the vertices. {ORIGINS[origin]}{" "}
        {origin !== "standard" && (
          <Button className="link" onClick={addStandard}>
            Add the standard surface
          </Button>
        )}
      </p>
    </div>
  );
}
