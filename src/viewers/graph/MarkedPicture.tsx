import { Scan } from "lucide-react";
import { memo, useMemo, useRef, type MouseEvent, type ReactNode } from "react";
import { identity } from "../../../engine/maths/permutation.ts";
import type { Spot } from "../../../workers/shared/geometry.ts";
import { groupBy } from "../../components/group-by.ts";
import { IconButton } from "../../components/Button.tsx";
import { boundsOf, usePanZoom } from "../../components/use-pan-zoom.ts";
import type { Marks } from "../../lenses/treewidth/focus.ts";
import { BAG_COLOUR } from "../../stage/colours.ts";
import type { GraphDrawing } from "../../stage/export/graph-drawing.ts";
import { Backdrop } from "../../stage/graph/AlongTree.tsx";
import type { GraphArrangement } from "../../stage/graph/arrangement.ts";
import { LEAST_NUMBER_SCALE } from "../../stage/graph/labels.ts";
import { atLeast, leastPixelsAmong, pixelStyle } from "../../stage/graph/least-widths.ts";
import { NodeNumbers } from "../../stage/graph/NodeNumbers.tsx";
import { dotPath, haloWidth, linePath, NODE_RADIUS, nodeAt, nodeNear } from "../../stage/graph/shapes.ts";
import { ExportButton } from "../../stage/export/ExportButton.tsx";

export interface Pointing {
  readonly pointed: number | null;
  readonly onHover: (vertex: number | null) => void;
  readonly onSelect: (vertex: number | null) => void;
}

interface MarkedPictureProps {
  readonly description: string;
  /** The x and y of each vertex. */
  readonly positions: Float32Array;
  /** The points that must be in view when the picture is fitted to its pane. */
  readonly spots: readonly Spot[];
  readonly largestFit: number;
  readonly firstNumber: number;
  readonly marks: Marks | null;
  /** How vertices are pointed at. If it is null, they are not drawn. */
  readonly pointing: Pointing | null;
  /** If the graph is laid out along the tree of bags, this gives what is drawn behind it. */
  readonly arrangement?: GraphArrangement | null;
  /** Makes the drawing for export, if the picture is of a graph. */
  readonly drawing?: () => GraphDrawing;
  /** The children draw the edges, under the vertices. */
  readonly children: ReactNode;
}

/** A flat picture that pans and zooms, with numbered vertices in the explorer's colours. */
export function MarkedPicture({
  description,
  positions,
  spots,
  largestFit,
  firstNumber,
  marks,
  pointing,
  arrangement,
  drawing,
  children,
}: MarkedPictureProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const bounds = useMemo(() => boundsOf(spots, 40), [spots]);
  const { transform, width, height, fit, spotOf } = usePanZoom(svg, bounds, largestFit);
  const vertexUnder = (event: MouseEvent): number | null => nodeNear(positions, spotOf(event), transform.k);
  const halo = haloWidth(transform.k);
  return (
    <>
      {/* The explorer gives the keyboard every bag and step. */}
      {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions */}
      <svg
        ref={svg}
        className="graph"
        role="img"
        aria-label={description}
        onPointerMove={(event) => pointing?.onHover(vertexUnder(event))}
        onPointerLeave={() => pointing?.onHover(null)}
        onClick={(event) => pointing?.onSelect(vertexUnder(event))}
      >
        <g transform={transform.toString()} style={pixelStyle(transform.k)}>
          {arrangement && <Backdrop arrangement={arrangement} bounds={bounds} scale={transform.k} />}
          {children}
          {pointing && (
            <>
              <path
                d={dotsPath(positions, marks?.ringed ?? [])}
                stroke={BAG_COLOUR}
                strokeWidth={halo}
                opacity={0.4}
              />
              <path
                d={dotsPath(positions, pointing.pointed === null ? [] : [pointing.pointed])}
                stroke="#ffb400"
                strokeWidth={halo}
                opacity={0.7}
              />
              <Vertices positions={positions} marks={marks} isSmall={transform.k < LEAST_NUMBER_SCALE} />
              <NodeNumbers {...{ positions, firstNumber, transform, width, height }} />
            </>
          )}
        </g>
      </svg>
      <div className="picture-tools">
        <ExportButton name="picture" svg={() => svg.current} graph={drawing} />
        <IconButton icon={Scan} label="Fit the picture to the pane" onClick={fit} />
      </div>
    </>
  );
}

function dotsPath(positions: Float32Array, vertices: readonly number[]): string {
  return vertices.map((vertex) => dotPath(nodeAt(positions, vertex))).join("");
}

/** The fill edges and the vertices, in one path for each colour. */
const Vertices = memo(function Vertices({
  positions,
  marks,
  isSmall,
}: Pick<MarkedPictureProps, "positions" | "marks"> & { isSmall: boolean }): ReactNode {
  const fills = groupBy(marks?.fillEdges ?? [], ({ colour }) => colour);
  const dots = groupBy(identity(positions.length / 2), (vertex) => marks?.colours[vertex] ?? null);
  const plain = marks ? "var(--line)" : "var(--line-strong)";
  return (
    <>
      {Array.from(fills, ([colour, edges]) => {
        const path = edges.map(({ from, to }) => linePath(nodeAt(positions, from), nodeAt(positions, to)));
        return (
          <path key={colour} d={path.join("")} stroke={colour} strokeWidth={3} strokeDasharray="3 7.5" />
        );
      })}
      {Array.from(dots, ([colour, vertices]) => {
        const path = dotsPath(positions, vertices);
        return (
          <g key={`${colour}`}>
            <path
              d={path}
              stroke={colour ?? plain}
              style={atLeast(2 * NODE_RADIUS, leastPixelsAmong(positions.length / 2).node)}
            />
            {!isSmall && (
              <path
                d={path}
                stroke="var(--surface-stage)"
                strokeWidth={2 * NODE_RADIUS - 3.5}
                opacity={colour ? 0.45 : 1}
              />
            )}
          </g>
        );
      })}
    </>
  );
});
