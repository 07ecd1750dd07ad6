import type { ReactNode } from "react";
import { spell } from "../../../engine/maths/permutation.ts";
import { asText } from "../../../engine/notation/typeset.ts";
import type { GluingPreview } from "../../../workers/jobs/gluing-preview.ts";
import { ManifoldName } from "../../lenses/structure/ManifoldName.tsx";
import type { GluingOnTrial } from "../../state/gluing.ts";
import { colourOf } from "../colours.ts";

/** Lists the pairs of corners that would meet, each in the colour of the thread that shows it on the stage. */
export function CornerMatches({ matches }: Pick<GluingOnTrial, "matches">): ReactNode {
  return (
    <span className="corner-matches" aria-hidden>
      {matches.map(([from, to], at) => (
        <span key={from}>
          {spell([from])}
          <i style={{ background: colourOf(at) }} />
          {spell([to])}
        </span>
      ))}
    </span>
  );
}

/** What a gluing would lead to. */
export function Consequences({
  preview,
  isPresent = false,
}: {
  preview: GluingPreview | undefined;
  isPresent?: boolean;
}): ReactNode {
  if (!preview) return <span className="consequences quiet">…</span>;
  const { orientable, fault, notes, result } = preview;
  return (
    <span className="consequences">
      <span className="row wrapping">
        <span className="chip" data-tone={orientable ? "good" : undefined}>
          {orientable ? "orientable" : "non-orientable"}
        </span>
        {fault?.lasting && (
          <span className="chip" data-tone="bad">
            invalid
          </span>
        )}
        {isPresent && <span className="chip">as it is now</span>}
      </span>
      {result && (
        <strong>
          {result.name && (
            <>
              <ManifoldName name={result.name} /> ·{" "}
            </>
          )}
          H₁&nbsp;=&nbsp;{asText(result.homology)}
        </strong>
      )}
      {fault?.lasting && <span className="bad">{fault.reason}</span>}
      {notes.map((note) => (
        <span key={note} className="quiet">
          {note}
        </span>
      ))}
      {fault && !fault.lasting && (
        <span className="quiet" title={fault.reason}>
          Invalid until a vertex link closes up
        </span>
      )}
    </span>
  );
}
