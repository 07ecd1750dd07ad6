/** What is hovered and selected in the triangulation on show, and what the open lens paints on the stage. */
import { useEffect } from "react";
import { create } from "zustand";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { DiscShape } from "../../workers/layout/disc-shapes.ts";
import type { Point } from "../../engine/maths/point.ts";
import { facetTarget, simplexTarget, type Target } from "../../workers/shared/target.ts";
import { shownTriangulation, useDocumentStore, type Origin } from "./document.ts";

/** In a triangle, in barycentric coordinates: a cubic Bézier curve, or the two borders of a band. */
export interface PaintedStrand {
  readonly simplex: number;
  readonly colour: string;
  readonly curves: readonly (readonly Point[])[];
}

/** Colours are "#rrggbb". */
export interface Paint {
  /** By simplex. With this given, a simplex that has no colour is drawn faintly. */
  readonly simplexColours?: readonly (string | null | undefined)[];
  /** By port. */
  readonly facetColours?: ReadonlyMap<number, string>;
  /** Simplices whose nodes in the dual graph get a second ring, so that they stand out by more than colour. */
  readonly ringed?: readonly number[];
  /** In the dual graph, a node that has no colour fades away, with its edges. */
  readonly fadesUnpainted?: boolean;
  /** Dashed lines between nodes of the dual graph. */
  readonly extraEdges?: readonly { readonly from: number; readonly to: number; readonly colour: string }[];
  /** The 3-D view shows only these simplices, and fits itself to them. */
  readonly only?: readonly number[];
  /** Arrows along edges of simplices in the 3-D view, from one corner to another. */
  readonly arrows?: readonly {
    readonly simplex: number;
    readonly from: number;
    readonly to: number;
    readonly colour: string;
  }[];
  /** The discs of a normal surface, inside the tetrahedra of the 3-D view. */
  readonly discs?: readonly DiscShape[];
  /** The strands of a lamination, in dimension 2. */
  readonly strands?: readonly PaintedStrand[];
}

interface Selection {
  readonly hovered: Target | null;
  readonly selected: Target | null;
  readonly paint: Paint | null;
}

export const useSelection = create<Selection>(() => ({ hovered: null, selected: null, paint: null }));

export function hover(target: Target | null): void {
  const { hovered } = useSelection.getState();
  const isSame = hovered?.key === target?.key && hovered?.label === target?.label;
  if (!isSame) useSelection.setState({ hovered: target });
}

export function select(target: Target | null): void {
  useSelection.setState({ selected: target });
}

export type Emphasis = "selected" | "hovered" | undefined;

/** For the `data-emphasis` of an element that stands for a target. */
export function useEmphasis(key: string): Emphasis {
  return useSelection(({ hovered, selected }) =>
    selected?.key === key ? "selected" : hovered?.key === key ? "hovered" : undefined,
  );
}

/** Handlers that link an element to the stage. The target is made only when it is needed. */
export function pointsAt(target: () => Target): {
  onPointerEnter: () => void;
  onPointerLeave: () => void;
  onClick: () => void;
} {
  return {
    onPointerEnter: () => hover(target()),
    onPointerLeave: () => hover(null),
    onClick: () => select(target()),
  };
}

/** Paints the stage for as long as the component is shown. Keep the paint in a memo. */
export function usePaint(paint: Paint | null): void {
  useEffect(() => {
    useSelection.setState({ paint });
    return () => useSelection.setState({ paint: null });
  }, [paint]);
}

/** A selected simplex or facet goes where its simplex went. Other faces may not survive an edit, so they are let go. */
function followed(
  { faceDimension, cells, facet }: Target,
  { destinations }: Origin,
  triangulation: Triangulation,
): Target | null {
  const simplex = destinations[facet?.simplex ?? cells[0]?.simplex] ?? -1;
  if (simplex < 0) return null;
  if (facet) return facetTarget(triangulation, { simplex, facet: facet.facet });
  return faceDimension === triangulation.dimension ? simplexTarget(triangulation, simplex) : null;
}

useDocumentStore.subscribe(({ document }, { document: before }) => {
  const triangulation = shownTriangulation(document);
  if (document?.shown === before?.shown) return;
  const { selected } = useSelection.getState();
  const origin = document?.shown?.origin;
  useSelection.setState({
    hovered: null,
    selected: selected && origin && triangulation ? followed(selected, origin, triangulation) : null,
  });
});
