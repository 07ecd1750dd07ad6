import { useState, type ReactNode } from "react";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { withMinus } from "../../../engine/words.ts";
import type { CuspReport } from "../../../workers/jobs/geometry.ts";
import { Button } from "../../components/Button.tsx";
import { CopyButtons } from "../../components/CopyButtons.tsx";
import { Exportable } from "../../stage/export/Exportable.tsx";
import { CuspPicture } from "./CuspPicture.tsx";
import { readCoefficient, spellComplex } from "./notation.ts";
import type { FillingsDraft } from "./use-fillings.ts";

const CUSPS_SHOWN_AT_FIRST = 6;

interface CuspsProps {
  readonly triangulation: Triangulation;
  readonly cusps: readonly CuspReport[];
  readonly draft: FillingsDraft;
  /** Whether the packet stores its fillings. */
  readonly isKept: boolean;
}

export function Cusps({ triangulation, cusps, draft, isKept }: CuspsProps): ReactNode {
  const [shown, setShown] = useState(CUSPS_SHOWN_AT_FIRST);
  const texts =
    draft.texts ??
    cusps.map((_, cusp) => {
      const filling = triangulation.peripheral?.fillings[cusp];
      return filling?.some(Boolean) ? filling.map(String) : ["", ""];
    });
  return (
    <>
      {cusps.slice(0, shown).map((report, cusp) => (
        <section key={cusp} className="lens-section" aria-label={`Cusp ${cusp}`}>
          <div className="row wrapping">
            <h3>Cusp {cusp}</h3>
            <span className="quiet spacer">
              {report.orientable ? "torus" : "Klein bottle"}, vertex {report.vertex}
            </span>
            <FillingBoxes
              cusp={cusp}
              texts={texts[cusp]}
              orientable={report.orientable}
              onType={(pair) => draft.type(texts.with(cusp, pair))}
              onCommit={draft.commit}
            />
          </div>
          {draft.fault === cusp && (
            <p className="bad">A filling is two numbers up to a million, such as 5 and −1.</p>
          )}
          <Tiling triangulation={triangulation} cusp={cusp} report={report} />
        </section>
      ))}
      {(cusps.length > shown || !triangulation.peripheral) && (
        <div className="lens-section">
          {cusps.length > shown && (
            <Button onClick={() => setShown(2 * shown)}>Show more of the {cusps.length} cusps</Button>
          )}
          {!triangulation.peripheral && (
            <p className="quiet">
              Facetry chose these curves
              {cusps[0].tiling && ": on a torus, the shortest and the next shortest"}.
              {!isKept && " Convert to a SnapPea packet to save them and the fillings."}
            </p>
          )}
        </div>
      )}
    </>
  );
}

interface FillingBoxesProps {
  readonly cusp: number;
  readonly texts: readonly string[];
  readonly orientable: boolean;
  readonly onType: (texts: readonly string[]) => void;
  readonly onCommit: () => void;
}

function FillingBoxes({ cusp, texts, orientable, onType, onCommit }: FillingBoxesProps): ReactNode {
  const box = (at: number, name: string): ReactNode => (
    <input
      aria-label={`${name} in the filling of cusp ${cusp}`}
      aria-invalid={readCoefficient(texts[at]) === null}
      placeholder="0"
      value={texts[at]}
      disabled={at === 1 && !orientable}
      onChange={({ target }) => onType(texts.with(at, target.value))}
      onKeyDown={({ key }) => key === "Enter" && onCommit()}
      onBlur={({ target, relatedTarget }) => !target.parentElement?.contains(relatedTarget) && onCommit()}
    />
  );
  return (
    <span className="row geometry-filling">
      Fill {box(0, "Meridians")} <i className="maths">m</i> + {box(1, "Longitudes")}{" "}
      <i className="maths">l</i>
    </span>
  );
}

function Tiling({
  triangulation,
  cusp,
  report,
}: {
  triangulation: Triangulation;
  cusp: number;
  report: CuspReport;
}): ReactNode {
  const { tiling, filled, ownTiles, orientable } = report;
  if (!tiling) return null;
  const notes = [
    !orientable && "This is the torus that covers it twice.",
    filled && "This is the cusp of the unfilled manifold.",
    !ownTiles && "The tiles are those of another triangulation.",
  ].filter(Boolean);
  return (
    <>
      <Exportable name="cusp">
        <CuspPicture cusp={cusp} tiling={tiling} triangulation={ownTiles ? triangulation : null} />
      </Exportable>
      <div className="row">
        <span>
          Shape{" "}
          <span className="maths">
            <i>l</i> / <i>m</i> = {withMinus(spellComplex(tiling.shape, Math.min(6, tiling.places)))}
          </span>
        </span>
        <CopyButtons
          what={`the shape of cusp ${cusp}`}
          text={spellComplex(tiling.shape, Math.min(10, tiling.places))}
        />
      </div>
      {notes.length > 0 && <p className="quiet">{notes.join(" ")}</p>}
    </>
  );
}
