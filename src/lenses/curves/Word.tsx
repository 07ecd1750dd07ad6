import { Dices, StepBack, StepForward } from "lucide-react";
import type { ReactNode } from "react";
import type { Classification } from "../../../engine/mapping-class/classify.ts";
import { asTex, asText } from "../../../engine/notation/typeset.ts";
import type { CurvesModel } from "../../../workers/jobs/curves.ts";
import type { WordStep } from "../../../workers/jobs/mapping-classes.ts";
import { Alert } from "../../components/Alert.tsx";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { Button, IconButton } from "../../components/Button.tsx";
import { Maths } from "../../components/Maths.tsx";
import { useAnswer } from "../../state/answers.ts";
import { addDerived } from "../../state/changes.ts";
import { runOperation } from "../../state/operations.ts";
import { runJob } from "../../state/tasks.ts";
import { useView } from "../../state/view.ts";
import { spellType, typesetMonic } from "./notation.ts";

const RANDOM_LENGTH = 10;
const LONGEST_IN_LABEL = 40;

interface WordProps {
  readonly model: CurvesModel;
  readonly packetId: number;
  readonly word: string;
  readonly onChange: (word: string) => void;
  readonly children: ReactNode;
}

export function Word({ model, packetId, word, onChange, children }: WordProps): ReactNode {
  const typed = word.trim() !== "";
  const mappingClass = { surface: model.surface, laminations: model.laminations, word };
  const answer = useAnswer(typed ? model : null, `classify ${word}`, (controller) =>
    runOperation("classify", mappingClass, {}, { controller }),
  );
  const randomise = async (): Promise<void> => {
    const seed = Math.floor(Math.random() * 2 ** 31);
    onChange(await runJob("Choosing a word", "randomWord", model, { length: RANDOM_LENGTH, seed }));
  };
  const makeTorus = async (): Promise<void> => {
    const triangulation = await runOperation("mappingTorus", mappingClass, {});
    const short = word.length > LONGEST_IN_LABEL ? `${word.slice(0, LONGEST_IN_LABEL)}…` : word.trim();
    const letters = model.lettering === "flipper" ? " in flipper’s letters" : "";
    const adornment = `mapping torus of ${short}${letters}`;
    await addDerived(packetId, adornment, { type: "triangulation", triangulation });
    useView.setState({ lens: answer.value?.type === "pseudo-Anosov" ? "Geometry" : "Algebra" });
  };
  const [first = "a", second = first] = model.laminations.keys();
  return (
    <section className="lens-section" aria-label="Mapping class">
      <div className="row">
        <label className="row spacer">
          <b>Word</b>
          <input
            className="code spacer"
            value={word}
            placeholder={`such as ${first}.${second.toUpperCase()} or (${first}*${second})^-2`}
            spellCheck={false}
            autoCapitalize="off"
            aria-invalid={answer.status === "refused"}
            onChange={(event) => onChange(event.target.value)}
          />
        </label>
        <IconButton icon={Dices} label="Random word" onClick={randomise} />
      </div>
      {!typed && (
        <p className="quiet">
          A curve’s name is its right-handed twist, an arc’s its half twist, and a capital the inverse. The
          last letter acts first.
        </p>
      )}
      <Alert reason={answer.status === "refused" && answer.reason} />
      {typed && answer.status !== "refused" && (
        <>
          <div className="row wrapping">
            <b className="spacer" role="status">
              <Awaited answer={answer}>{spellType}</Awaited>
            </b>
            <Button onClick={makeTorus}>Make mapping torus</Button>
          </div>
          {answer.value && <Dilatation classification={answer.value} />}
          {children}
        </>
      )}
    </section>
  );
}

function Dilatation({ classification }: { classification: Classification }): ReactNode {
  if (classification.type !== "pseudo-Anosov") return null;
  const polynomial = typesetMonic(classification.minimalPolynomial);
  const [digits, exponent] = classification.spelledDilatation.split("e+");
  return (
    <dl className="curves-dilatation">
      <dt>Dilatation</dt>
      <dd className="maths">
        {digits}
        {exponent && (
          <>
            {" "}
            × 10<sup>{exponent}</sup>
          </>
        )}
      </dd>
      <dt>Root of</dt>
      <dd className="row">
        <Maths value={polynomial} />
        <CopyButtons what="minimal polynomial" text={asText(polynomial)} tex={asTex(polynomial)} />
      </dd>
    </dl>
  );
}

interface PlayerProps {
  readonly name: string;
  readonly steps: readonly WordStep[];
  /** How many letters have acted. */
  readonly done: number;
  readonly onStep: (done: number) => void;
}

/** This many letters are shown on each side of the last one to act. */
const LETTERS_SHOWN = 12;

export function Player({ name, steps, done, onStep }: PlayerProps): ReactNode {
  const spell = (from: number, to: number): string =>
    steps
      .slice(Math.max(0, from), to)
      .map(({ syllable }) => syllable)
      .reverse()
      .join(".");
  return (
    <>
      <div className="row">
        <IconButton
          icon={StepBack}
          label="Step back"
          disabled={done === 0}
          onClick={() => onStep(done - 1)}
        />
        <input
          type="range"
          className="spacer"
          aria-label={`Letters applied to ${name}`}
          max={steps.length}
          value={done}
          onChange={(event) => onStep(event.target.valueAsNumber)}
        />
        <IconButton
          icon={StepForward}
          label="Step forward"
          disabled={done === steps.length}
          onClick={() => onStep(done + 1)}
        />
      </div>
      <p className="code curves-steps">
        <span className="quiet">
          {done + LETTERS_SHOWN < steps.length && "…"}
          {spell(done, done + LETTERS_SHOWN)}
        </span>
        {done > 0 && done < steps.length && "."}
        <mark>
          {spell(done - LETTERS_SHOWN, done)}
          {done > LETTERS_SHOWN && "…"}({name})
        </mark>
      </p>
    </>
  );
}
