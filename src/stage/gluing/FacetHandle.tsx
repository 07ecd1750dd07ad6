import type { CSSProperties, PointerEvent as ReactPointerEvent, ReactNode, Ref } from "react";
import { create } from "zustand";
import { spell } from "../../../engine/maths/permutation.ts";
import { facetVertices, nameFacet } from "../../../engine/triangulation/facet-names.ts";
import type { Facet, Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { facetTarget } from "../../../workers/shared/target.ts";
import { Button } from "../../components/Button.tsx";
import { CLICK_PIXELS } from "../../components/use-pan-zoom.ts";
import { canGlue, chooseWay, pick, sameFacet, useGluing } from "../../state/gluing.ts";
import { hover, useEmphasis, useSelection } from "../../state/selection.ts";
import { openFaceMenu } from "../FaceMenu.tsx";

/** The most free facets that have handles. More would cover the picture, so the facets themselves take the clicks. */
export const MOST_HANDLES = 64;
/** The distance that a press must move to be a drag, so that an unsteady click is still a click. */
const DRAG_PIXELS = CLICK_PIXELS + 2;

/** A facet is named by its vertices, as in "013", or by the one that it lacks if it has too many to read. */
function facetLabel(dimension: number, facet: number): string {
  return dimension <= 4 ? spell(facetVertices(dimension, facet)) : `¬${spell([facet])}`;
}

interface FacetHandleProps {
  readonly triangulation: Triangulation;
  readonly facet: Facet;
  readonly style?: CSSProperties;
  readonly ref?: Ref<HTMLButtonElement>;
}

/** A free facet as a button over either view: click it and then another, or drag it onto another. */
export function FacetHandle({ triangulation, facet, style, ref }: FacetHandleProps): ReactNode {
  const target = facetTarget(triangulation, facet);
  const emphasis = useEmphasis(target.key);
  const picked = useGluing(({ first, second }) => sameFacet(first, facet) || sameFacet(second, facet));
  return (
    <Button
      ref={ref}
      className="facet-handle"
      style={style}
      aria-label={`Free ${nameFacet(triangulation.dimension, facet)}`}
      aria-pressed={picked}
      data-emphasis={emphasis}
      onPointerEnter={() => hover(target)}
      onPointerLeave={() => hover(null)}
      onPointerDown={(event) =>
        event.button === 0 && canGlue(triangulation, facet) && watchForDrag(event, triangulation, facet)
      }
      onClick={() => pick(triangulation, target)}
      onContextMenu={(event) => openFaceMenu(event, target)}
    >
      {facetLabel(triangulation.dimension, facet.facet)}
    </Button>
  );
}

const useDragLine = create<{ line: { x1: number; y1: number; x2: number; y2: number } | null }>(() => ({
  line: null,
}));

/** The drop is on whichever facet is hovered at the end, so it works across both views and the table. */
function watchForDrag(down: ReactPointerEvent, triangulation: Triangulation, from: Facet): void {
  // A touch is captured by where it began, and would hover nothing else.
  down.currentTarget.releasePointerCapture(down.pointerId);
  const listening = new AbortController();
  const { signal } = listening;
  const [x1, y1] = [down.clientX, down.clientY];
  function move({ clientX: x2, clientY: y2 }: PointerEvent): void {
    if (useDragLine.getState().line || Math.hypot(x2 - x1, y2 - y1) > DRAG_PIXELS)
      useDragLine.setState({ line: { x1, y1, x2, y2 } });
  }
  function end({ type }: Event): void {
    const onto = useSelection.getState().hovered?.facet;
    const dropped = type === "pointerup" && useDragLine.getState().line;
    if (dropped && onto && !sameFacet(onto, from) && canGlue(triangulation, onto)) chooseWay(from, onto);
    useDragLine.setState({ line: null });
    listening.abort();
  }
  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", end, { signal });
  addEventListener("pointercancel", end, { signal });
  addEventListener("contextmenu", end, { signal });
}

export function DragLine(): ReactNode {
  const line = useDragLine((state) => state.line);
  return (
    line && (
      <svg className="drag-line" aria-hidden>
        <line {...line} />
      </svg>
    )
  );
}
