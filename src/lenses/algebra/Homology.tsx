import type { ReactNode } from "react";
import { identity } from "../../../engine/maths/permutation.ts";
import { asRegina, asTex, asText } from "../../../engine/notation/typeset.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { subscript } from "../../../engine/words.ts";
import { Awaited } from "../../components/Awaited.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { useProperty, useShownProperty } from "../../state/operations.ts";

export function Homology({ triangulation }: { triangulation: Triangulation }): ReactNode {
  const { dimension } = triangulation;
  const isValid = useProperty(triangulation, "valid").value !== false;
  const highest = dimension <= 4 && isValid ? dimension : 1;
  return (
    <section className="lens-section" aria-label="Homology">
      <h3>Homology</h3>
      <div>
        {identity(highest + 1).map((degree) => (
          <Group key={degree} triangulation={triangulation} degree={degree} />
        ))}
      </div>
      <p className="quiet">
        With integer coefficients{dimension > 2 && ", and with any ideal vertex truncated"}.
        {!isValid &&
          " The triangulation is invalid, so H₁ is that of its dual 2-skeleton, and there are no higher groups."}
        {isValid && dimension > 4 && " Above dimension 4, the higher groups are not computed."}
      </p>
    </section>
  );
}

function Group({ triangulation, degree }: { triangulation: Triangulation; degree: number }): ReactNode {
  const answer = useShownProperty(
    "triangulation",
    triangulation,
    degree === 1 ? "homology" : `homology:${degree}`,
  );
  const name = `H${subscript(degree)}`;
  return (
    <div className="row formula-row">
      <span className="maths">{name} =</span>{" "}
      <Awaited answer={answer}>
        {({ formula }) => (
          <>
            <span className="maths spacer">{asText(formula!)}</span>
            <CopyButtons what={name} text={asRegina(formula!)} tex={asTex(formula!)} />
          </>
        )}
      </Awaited>
    </div>
  );
}
