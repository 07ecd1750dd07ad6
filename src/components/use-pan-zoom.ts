import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState, type RefObject } from "react";
import type { Spot } from "../../workers/shared/geometry.ts";
import { useScreen } from "../state/screen.ts";
import type { Bounds } from "./bounds.ts";

export { boundsOf, type Bounds } from "./bounds.ts";

const PADDING_PIXELS = 8;
/** The farthest that a press may move and still be a click, and not a drag. A finger is less steady than a mouse. */
export const CLICK_PIXELS = useScreen.getState().touch ? 10 : 4;

type Place = Pick<MouseEvent, "clientX" | "clientY">;

export interface PanZoom {
  readonly transform: ZoomTransform;
  readonly width: number;
  readonly height: number;
  /** Goes back to following the bounds. */
  readonly fit: () => void;
  /** Puts a point of the picture in the middle, at a scale. */
  readonly centreOn: (spot: Spot, scale: number) => void;
  /** The point of the picture that is under the pointer. */
  readonly spotOf: (event: Place) => Spot;
}

export function useSize(element: RefObject<Element | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/**
 * Pan and zoom for a flat picture, which is fitted to its bounds until the person moves it. `isOwnDrag` claims a
 * press for the picture itself.
 */
export function usePanZoom(
  element: RefObject<SVGSVGElement | null>,
  bounds: Bounds,
  largestFit: number,
  isOwnDrag?: (event: Place) => boolean,
): PanZoom {
  const { width, height } = useSize(element);
  const [moved, setMoved] = useState<ZoomTransform | null>(null);
  const fitted = useMemo(() => {
    const room = (pixels: number): number => Math.max(1, pixels - 2 * PADDING_PIXELS);
    const scale =
      Math.min(
        largestFit,
        room(width) / (bounds.right - bounds.left),
        room(height) / (bounds.bottom - bounds.top),
      ) || 1;
    return centred(
      [(bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2],
      scale,
      width,
      height,
    );
  }, [bounds, width, height, largestFit]);
  const behaviour = useMemo(() => zoom<SVGSVGElement, unknown>().clickDistance(CLICK_PIXELS), []);
  const takes = useEffectEvent((event: MouseEvent | TouchEvent) => {
    if (event instanceof MouseEvent) return event.type === "wheel" || (!event.button && !isOwnDrag?.(event));
    // Where the style sheet leaves one finger to scroll the panel around the picture, it takes two to move it.
    const scrolls = getComputedStyle(element.current!).touchAction === "pan-y";
    return event.touches.length > 1 || (!scrolls && !isOwnDrag?.(event.touches[0]));
  });
  useEffect(() => {
    behaviour
      .filter((event: MouseEvent | TouchEvent) => takes(event))
      .on("zoom", ({ sourceEvent, transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) setMoved(transform);
      });
    const selection = select(element.current!).call(behaviour).on("dblclick.zoom", null);
    return () => void selection.on(".zoom", null);
  }, [element, behaviour]);
  useEffect(() => {
    // Left to itself, the behaviour would force a layout to find its extent.
    behaviour
      .extent([
        [0, 0],
        [width, height],
      ])
      .scaleExtent([fitted.k / 4, 4 * largestFit]);
    if (!moved) behaviour.transform(select(element.current!), fitted);
  }, [element, behaviour, fitted, moved, largestFit, width, height]);
  const transform = moved ?? fitted;
  const centreOn: PanZoom["centreOn"] = (spot, scale) => {
    const next = centred(spot, scale, width, height);
    behaviour.transform(select(element.current!), next);
    setMoved(next);
  };
  const spotOf: PanZoom["spotOf"] = ({ clientX, clientY }) => {
    const { left, top } = element.current!.getBoundingClientRect();
    return transform.invert([clientX - left, clientY - top]);
  };
  return { transform, width, height, fit: () => setMoved(null), centreOn, spotOf };
}

function centred([x, y]: Spot, scale: number, width: number, height: number): ZoomTransform {
  return zoomIdentity.translate(width / 2 - scale * x, height / 2 - scale * y).scale(scale);
}
