import { useState, type ReactNode } from "react";
import type { LinkDiagram } from "../../../engine/link/diagram.ts";
import { asTex, asText } from "../../../engine/notation/typeset.ts";
import { findProperty, properties, type PropertyRecord } from "../../../engine/operations/properties.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { Maths } from "../../components/Maths.tsx";
import { LinkVolume } from "../../lenses/geometry/LinkVolume.tsx";
import { useShownProperty } from "../../state/operations.ts";

const POLYNOMIALS = properties.link.filter(({ show }) => show);
/** This many words of a code are more than can be seen. The copy button takes them all. */
const MOST_WORDS = 300;
const KNOT_CODES = ["dt", "gauss", "orientedGauss", "knotSig"] as const;

export function Invariants({ diagram, classical }: { diagram: LinkDiagram; classical: boolean }): ReactNode {
  const isKnot = diagram.starts.length === 1;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <div className="scrolling link-invariants" tabIndex={0}>
      {!classical && (
        <p className="lens-section" role="note">
          <strong>This diagram is virtual.</strong>{" "}
          <span>
            It does not lie in the plane. If you meant a classical {isKnot ? "knot" : "link"}, its code has a
            mistake or follows another convention.
          </span>
        </p>
      )}
      {POLYNOMIALS.filter(({ computation }) => !computation.whyNot?.(diagram)).map((property) => (
        <Polynomial key={property.name} diagram={diagram} property={property} />
      ))}
      <LinkVolume diagram={diagram} />
      {isKnot && KNOT_CODES.map((name) => <Code key={name} diagram={diagram} name={name} />)}
      <Code diagram={diagram} name="pd" />
      {!isKnot && (
        <p className="lens-section quiet">Gauss and DT codes and signatures are written only for knots.</p>
      )}
    </div>
  );
}

function Polynomial({ diagram, property }: { diagram: LinkDiagram; property: PropertyRecord }): ReactNode {
  const { name, title, computation } = property;
  const [wanted, setWanted] = useState(computation.isQuick?.(diagram) ?? true);
  const answer = useShownProperty("link", wanted ? diagram : null, name);
  const formula = answer.value?.formula;
  return (
    <section className="lens-section" aria-label={title}>
      <div className="row">
        <h3 className="spacer">{title}</h3>
        {formula && <CopyButtons what={`the ${title}`} text={asText(formula)} tex={asTex(formula)} />}
        {!wanted && <Button onClick={() => setWanted(true)}>Compute</Button>}
      </div>
      {wanted && <Awaited answer={answer}>{() => <Maths className="polynomial" value={formula!} />}</Awaited>}
      {formula && <p className="quiet">{computation.summary}</p>}
    </section>
  );
}

function Code({ diagram, name }: { diagram: LinkDiagram; name: string }): ReactNode {
  const { title, summary } = findProperty("link", name);
  const answer = useShownProperty<"link", string>("link", diagram, name);
  return (
    <section className="lens-section" aria-label={title}>
      <div className="row">
        <h3 className="spacer" title={summary}>
          {title}
        </h3>
        {answer.value?.value && <CopyButtons what={`the ${title}`} text={answer.value.value} />}
      </div>
      <Awaited answer={answer}>
        {({ value }) => (
          <code className="link-code">
            {value.split(" ", MOST_WORDS).map((word, at) => (
              <span key={at}>{word} </span>
            ))}
          </code>
        )}
      </Awaited>
      {answer.value?.remark && <p className="quiet">{answer.value.remark}</p>}
    </section>
  );
}
