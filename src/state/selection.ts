/** What is hovered and selected in the triangulation on show, and what the open lens paints on the stage. */
import { useEffect } from "react";
import { create } from "zustand";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { DiscShape } from "../../workers/layout/disc-shapes.ts";
import type { Point } from "../../engine/maths/point.ts";
import type { Exhibit, Scenery } from "../../workers/shared/exhibit.ts";
import { facetTarget, simplexKey, simplexTarget, type Target } from "../../workers/shared/target.ts";
import { shownTriangulation, useDocumentStore, type EditOrigin } from "./document.ts";

/** A strand is one cubic Bézier curve, or the two borders of a band, in its triangle's barycentric coordinates. */
export interface PaintedStrand {
  readonly simplex: number;
  readonly colour: string;
  readonly curves: readonly (readonly Point[])[];
}

interface ColouredEdge {
  readonly from: number;
  readonly to: number;
  readonly colour: string;
}

/** What a lens draws on the stage. Every colour is written "#rrggbb". */
export interface Paint {
  /** The colour of each simplex. If the list is given, a simplex that has no colour is drawn faintly. */
  readonly simplexColours?: readonly (string | null | undefined)[];
  /** The colours of facets are keyed by their ports. */
  readonly facetColours?: ReadonlyMap<number, string>;
  /** These simplices get a second ring in the dual graph, so that they stand out by more than colour. */
  readonly ringed?: readonly number[];
  /** In the dual graph, a node that has no colour fades away, with its edges. */
  readonly fadesUnpainted?: boolean;
  /** These edges are drawn as dashed lines between nodes of the dual graph. */
  readonly extraEdges?: readonly ColouredEdge[];
  /** The 3-D view shows only these simplices, and fits itself to them. */
  readonly only?: readonly number[];
  /** The 3-D view leaves these simplices out, but keeps their room, so that the rest holds still. */
  readonly hidden?: readonly number[];
  /** These simplices are drawn as glass in their own colours, so that what lies inside them can be seen. */
  readonly glass?: readonly number[];
  /** Each simplex of the whole shape slides by this much, which draws parts of the solid apart. */
  readonly shifts?: readonly Point[];
  /** The 3-D view shows this in place of the polyhedron, unless the person has chosen otherwise. */
  readonly exhibit?: Exhibit;
  /** This is drawn with the exhibit if there is one, and otherwise with the polyhedron, in its coordinates. */
  readonly scenery?: readonly Scenery[];
  /** Each arrow runs along an edge of a simplex in the 3-D view, from one corner to another. */
  readonly arrows?: readonly (ColouredEdge & { readonly simplex: number })[];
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

/** Gives the `data-emphasis` of an element that stands for the target with this key. */
export function useEmphasis(key: string): Emphasis {
  return useSelection(({ hovered, selected }) =>
    selected?.key === key ? "selected" : hovered?.key === key ? "hovered" : undefined,
  );
}

type PointerHandlers = Record<"onPointerEnter" | "onPointerLeave" | "onClick", () => void>;
type StageLink = PointerHandlers & { "data-emphasis": Emphasis };

/** Gives the handlers by which an element hovers and selects a target, which is made only when it is needed. */
export function pointsAt(target: () => Target): PointerHandlers {
  return {
    onPointerEnter: () => hover(target()),
    onPointerLeave: () => hover(null),
    onClick: () => select(target()),
  };
}

/** The props that link an element to the stage both ways: it points at its target, and lights up with it. */
export function useStageLink(key: string, target: () => Target): StageLink {
  return { "data-emphasis": useEmphasis(key), ...pointsAt(target) };
}

export function useSimplexLink(triangulation: Triangulation, simplex: number): StageLink {
  return useStageLink(simplexKey(simplex), () => simplexTarget(triangulation, simplex));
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
  { destinations }: EditOrigin,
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
