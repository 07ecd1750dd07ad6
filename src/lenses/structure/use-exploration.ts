import { useMemo, useState } from "react";
import type { Element, Exhibition } from "../../../workers/jobs/structure-model.ts";
import type { Target } from "../../../workers/shared/target.ts";
import { stageTheme } from "../../stage/colours.ts";
import { hover, select, usePaint, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { elementKey, elementTarget } from "./elements.ts";
import type { Behaviour } from "./Orbifold.tsx";
import { paintBlocks, paintFocus, type Focus } from "./paint.ts";

export interface Exploration {
  /** The block whose details show: the one that is selected, or that holds the selected tetrahedron. */
  readonly opened: Element | undefined;
  readonly isolated: boolean;
  readonly toggleIsolated: () => void;
  /** How many layers have been taken off the opened block. */
  readonly peeled: number;
  readonly peel: (layers: number) => void;
  readonly behaviourOf: (element: Element) => Behaviour;
}

function elementAt(elements: readonly Element[], target: Target | null): Element | undefined {
  if (target?.faceDimension === 3)
    return elements.find(({ tetrahedra }) => tetrahedra.includes(target.cells[0].simplex));
  return elements.find((element) => elementKey(element) === target?.key);
}

/** Links the blocks to the stage, both ways. */
export function useExploration(elements: readonly Element[], exhibition: Exhibition | null): Exploration {
  const hovered = useSelection((state) => elementAt(elements, state.hovered));
  const selected = useSelection((state) => elementAt(elements, state.selected));
  /** A block that is isolated or peeled is not selected as well, since the highlight would hide what that shows. */
  const [held, hold] = useState<Focus | null>(null);
  const isHeld =
    held &&
    elements.includes(held.element) &&
    (held.isolated || [undefined, held.element].includes(selected));
  const opened = isHeld ? held.element : (selected ?? (elements.length === 1 ? elements[0] : undefined));
  const { isolated, peeled } = isHeld ? held : { isolated: false, peeled: 0 };
  const theme = stageTheme(useView((view) => view.dark));
  const whole = useMemo(
    () => (elements.length > 0 ? paintBlocks(elements, exhibition, theme) : null),
    [elements, exhibition, theme],
  );
  usePaint(
    useMemo(
      () =>
        whole && opened ? paintFocus(whole, { element: opened, isolated, peeled }, exhibition, theme) : whole,
      [whole, opened, isolated, peeled, exhibition, theme],
    ),
  );

  function open(element: Element | undefined, alone: boolean, layers?: number): void {
    const holds = element && (alone || layers !== undefined);
    hold(holds ? { element, isolated: alone, peeled: layers ?? 0 } : null);
    select(element && !holds ? elementTarget(element) : null);
    hover(null);
  }

  return {
    opened,
    isolated,
    toggleIsolated: () => open(opened, !isolated, peeled || undefined),
    peeled,
    peel: (layers) => open(opened, isolated, layers),
    behaviourOf: (element) => ({
      emphasis: element === opened ? "selected" : element === hovered ? "hovered" : undefined,
      onClick: () => open(element === opened ? undefined : element, isolated),
      onPointerEnter: () => hover(element === opened ? null : elementTarget(element)),
      onPointerLeave: () => hover(null),
    }),
  };
}
