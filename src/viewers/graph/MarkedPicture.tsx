import { Scan } from "lucide-react";
import { useMemo, useRef, type MouseEvent, type ReactNode } from "react";
import { IconButton } from "../../components/IconButton.tsx";
import { usePanZoom, type Bounds } from "../../components/use-pan-zoom.ts";
import { BAG_COLOUR, type Marks } from "../../lenses/treewidth/focus.ts";
import type { GraphDrawing } from "../../stage/export/graph-text.ts";
import { dotPath, linePath, NODE_RADIUS, nodeAt } from "../../stage/graph/shapes.ts";
import { ExportButton } from "../../stage/export/ExportButton.tsx";

export interface Pointing {
  readonly pointed: number | null;
  readonly onHover: (vertex: number | null) => void;
  readonly onSelect: (vertex: number | null) => void;
}

interface MarkedPictureProps {
  readonly description: string;
  /** x and y of each vertex. */
  readonly positions: Float32Array;
  readonly bounds: Bounds;
  readonly largestFit: number;
  readonly firstNumber: number;
  readonly marks: Marks | null;
  /** Null leaves the vertices undrawn. */
  readonly pointing: Pointing | null;
  /** For export, if the picture is of a graph. */
  readonly drawing?: () => Omit<GraphDrawing, "title">;
  /** The edges. */
  readonly children: ReactNode;
}

const MOST_LABELS = 400;
const LEAST_LABEL_SCALE = 0.42;
const HIT_PIXELS = 7;

/** A flat picture that pans and zooms, with numbered vertices in the explorer's colours. */
export function MarkedPicture({
  description,
  positions,
  bounds,
  largestFit,
  firstNumber,
  marks,
  pointing,
  drawing,
  children,
}: MarkedPictureProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const { transform, width, height, fit } = usePanZoom(svg, bounds, largestFit);
  const vertices = useMemo(
    () => Array.from({ length: positions.length / 2 }, (_, vertex) => vertex),
    [positions],
  );
  const dots = (list: readonly number[]): string =>
    list.map((vertex) => dotPath(nodeAt(positions, vertex))).join("");
  const inView = vertices.filter((vertex) => {
    const [x, y] = transform.apply([...nodeAt(positions, vertex)]);
    return transform.k >= LEAST_LABEL_SCALE && x > -20 && y > -20 && x < width + 20 && y < height + 20;
  });

  function vertexUnder({ clientX, clientY }: MouseEvent): number | null {
    const { left, top } = svg.current!.getBoundingClientRect();
    const [x, y] = transform.invert([clientX - left, clientY - top]);
    let [nearest, least] = [null as number | null, Math.max(NODE_RADIUS, HIT_PIXELS / transform.k)];
    for (const vertex of vertices) {
      const gap = Math.hypot(positions[2 * vertex] - x, positions[2 * vertex + 1] - y);
      if (gap < least) [nearest, least] = [vertex, gap];
    }
    return nearest;
  }
  const halo = 2 * NODE_RADIUS + Math.max(11, 8 / transform.k);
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
        <g transform={transform.toString()}>
          {children}
          {pointing && (
            <>
              <path d={dots(marks?.ringed ?? [])} stroke={BAG_COLOUR} strokeWidth={halo} opacity={0.4} />
              <path
                d={dots(pointing.pointed === null ? [] : [pointing.pointed])}
                stroke="#ffb400"
                strokeWidth={halo}
                opacity={0.7}
              />
              <Vertices vertices={vertices} positions={positions} marks={marks} />
              {inView.length <= MOST_LABELS &&
                inView.map((vertex) => (
                  <text
                    key={vertex}
                    x={positions[2 * vertex]}
                    y={positions[2 * vertex + 1]}
                    fontSize={vertex < 99 ? 14 : vertex < 999 ? 11 : 8.5}
                  >
                    {vertex + firstNumber}
                  </text>
                ))}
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

function Vertices({
  vertices,
  positions,
  marks,
}: { vertices: readonly number[] } & Pick<MarkedPictureProps, "positions" | "marks">): ReactNode {
  return useMemo(() => {
    const [fills, dots] = [new Map<string, string>(), new Map<string | null, string>()];
    for (const { from, to, colour } of marks?.fillEdges ?? [])
      fills.set(colour, (fills.get(colour) ?? "") + linePath(nodeAt(positions, from), nodeAt(positions, to)));
    for (const vertex of vertices) {
      const colour = marks?.colours[vertex] ?? null;
      dots.set(colour, (dots.get(colour) ?? "") + dotPath(nodeAt(positions, vertex)));
    }
    return (
      <>
        {Array.from(fills, ([colour, path]) => (
          <path key={`fill ${colour}`} d={path} stroke={colour} strokeWidth={3} strokeDasharray="3 7.5" />
        ))}
        {Array.from(dots, ([colour, path]) => (
          <g key={`${colour}`}>
            <path
              d={path}
              stroke={colour ?? (marks ? "var(--line)" : "var(--line-strong)")}
              strokeWidth={2 * NODE_RADIUS}
            />
            <path
              d={path}
              stroke="var(--surface-stage)"
              strokeWidth={2 * NODE_RADIUS - 3.5}
              opacity={colour ? 0.45 : 1}
            />
          </g>
        ))}
      </>
    );
  }, [vertices, positions, marks]);
}
