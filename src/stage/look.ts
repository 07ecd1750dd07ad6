/** How the person has chosen to look at the solid. None of this is part of the document. */
import { create } from "zustand";
import type { Point } from "../../engine/maths/point.ts";
import { recall, remember } from "../state/tab.ts";
import { useView, type ColourBy } from "../state/view.ts";

/** The most simplices that wear all their colours, letters and arrows unasked. More would be confetti. */
export const LARGEST_DECORATED = 8;

/** The shape that a lens shows. Each lens starts whole, with its own exhibit if it has one. */
export interface ShapeChoice {
  /** The simplices are drawn apart at 0, and as one whole at 1. */
  readonly closeness: number;
  readonly wantsExhibit: boolean;
}

export interface Cut {
  /** The plane is square to this direction, and what lies on that side of it is taken away. */
  readonly normal: Point;
  /** The share of the solid's depth that is taken away. */
  readonly depth: number;
}

interface Look {
  readonly choices: Readonly<Record<string, ShapeChoice>>;
  readonly isGlass: boolean;
  readonly cut: Cut | null;
}

export const WHOLE: ShapeChoice = { closeness: 1, wantsExhibit: true };

export const useLook = create<Look>(() => ({ choices: {}, isGlass: false, cut: null }));

const exhibitKey = (lens: string): string => `facetry-exhibit-${lens}`;

function choiceOf({ choices }: Look, lens: string): ShapeChoice {
  return choices[lens] ?? (recall("localStorage", exhibitKey(lens)) === "false" ? DECLINED : WHOLE);
}

const DECLINED: ShapeChoice = { ...WHOLE, wantsExhibit: false };

export function useShapeChoice(): ShapeChoice {
  const lens = useView((view) => view.lens);
  return useLook((look) => choiceOf(look, lens));
}

/** The choice of exhibit outlasts a reload. The slider does not, so that a link always opens on a whole shape. */
export function chooseShape(change: Partial<ShapeChoice>): void {
  const { lens } = useView.getState();
  if ("wantsExhibit" in change) remember("localStorage", exhibitKey(lens), `${change.wantsExhibit}`);
  useLook.setState((look) => ({
    choices: { ...look.choices, [lens]: { ...choiceOf(look, lens), ...change } },
  }));
}

export function useColouring(size: number): ColourBy {
  return useView(({ colourBy, isColourChosen }) =>
    isColourChosen || size <= LARGEST_DECORATED ? colourBy : "plain",
  );
}
