import { useState, type ReactNode } from "react";
import { linkComputations, type LinkComputationName } from "../../../engine/catalogue/links.ts";
import { countLoneCircles, type LinkDiagram } from "../../../engine/link/diagram.ts";
import { counted } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { LinkVolume } from "../../lenses/geometry/LinkVolume.tsx";
import { useJob } from "../../state/answers.ts";
import { termsAsTex, termsAsText, termsOf, type Variable } from "./polynomial-notation.ts";

const T = { text: "t", tex: "t", doubled: true };
const ALPHA = { text: "α", tex: "\\alpha" };
const Z = { text: "z", tex: "z" };
/** More than can be seen; the copy button takes them all. */
const MOST_WORDS = 300;
const KNOT_CODES = ["dt", "gauss", "orientedGauss", "knotSig"] as const;

interface PropertyProps {
  readonly diagram: LinkDiagram;
  readonly name: LinkComputationName;
}

export function Invariants({ diagram, classical }: { diagram: LinkDiagram; classical: boolean }): ReactNode {
  const isKnot = diagram.starts.length === 1;
  const circles = countLoneCircles(diagram);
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
      <Polynomial diagram={diagram} name="jones" variables={[T]} mostAtOnce={150} />
      <Polynomial
        diagram={diagram}
        name="homfly"
        variables={[ALPHA, Z]}
        mostAtOnce={30}
        note="With α P₊ − α⁻¹ P₋ = z P₀, and 1 for the unknot."
      />
      <LinkVolume diagram={diagram} />
      {isKnot && KNOT_CODES.map((name) => <Code key={name} diagram={diagram} name={name} />)}
      <Code diagram={diagram} name="pd" />
      {circles > 0 && (
        <p className="lens-section quiet">
          The PD code leaves out {counted(circles, "component")} without crossings.
        </p>
      )}
      {!isKnot && (
        <p className="lens-section quiet">Gauss and DT codes and signatures are written only for knots.</p>
      )}
    </div>
  );
}

interface PolynomialProps extends PropertyProps {
  readonly variables: readonly Variable[];
  /** With more crossings than this it can take minutes, and waits to be asked for. */
  readonly mostAtOnce: number;
  readonly note?: string;
}

function Polynomial({ diagram, name, variables, mostAtOnce, note }: PolynomialProps): ReactNode {
  const { title } = linkComputations[name];
  const [wanted, setWanted] = useState(diagram.signs.length <= mostAtOnce);
  const answer = useJob(title, "spellLinkProperty", wanted ? diagram : null, name);
  const terms = answer.status === "done" ? termsOf(answer.value, variables) : [];
  return (
    <section className="lens-section" aria-label={title}>
      <div className="row">
        <h3 className="spacer">{title}</h3>
        {answer.value && (
          <CopyButtons what={`the ${title}`} text={termsAsText(terms)} tex={termsAsTex(terms)} />
        )}
        {!wanted && (
          <button type="button" onClick={() => setWanted(true)}>
            Compute
          </button>
        )}
      </div>
      {wanted && (
        <Awaited answer={answer}>
          {() => (
            <p className="maths polynomial">
              {terms.map(({ sign, coefficient, powers }, at) => (
                <span key={at}>
                  {sign.replace(/ $/, "\u00a0") + coefficient}
                  {powers.map(({ variable, exponent }) => (
                    <span key={variable.text}>
                      <i>{variable.text}</i>
                      <sup>{exponent.replace("-", "−")}</sup>
                    </span>
                  ))}
                </span>
              ))}
            </p>
          )}
        </Awaited>
      )}
      {note && answer.value && <p className="quiet">{note}</p>}
    </section>
  );
}

function Code({ diagram, name }: PropertyProps): ReactNode {
  const { title, summary } = linkComputations[name];
  const answer = useJob(title, "spellLinkProperty", diagram, name);
  return (
    <section className="lens-section" aria-label={title}>
      <div className="row">
        <h3 className="spacer" title={summary}>
          {title}
        </h3>
        {answer.value && <CopyButtons what={`the ${title}`} text={answer.value} />}
      </div>
      <Awaited answer={answer}>
        {(code) => (
          <code className="link-code">
            {code.split(" ", MOST_WORDS).map((word, at) => (
              <span key={at}>{word} </span>
            ))}
          </code>
        )}
      </Awaited>
    </section>
  );
}
