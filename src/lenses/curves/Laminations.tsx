import { Pencil, Trash2 } from "lucide-react";
import { useState, type FormEvent, type ReactNode } from "react";
import { isEmpty, noWeights, type Weights } from "../../../engine/mapping-class/weights.ts";
import { capitalised, counted } from "../../../engine/words.ts";
import type { CurvesModel, LaminationFacts } from "../../../workers/jobs/curves.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { Button, IconButton } from "../../components/Button.tsx";
import { colourOf } from "../../stage/colours.ts";
import { useJob, useLatest, type Answer } from "../../state/answers.ts";
import { attempt } from "../../state/notices.ts";
import { spellWeights } from "./notation.ts";
import { type Curves } from "./use-curves.ts";

export function colourOfName({ laminations }: CurvesModel, name: string): string {
  return colourOf([...laminations.keys()].indexOf(name));
}

interface NamesProps {
  readonly curves: Curves;
  readonly chosen: string | undefined;
  /** What is on the net: the chosen lamination, or its image part of the way through the word. */
  readonly shown: Weights | undefined;
  readonly onChoose: (name: string) => void;
  readonly onPreview: (name: string | null) => void;
  readonly onDraw: (weights: string) => void;
}

export function Names({
  curves: { model, setName },
  chosen,
  shown,
  onChoose,
  onPreview,
  onDraw,
}: NamesProps): ReactNode {
  const text = shown && spellWeights(shown);
  const facts = useFacts(model, text);
  const isImage = chosen !== undefined && shown !== model.laminations.get(chosen);
  return (
    <section className="lens-section" aria-label="Curves and arcs">
      <div className="row wrapping">
        {[...model.laminations.keys()].map((name) => (
          <Button
            key={name}
            className="curves-name"
            aria-label={`${model.curveNames.has(name) ? "Curve" : "Arc"} ${name}`}
            aria-pressed={name === chosen}
            onClick={() => onChoose(name)}
            onPointerEnter={() => onPreview(name)}
            onPointerLeave={() => onPreview(null)}
          >
            <span className="swatch" style={{ background: colourOfName(model, name) }} />
            {name}
          </Button>
        ))}
        <span className="spacer" />
        <Button onClick={() => onDraw(spellWeights(noWeights(model.surface)))}>
          <Pencil aria-hidden /> Draw
        </Button>
      </div>
      {text && chosen && (
        <>
          <div className="row">
            <code className="truncated" title={text} aria-label="Weights" role="status">
              {text}
            </code>
            <CopyButtons what="weights" text={text} />
            <span className="spacer" />
            {isImage ? (
              <Button className="link" onClick={() => onDraw(text)}>
                Name this image
              </Button>
            ) : (
              <IconButton icon={Trash2} label={`Remove ${chosen}`} onClick={() => setName(chosen, null)} />
            )}
          </div>
          <Facts facts={facts} />
        </>
      )}
    </section>
  );
}

function useFacts(model: CurvesModel, weights: string | undefined): Answer<LaminationFacts> {
  return useLatest(useJob("Finding components", "describeLamination", weights ? model : null, weights ?? ""));
}

const KINDS = { curve: "curve", arc: "arc", peripheral: "loop round a puncture" };

function Facts({ facts }: { facts: Answer<LaminationFacts> }): ReactNode {
  return (
    <p className="quiet curves-facts">
      <Awaited answer={facts}>
        {({ components, intersections }) => {
          const parts = components.map(({ kind, multiplicity }) =>
            multiplicity > 1n ? `${multiplicity} × ${KINDS[kind]}` : KINDS[kind],
          );
          const meets = intersections.map(
            ([name, count]) => `${name} ${count === 1n ? "once" : count === 2n ? "twice" : `${count} times`}`,
          );
          const what =
            parts.length === 1
              ? capitalised(parts[0])
              : `${counted(parts.length, "component")}: ${parts.join(", ")}`;
          return parts.length === 0
            ? "Nothing is drawn yet."
            : `${what}.${meets.length > 0 ? ` Meets ${meets.join(", ")}.` : ""}`;
        }}
      </Awaited>
    </p>
  );
}

interface DraftProps {
  readonly curves: Curves;
  readonly text: string;
  readonly weights: Weights | null;
  readonly onChange: (text: string | null) => void;
  readonly onNamed: (name: string) => void;
}

/** A lamination that is being drawn or typed. */
export function Draft({
  curves: { model, setName },
  text,
  weights,
  onChange,
  onNamed,
}: DraftProps): ReactNode {
  const [name, setTyped] = useState(model.freeName);
  const facts = useFacts(model, text || " ");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    attempt(setName(name.trim(), text).then(() => onNamed(name.trim())));
  };
  return (
    <form className="lens-section" aria-label="New curve or arc" onSubmit={submit}>
      <label className="field">
        Crossings of each edge; −1 for an arc along it
        <input
          className="code"
          value={text}
          spellCheck={false}
          onChange={(event) => onChange(event.target.value)}
        />
      </label>
      <Facts facts={facts} />
      <div className="row">
        <label className="row">
          Name
          <input
            className="code"
            size={6}
            value={name}
            spellCheck={false}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
        <span className="spacer" />
        <Button onClick={() => onChange(null)}>Discard</Button>
        <button
          type="submit"
          className="primary"
          disabled={facts.status !== "done" || (weights !== null && isEmpty(weights))}
        >
          Keep
        </button>
      </div>
    </form>
  );
}
