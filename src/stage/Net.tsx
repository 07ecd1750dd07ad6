/** A surface as a polygon with paired sides, as the Skeleton and Curves lenses both draw it. */
import "./net.css";
import { useMemo, useRef, useState, type ComponentProps, type ReactNode } from "react";
import type { Point } from "../../engine/maths/point.ts";
import type { SurfaceNet } from "../../workers/layout/net.ts";
import { boundsOf, usePanZoom, useSize } from "../components/use-pan-zoom.ts";
import { colourOf } from "./colours.ts";
import {
  LEAST_MARKED_PIXELS,
  letterLabel,
  placedLabels,
  sideLine,
  spellPoints,
  triangleLabel,
  trianglesOfNet,
  type NetLabel,
  type SideLine,
} from "./net-layout.ts";

/** The room that is left round the polygon for the letters of its sides. */
const MARGIN_PIXELS = 22;
const LARGEST_FIT = 5;
const ARROWHEAD = "M5.5 0L-4.5 4.2V-4.2z";

interface NetProps extends Pick<ComponentProps<"svg">, "className" | "role" | "aria-label"> {
  /** Keep this, and the two functions that follow, in memos. */
  readonly net: SurfaceNet;
  readonly labelOf?: (triangle: number) => string;
  /** Further labels, given the scale. Each is shown only if it covers no other. */
  readonly labelsAt?: (scale: number) => NetLabel[];
  /** Whether each pair of sides has the colour that it has on the stage. */
  readonly isColoured?: boolean;
  /** The sides through this port and its partner are lit, as they are when one is pointed at. */
  readonly litPort?: number;
  readonly onHover?: (triangle: number | null) => void;
  /** What is drawn over the triangles and their sides, given the scale to which the picture is zoomed. */
  readonly children?: (scale: number) => ReactNode;
}

export function Net(props: NetProps): ReactNode {
  const { net, labelOf, labelsAt, isColoured, litPort, onHover, children, className, ...aria } = props;
  const svg = useRef<SVGSVGElement>(null);
  const triangles = useMemo(() => trianglesOfNet(net), [net]);
  const lines = useMemo(() => {
    const corners = triangles.flat();
    return net.sides.map((side) => sideLine(side, (corner) => corners[corner]));
  }, [net, triangles]);
  const { transform } = usePanZoom(svg, useBounds(svg, triangles), LARGEST_FIT);
  const scale = transform.k;
  const [pointed, setPointed] = useState<{ net: SurfaceNet; pair: number } | null>(null);
  const lit = pointed?.net === net ? pointed.pair : net.pairs[litPort ?? -1];

  const labels = useMemo(() => {
    const marked = lines.flatMap((line, side) => (isMarked(line, scale) ? [{ line, side }] : []));
    return placedLabels(
      [
        ...marked.map(({ line, side }) => letterLabel(line, pairOf(net, side), scale)),
        ...(labelsAt?.(scale) ?? []),
        ...(labelOf ? triangles.map((corners, at) => triangleLabel(corners, labelOf(at), scale)) : []),
      ],
      marked.map(({ line }) => line.middle),
      scale,
    );
  }, [net, lines, triangles, labelOf, labelsAt, scale]);
  const colour = (pair?: number): string | undefined =>
    isColoured && pair !== undefined ? colourOf(pair) : undefined;
  return (
    <svg ref={svg} className={`net ${className}`} {...aria}>
      <g transform={transform.toString()}>
        <Triangles {...{ net, triangles, scale, onHover }} />
        {lines.map((line, side) => (
          <g
            key={side}
            className="net-side"
            color={colour(pairOf(net, side))}
            data-lit={pairOf(net, side) === lit || undefined}
            onPointerEnter={() => setPointed({ net, pair: pairOf(net, side) })}
            onPointerLeave={() => setPointed(null)}
          >
            <SideMarks {...{ line, scale }} isLit={pairOf(net, side) === lit} />
          </g>
        ))}
        <Corners {...{ net, lines, scale }} />
        {children?.(scale)}
        {labels.map(({ kind, text, pair, at: [x, y] }, label) => (
          <text
            key={label}
            className={`net-${kind}`}
            color={colour(pair)}
            transform={`translate(${x} ${y}) scale(${1 / scale})`}
          >
            {text}
          </text>
        ))}
      </g>
    </svg>
  );
}

const pairOf = ({ pairs, sides }: SurfaceNet, side: number): number => pairs[sides[side].ports[0]];
const isMarked = ({ length }: SideLine, scale: number): boolean => scale * length >= LEAST_MARKED_PIXELS;

/** The margin is a number of pixels, so in the picture's units it depends on the size of the pane. */
function useBounds(
  svg: Parameters<typeof useSize>[0],
  triangles: readonly Point[][],
): ReturnType<typeof boundsOf> {
  const { width, height } = useSize(svg);
  return useMemo(() => {
    const { left, top, right, bottom } = boundsOf(triangles.flat(), 0);
    const room = (pixels: number): number => Math.max(1, pixels - 2 * MARGIN_PIXELS);
    return boundsOf(
      triangles.flat(),
      MARGIN_PIXELS * Math.max((right - left) / room(width), (bottom - top) / room(height)),
    );
  }, [triangles, width, height]);
}

interface TrianglesProps extends Pick<NetProps, "net" | "onHover"> {
  readonly triangles: readonly Point[][];
  readonly scale: number;
}

/** The triangles, with the free edges of the surface in a heavier line. Small triangles have finer edges. */
function Triangles({ net, triangles, scale, onHover }: TrianglesProps): ReactNode {
  const outlines = useMemo(
    () =>
      triangles.map((corners, triangle) => (
        <polygon key={triangle} data-triangle={triangle} points={spellPoints(corners)} />
      )),
    [triangles],
  );
  const free = triangles.flatMap((corners, triangle) =>
    [0, 1, 2].flatMap((edge) =>
      net.pairs[3 * triangle + edge] < 0 ? [`M${spellPoints(corners.toSpliced(edge, 1))}`] : [],
    ),
  );
  return (
    <>
      <g
        className="net-triangles"
        strokeWidth={Math.min(0.8 / scale, 2)}
        onPointerOver={({ target }) => onHover?.(Number((target as SVGElement).dataset.triangle))}
        onPointerLeave={() => onHover?.(null)}
      >
        {outlines}
      </g>
      {free.length > 0 && <path className="net-boundary" d={free.join("")} strokeWidth={2.2 / scale} />}
    </>
  );
}

/** Sides that are glued meet arrow to arrow. One that is too short for an arrowhead gets it when it is lit. */
function SideMarks({ line, scale, isLit }: { line: SideLine; scale: number; isLit: boolean }): ReactNode {
  const { points, middle, along } = line;
  const angle = (Math.atan2(along[1], along[0]) * 180) / Math.PI;
  return (
    <>
      <polyline className="net-reach" points={spellPoints(points)} strokeWidth={12 / scale} />
      <polyline points={spellPoints(points)} strokeWidth={2.2 / scale} />
      {(isLit || isMarked(line, scale)) && (
        <path
          d={ARROWHEAD}
          transform={`translate(${middle[0]} ${middle[1]}) scale(${1 / scale}) rotate(${angle})`}
        />
      )}
    </>
  );
}

/** Where sides are runs of edges, a dot shows where each one ends. */
function Corners({
  net,
  lines,
  scale,
}: {
  net: SurfaceNet;
  lines: readonly SideLine[];
  scale: number;
}): ReactNode {
  if (net.sides.every(({ ports }) => ports.length === 1)) return null;
  const dots = lines
    .filter((line) => isMarked(line, scale))
    .flatMap(({ points }) => [points[0], points.at(-1)!]);
  return (
    <path
      className="net-corners"
      d={dots.map((dot) => `M${spellPoints([dot, dot])}`).join("")}
      strokeWidth={6 / scale}
    />
  );
}
