import { useMemo, type ReactNode } from "react";
import type { LinkDrawing } from "../../../engine/link/drawing/draw.ts";
import { colourOf } from "../../stage/colours.ts";
import type { Marking } from "../graph/ExploredPanes.tsx";
import { MarkedPicture } from "../graph/MarkedPicture.tsx";
import { onScreen, strandPaths } from "./strands.ts";

/** Each component has a colour. While the diagram is explored as a graph, the crossings have the colours instead. */
export function DiagramPicture({
  drawing,
  marking,
}: {
  drawing: LinkDrawing;
  marking: Marking | null;
}): ReactNode {
  const { components, crossings } = useMemo(() => onScreen(drawing), [drawing]);
  const paths = useMemo(() => components.map(strandPaths), [components]);
  const positions = useMemo(() => Float32Array.from(crossings.flat()), [crossings]);
  const spots = useMemo(() => components.flatMap(({ points }) => points), [components]);
  return (
    <MarkedPicture
      description="The link, with a gap in the lower strand at each crossing and an arrow on each component"
      positions={positions}
      spots={spots}
      largestFit={2}
      firstNumber={0}
      marks={marking?.marks ?? null}
      pointing={marking}
    >
      {paths.map(({ line, arrow }, component) => {
        const colour = marking ? "var(--line-strong)" : colourOf(component);
        return (
          <g key={component} data-component={component}>
            <path d={line} stroke={colour} strokeWidth={marking ? 3 : 4.5} strokeLinejoin="round" />
            <path d={arrow} fill={colour} />
          </g>
        );
      })}
    </MarkedPicture>
  );
}
