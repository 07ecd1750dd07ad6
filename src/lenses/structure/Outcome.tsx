import "./structure.css";
import type { ReactNode } from "react";
import { asText } from "../../../engine/notation/typeset.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { countSimplices } from "../../../engine/words.ts";
import type { Named } from "../../../workers/jobs/structure.ts";
import { isLong, ManifoldName } from "./ManifoldName.tsx";

/** What a dialog is about to build. */
export function Outcome({ named, triangulation }: { named: Named; triangulation: Triangulation }): ReactNode {
  return (
    <>
      <span className="headline" data-long={isLong(named.name)}>
        <ManifoldName name={named.name} />
      </span>
      {named.invariants && <ManifoldName name={named.invariants} />}
      <span className="quiet">
        {countSimplices(3, triangulation.size)} · H₁ = {asText(named.homology)}
      </span>
    </>
  );
}
