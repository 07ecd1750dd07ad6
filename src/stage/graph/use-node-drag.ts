import { useState, type PointerEvent } from "react";
import { CLICK_PIXELS, type Bounds } from "../../components/use-pan-zoom.ts";
import type { Spot } from "../../../workers/shared/geometry.ts";
import type { NodePlace } from "../scene.ts";

interface Drag {
  readonly simplex: number;
  /** Where the press began, on the screen. */
  readonly start: Spot;
  /** Where the node is now, once the press has moved far enough to be a drag. */
  readonly place: NodePlace | null;
  /** The picture must not refit itself under a node that is being dragged. */
  readonly bounds: Bounds;
}

export interface NodeDrag {
  readonly drag: Drag | null;
  readonly begin: (event: PointerEvent, simplex: number, bounds: Bounds) => void;
  /** Gives the node's new place, or null if it has not moved. */
  readonly move: (event: PointerEvent, spot: Spot) => NodePlace | null;
  readonly end: () => void;
}

export function useNodeDrag(): NodeDrag {
  const [drag, setDrag] = useState<Drag | null>(null);
  return {
    drag,
    begin(event, simplex, bounds) {
      event.currentTarget.setPointerCapture(event.pointerId);
      setDrag({ simplex, start: [event.clientX, event.clientY], place: null, bounds });
    },
    move({ clientX, clientY }, [x, y]) {
      if (!drag) return null;
      if (!drag.place && Math.hypot(clientX - drag.start[0], clientY - drag.start[1]) < CLICK_PIXELS)
        return null;
      const place = { simplex: drag.simplex, x, y };
      setDrag({ ...drag, place });
      return place;
    },
    end: () => setDrag(null),
  };
}
