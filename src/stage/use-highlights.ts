import { useMemo } from "react";
import type { Target } from "../../workers/shared/target.ts";
import { pickedTargets, useGluing } from "../state/gluing.ts";
import { useSelection } from "../state/selection.ts";
import type { StageTheme } from "./colours.ts";
import type { Scene } from "./scene.ts";

export interface Highlight {
  readonly cells: Target["cells"];
  readonly faceDimension?: number;
  readonly colour: string;
}

/** What both views light up: the selection, the facets picked for a gluing, and what is hovered. */
export function useHighlights({ triangulation }: Scene, theme: StageTheme): Highlight[] {
  const hovered = useSelection((state) => state.hovered);
  const selected = useSelection((state) => state.selected);
  const gluing = useGluing();
  // Among a lens's colours, a selection of one more colour would pass for one of them.
  const colour = useSelection(({ paint }) => (paint?.simplexColours ? theme.ink : theme.selected));
  return useMemo(() => {
    const chosen = [...(selected ? [selected] : []), ...pickedTargets(triangulation, gluing)];
    const passing = hovered && !chosen.some(({ key }) => key === hovered.key) ? [hovered] : [];
    // The scene may be an edit behind the selection.
    const highlight = ({ cells, faceDimension }: Target, shade: string): Highlight => ({
      colour: shade,
      faceDimension,
      cells: cells.filter(({ simplex }) => simplex < triangulation.size),
    });
    return [
      ...chosen.map((target) => highlight(target, colour)),
      ...passing.map((target) => highlight(target, theme.hovered)),
    ];
  }, [triangulation, hovered, selected, gluing, colour, theme]);
}
