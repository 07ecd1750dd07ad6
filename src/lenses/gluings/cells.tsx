/** A cell is given only what it shows, so that an edit draws again only those that it changes. */
import { Lock } from "lucide-react";
import { memo, type ReactNode } from "react";
import { portOf } from "../../../engine/triangulation/dual-graph.ts";
import { nameFacet, readDestination, spellDestination } from "../../../engine/triangulation/facet-names.ts";
import type { Facet, Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { simplexWord } from "../../../engine/words.ts";
import { facetKey, facetTarget, simplexKey, simplexTarget } from "../../../workers/shared/target.ts";
import { colourOf, markOf } from "../../stage/colours.ts";
import type { Scene } from "../../stage/scene.ts";
import { currentDocument, shownTriangulation } from "../../state/document.ts";
import { applyEdit } from "../../state/edits.ts";
import { EditableCell, type CursorProps } from "./EditableCell.tsx";

interface CellProps extends CursorProps {
  readonly dimension: number;
}

const locked = <Lock className="lock" role="img" aria-label="locked" />;

const shown = (): Triangulation => shownTriangulation(currentDocument())!;

export const SimplexCell = memo(function SimplexCell({
  dimension,
  description,
  isLocked,
  ...cursor
}: CellProps & { description: string; isLocked: boolean }): ReactNode {
  const { simplex } = cursor;
  return (
    <EditableCell
      {...cursor}
      role="rowheader"
      targetKey={simplexKey(simplex)}
      target={() => simplexTarget(shown(), simplex)}
      inputLabel={`Description of ${simplexWord(dimension)} ${simplex}`}
      text={description}
      commit={(text) => applyEdit("describeSimplex", { simplex, text })}
    >
      <strong>{simplex}</strong>
      {isLocked && locked}
      {description && (
        <span className="truncated quiet" title={description}>
          {description}
        </span>
      )}
    </EditableCell>
  );
});

interface FacetContents {
  readonly facet: number;
  readonly targetKey: string;
  /** The gluing as it is typed, or nothing if the facet is free. */
  readonly text: string;
  /** The number of the facet's glued pair on the stage, or −1. */
  readonly pair: number;
  readonly isLocked: boolean;
}

export function facetContents(
  triangulation: Triangulation,
  { simplex, facet }: Facet,
  scene: Scene | null,
): FacetContents {
  const partner = triangulation.partner(simplex, facet);
  const port = portOf(triangulation, { simplex, facet });
  // The scene may be an edit behind; a gluing that it already has keeps its colour meanwhile.
  const isOnStage = partner && scene?.triangulation.partnerPort(port) === portOf(triangulation, partner);
  return {
    facet,
    targetKey: facetKey(triangulation, port),
    text: partner ? spellDestination(facet, partner.simplex, triangulation.gluing(simplex, facet)) : "",
    pair: isOnStage ? scene.model.pairs[port] : -1,
    isLocked: triangulation.isFacetLocked(simplex, facet),
  };
}

export const FacetCell = memo(function FacetCell({
  dimension,
  facet,
  pair,
  isLocked,
  ...cell
}: CellProps & FacetContents): ReactNode {
  const { simplex, text } = cell;
  async function commit(typed: string): Promise<boolean> {
    if (!typed.trim()) return text !== "" && applyEdit("unjoin", { simplex, facet });
    const { neighbour, gluing } = readDestination(shown(), facet, typed);
    return applyEdit("join", { simplex, facet, neighbour, images: gluing });
  }
  return (
    <EditableCell
      {...cell}
      role="gridcell"
      target={() => facetTarget(shown(), { simplex, facet })}
      inputLabel={`Gluing of ${nameFacet(dimension, { simplex, facet })}`}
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
      {isLocked && locked}
    </EditableCell>
  );
});
