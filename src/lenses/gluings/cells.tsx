import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { portOf } from "../../../engine/triangulation/dual-graph.ts";
import { nameFacet, readDestination, spellDestination } from "../../../engine/triangulation/notation.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { simplexWord } from "../../../engine/words.ts";
import { facetTarget, simplexTarget } from "../../../workers/shared/target.ts";
import { colourOf, markOf } from "../../stage/colours.ts";
import { useSceneStore } from "../../stage/use-scene.ts";
import { applyEdit } from "../../state/edits.ts";
import { EditableCell, type CursorProps } from "./EditableCell.tsx";

interface CellProps extends CursorProps {
  readonly triangulation: Triangulation;
  readonly simplex: number;
}

const locked = <Lock className="lock" role="img" aria-label="locked" />;

export function SimplexCell({ triangulation, simplex, ...cursor }: CellProps): ReactNode {
  const description = triangulation.description(simplex);
  return (
    <EditableCell
      {...cursor}
      role="rowheader"
      target={simplexTarget(triangulation, simplex)}
      inputLabel={`Description of ${simplexWord(triangulation.dimension)} ${simplex}`}
      text={description}
      commit={(text) => applyEdit("describeSimplex", { simplex, text })}
    >
      <strong>{simplex}</strong>
      {triangulation.isSimplexLocked(simplex) && locked}
      {description && (
        <span className="truncated quiet" title={description}>
          {description}
        </span>
      )}
    </EditableCell>
  );
}

export function FacetCell({
  triangulation,
  simplex,
  facet,
  ...cursor
}: CellProps & { facet: number }): ReactNode {
  const partner = triangulation.partner(simplex, facet);
  const text = partner ? spellDestination(facet, partner.simplex, triangulation.gluing(simplex, facet)) : "";
  const port = portOf(triangulation, { simplex, facet });
  // The scene may be an edit behind; a gluing that it already has keeps its colour meanwhile.
  const pair = useSceneStore(({ scene }) =>
    partner && scene?.triangulation.partnerPort(port) === portOf(triangulation, partner)
      ? scene.model.pairs[port]
      : -1,
  );
  const commit = async (typed: string): Promise<boolean> =>
    typed.trim()
      ? applyEdit("join", { simplex, facet, ...readDestination(triangulation, facet, typed) })
      : partner !== null && applyEdit("unjoin", { simplex, facet });
  return (
    <EditableCell
      {...cursor}
      role="gridcell"
      target={facetTarget(triangulation, { simplex, facet })}
      inputLabel={`Gluing of ${nameFacet(triangulation.dimension, { simplex, facet })}`}
      text={text}
      commit={commit}
    >
      {pair >= 0 && (
        <span
          className="pair-bar"
          title={`Marked ${markOf(pair)} on the stage`}
          style={{ background: colourOf(pair) }}
        />
      )}
      {text ? <span className="code">{text}</span> : <span className="quiet free">free</span>}
      {triangulation.isFacetLocked(simplex, facet) && locked}
    </EditableCell>
  );
}
