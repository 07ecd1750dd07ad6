import { Link } from "lucide-react";
import { useState, type ReactNode } from "react";
import { MAX_SIGNATURE_DIMENSION, QUICK_SIGNATURE_DIMENSION } from "../../../engine/limits.ts";
import { factorial } from "../../../engine/maths/permutation.ts";
import { asText } from "../../../engine/notation/typeset.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { counted, countSimplices, facetWord, uncapitalised, withMinus } from "../../../engine/words.ts";
import type { SummaryFacts } from "../../../workers/jobs/summary.ts";
import { CommandButton } from "../../commands/CommandControls.tsx";
import { copyLink, editableCopy } from "../../commands/triangulation.tsx";
import { Awaited } from "../../components/Awaited.tsx";
import { Button } from "../../components/Button.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import type { LensProps } from "../../lenses/lens-props.ts";
import { NameFact } from "../../lenses/structure/NameFact.tsx";
import { useJob } from "../../state/answers.ts";
import { useProperty, useShownProperty } from "../../state/operations.ts";
import { pointsAt } from "../../state/selection.ts";
import { PacketHeader } from "../PacketHeader.tsx";

/** A signature with more starts to try than this is computed only on request. */
const MOST_STARTS_UNASKED = 300_000;
const MOST_FILLINGS_SHOWN = 8;
/** This many letters of a signature are more than can be seen. The copy button takes them all. */
const MOST_LETTERS_SHOWN = 2000;

export function Summary({ triangulation, packetId, editable }: LensProps): ReactNode {
  const { dimension, size } = triangulation;
  const subject = size > 0 ? triangulation : null;
  const facts = useJob("Checking the triangulation", "summarise", subject, null);
  const homology = useShownProperty("triangulation", subject, "homology");
  const surface = useProperty(dimension === 2 ? subject : null, "surface").value;
  return (
    <PacketHeader id={packetId} aside={<Signature triangulation={triangulation} />}>
      {triangulation.isFilled && <FilledFacts triangulation={triangulation} />}
      <ul className={triangulation.isFilled ? "facts unfilled-facts" : "facts"}>
        <li>
          {triangulation.isFilled && "Described without its fillings: "}
          {size > 0 ? countSimplices(dimension, size) : `Empty, of dimension ${dimension}`}
        </li>
        {size > 0 &&
          (facts.value ? (
            <FactList facts={facts.value} dimension={dimension} />
          ) : (
            <li>
              <Awaited answer={facts} />
            </li>
          ))}
        {size > 0 && (
          <li>
            H₁ = <Awaited answer={homology}>{({ formula }) => asText(formula!)}</Awaited>
          </li>
        )}
        {surface && (
          <li>
            <strong>{surface}</strong>
          </li>
        )}
        <NameFact triangulation={triangulation} />
        {!editable && !triangulation.isFilled && <SnapPeaFact />}
      </ul>
    </PacketHeader>
  );
}

function SnapPeaFact(): ReactNode {
  return (
    <li>
      SnapPea packet <CommandButton command={editableCopy} className="link" />
    </li>
  );
}

function FilledFacts({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const homology = useShownProperty("triangulation", triangulation, "homologyFilled");
  const slopes = triangulation.peripheral!.fillings.map((filling) => `(${filling.join(", ")})`);
  return (
    <ul className="facts" aria-label="The filled manifold">
      <li>
        <strong>
          Filled along {withMinus(slopes.slice(0, MOST_FILLINGS_SHOWN).join(" "))}
          {slopes.length > MOST_FILLINGS_SHOWN && " …"}
        </strong>
      </li>
      {homology.value && <li>H₁ = {asText(homology.value.formula!)}</li>}
      <SnapPeaFact />
    </ul>
  );
}

function FactList({ facts, dimension }: { facts: SummaryFacts; dimension: number }): ReactNode {
  const { fault, valid, closed, ideal, freeFacets, orientable, oriented, components } = facts;
  const words = [
    valid && "valid",
    closed && "closed",
    ideal && "ideal",
    freeFacets > 0 && counted(freeFacets, `free ${facetWord(dimension)}`),
    freeFacets === 0 && closed === null && "no free facets",
    orientable ? (oriented ? "orientable, oriented" : "orientable") : "non-orientable",
    components > 1 && `${components} components`,
  ];
  return (
    <>
      {fault && (
        <li className="bad">
          <strong>invalid:</strong>{" "}
          <Button className="link" title="Show it" {...pointsAt(() => fault.target)}>
            {uncapitalised(fault.reason).replace(/\.$/, "")}
          </Button>
        </li>
      )}
      {words.map((word) => word && <li key={word}>{word}</li>)}
    </>
  );
}

function Signature({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const { dimension, size } = triangulation;
  const [asked, setAsked] = useState<Triangulation | null>(null);
  const isQuick =
    dimension <= QUICK_SIGNATURE_DIMENSION && size * factorial(dimension + 1) <= MOST_STARTS_UNASKED;
  const isWanted = isQuick || asked === triangulation;
  const answer = useProperty(
    isWanted ? triangulation : null,
    triangulation.isFilled ? "decoratedSig" : "isoSig",
  );
  if (dimension > MAX_SIGNATURE_DIMENSION)
    return (
      <span className="quiet">
        No signature above dimension {MAX_SIGNATURE_DIMENSION}: too many numberings to try
      </span>
    );
  if (!isWanted) return <Button onClick={() => setAsked(triangulation)}>Compute signature</Button>;
  return (
    <Awaited answer={answer}>
      {(signature) => (
        <>
          <code
            className="signature truncated"
            title={triangulation.isFilled ? "Decorated signature" : "Isomorphism signature"}
          >
            {signature.slice(0, MOST_LETTERS_SHOWN)}
          </code>
          <CopyButtons what="the signature" text={signature} />
          <CommandButton command={copyLink} icon={Link} iconOnly />
        </>
      )}
    </Awaited>
  );
}
