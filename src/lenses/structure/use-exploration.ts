import { useMemo, useState } from "react";
import type { Element } from "../../../workers/jobs/structure-model.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { stageTheme } from "../../stage/colours.ts";
import { hover, select, usePaint, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { elementKey, elementTarget, paintElements } from "./elements.ts";
import type { Behaviour } from "./Orbifold.tsx";

export interface Exploration {
  /** The block whose details show: the one that is selected, or that holds the selected tetrahedron. */
  readonly opened: Element | undefined;
  readonly isolated: boolean;
  readonly toggleIsolated: () => void;
  readonly behaviourOf: (element: Element) => Behaviour;
}

function elementAt(elements: readonly Element[], target: Target | null): Element | undefined {
  if (target?.faceDimension === 3)
    return elements.find(({ tetrahedra }) => tetrahedra.includes(target.cells[0].simplex));
  return elements.find((element) => elementKey(element) === target?.key);
}

/** Links the blocks to the stage, both ways. */
export function useExploration(elements: readonly Element[]): Exploration {
  const hovered = useSelection((state) => elementAt(elements, state.hovered));
  const selected = useSelection((state) => elementAt(elements, state.selected));
  const [isolation, setIsolation] = useState<Element | null>(null);
  const { ink } = stageTheme(useView((view) => view.dark));
  const isolated = isolation !== null && elements.includes(isolation);
  const opened = isolated ? isolation : (selected ?? (elements.length === 1 ? elements[0] : undefined));
  usePaint(
    useMemo(
      () => (elements.length > 0 ? paintElements(elements, opened, isolated, ink) : null),
      [elements, opened, isolated, ink],
    ),
  );

  /** An isolated block is not selected as well, since the highlight would hide its annuli. */
  function open(element: Element | undefined, alone: boolean): void {
    setIsolation(alone && element ? element : null);
    select(element && !alone ? elementTarget(element) : null);
    hover(null);
  }

  return {
    opened,
    isolated,
    toggleIsolated: () => open(opened, !isolated),
    behaviourOf: (element) => ({
      emphasis: element === opened ? "selected" : element === hovered ? "hovered" : undefined,
      onClick: () => open(element === opened ? undefined : element, isolated),
      onPointerEnter: () => hover(element === opened ? null : elementTarget(element)),
      onPointerLeave: () => hover(null),
    }),
  };
}
