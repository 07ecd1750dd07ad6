import { useMemo, useState, type ReactNode } from "react";
import type { Word } from "../../../engine/algebra/presentation/word.ts";
import { identity } from "../../../engine/maths/permutation.ts";
import { typesetFactors } from "../../../engine/notation/group-name.ts";
import { typesetGenerator, typesetPresentation, typesetWord } from "../../../engine/notation/presentation.ts";
import { asRegina, asTex, asText } from "../../../engine/notation/typeset.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { counted, facetWord, faceWord } from "../../../engine/words.ts";
import type { ResultOf } from "../../../workers/jobs/jobs.ts";
import { facetTarget, faceKey, faceTarget, type Target } from "../../../workers/shared/target.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { Toggles, type Option } from "../../components/Choice.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { Maths } from "../../components/Maths.tsx";
import { colourOf } from "../../stage/colours.ts";
import { useJob } from "../../state/answers.ts";
import { usePaint, useSelection, useStageLink } from "../../state/selection.ts";

type Report = ResultOf<"describeGroup">;
type Form = "simplified" | "raw";

const FORMS: readonly Option<Form>[] = [
  ["simplified", "Simplified"],
  ["raw", "Raw"],
];

/** At most this many generators, relations, and syllables of a relation are shown. A copy has them all. */
const MOST_SHOWN = 120;

export function FundamentalGroup({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const answer = useJob("Fundamental group", "describeGroup", triangulation, null);
  const [form, setForm] = useState<Form>("simplified");
  return (
    <section className="lens-section" aria-label="Fundamental group">
      <div className="row wrapping">
        <h3 className="spacer">Fundamental group</h3>
        <Toggles value={form} options={FORMS} onChange={setForm} />
      </div>
      <Awaited answer={answer}>
        {(report) => <Presented triangulation={triangulation} report={report} form={form} />}
      </Awaited>
    </section>
  );
}

function Presented({
  triangulation,
  report,
  form,
}: {
  triangulation: Triangulation;
  report: Report;
  form: Form;
}): ReactNode {
  const { dimension } = triangulation;
  useCrossedFacets(triangulation, report, form);
  const presentation = report[form];
  const { generators, relations } = presentation;
  const copy = typesetPresentation(presentation);
  const shownGenerators = identity(Math.min(generators, MOST_SHOWN));
  return (
    <>
      {report.factors && <p className="maths group-name">π₁ is {asText(typesetFactors(report.factors))}</p>}
      <div className="row">
        <span className="quiet spacer">
          {counted(generators, "generator")}, {counted(relations.length, "relation")}
        </span>
        <CopyButtons what="the presentation" text={asRegina(copy)} tex={asTex(copy)} />
      </div>
      <div className="row wrapping">
        {shownGenerators.map((generator) => (
          <Pointer
            key={generator}
            targetKey={`${form} generator ${generator}`}
            label={`Generator ${asText(typesetGenerator(generator, generators))}`}
            target={() => generatorTarget(triangulation, report, form, generator)}
          >
            <Maths value={typesetGenerator(generator, generators)} className="relation" />
          </Pointer>
        ))}
        {generators > MOST_SHOWN && "…"}
      </div>
      <ul className="relations stack">
        {relations.slice(0, MOST_SHOWN).map((word, at) => (
          <li key={at}>
            {form === "raw" ? (
              <Pointer
                targetKey={faceKey(report.ridges, report.raw.faces[at])}
                target={() => faceTarget(report.ridges, report.raw.faces[at])}
              >
                <Relation word={word} count={generators} />
                <small className="quiet">
                  {faceWord(dimension - 2)} {report.raw.faces[at]}
                </small>
              </Pointer>
            ) : (
              <Relation word={word} count={generators} />
            )}
          </li>
        ))}
        {relations.length > MOST_SHOWN && (
          <li className="quiet">and {relations.length - MOST_SHOWN} more; the copy has them all</li>
        )}
      </ul>
      {generators > 0 && (
        <p className="quiet">
          Point at a generator to light up the {facetWord(dimension)}s that it crosses
          {form === "raw" && `, or at a relation for the ${faceWord(dimension - 2)} that it goes around`}.
        </p>
      )}
    </>
  );
}

function portsOf(report: Report, form: Form, generator: number): readonly number[] {
  return form === "raw" ? [report.raw.ports[generator]] : report.simplified.ports[generator];
}

/** While a generator is pointed at, the facets that it crosses are solid and all the others are glass. */
function useCrossedFacets(triangulation: Triangulation, report: Report, form: Form): void {
  const key = useSelection(
    ({ hovered, selected }) =>
      [hovered, selected].find((target) => target?.key.startsWith(`${form} generator`))?.key,
  );
  usePaint(
    useMemo(() => {
      if (!key) return null;
      const ports = portsOf(report, form, Number(key.split(" ").at(-1)));
      const sides = ports.flatMap((port, at) =>
        [port, triangulation.partnerPort(port)].map((side) => [side, colourOf(at)] as const),
      );
      return { facetColours: new Map(sides) };
    }, [key, triangulation, report, form]),
  );
}

function generatorTarget(
  triangulation: Triangulation,
  report: Report,
  form: Form,
  generator: number,
): Target {
  const ports = portsOf(report, form, generator);
  const facets = new Map(
    ports
      .map((port) => facetTarget(triangulation, facetAt(triangulation, port)))
      .map(({ key, cells }) => [key, cells]),
  );
  const crossed = counted(facets.size, facetWord(triangulation.dimension));
  return {
    key: `${form} generator ${generator}`,
    label: `Generator ${asText(typesetGenerator(generator, report[form].generators))} crosses ${crossed}${form === "raw" ? " outside the maximal tree" : ", on a loop from simplex 0"}`,
    cells: [...facets.values()].flat(),
  };
}

function Pointer({
  targetKey,
  target,
  label,
  children,
}: {
  targetKey: string;
  target: () => Target;
  label?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Button className="maths pointer" aria-label={label} {...useStageLink(targetKey, target)}>
      {children}
    </Button>
  );
}

function Relation({ word, count }: { word: Word; count: number }): ReactNode {
  const shown = typesetWord(word.slice(0, MOST_SHOWN), count);
  return <Maths value={[shown, word.length > MOST_SHOWN ? " … = 1" : " = 1"]} className="relation" />;
}
