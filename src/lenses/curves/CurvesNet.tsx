import { useMemo, useRef, type KeyboardEvent, type ReactNode } from "react";
import { edgeOf, originsOf, trianglesOf } from "../../../engine/mapping-class/surface.ts";
import type { Weights } from "../../../engine/mapping-class/weights.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { CurvesModel, NetSide } from "../../../workers/jobs/curves.ts";
import { between, type Point } from "../../../workers/shared/geometry.ts";
import { facetTarget, type Target } from "../../../workers/shared/target.ts";
import { boundsOf, usePanZoom } from "../../components/use-pan-zoom.ts";
import { hover, useEmphasis, usePaint } from "../../state/selection.ts";
import { paintStrands } from "./paint-strands.ts";
import { inwards, strandsOf } from "./strands.ts";

const UNIT = 60;

export interface Drawn {
  readonly weights: Weights;
  readonly colour: string;
  readonly dashed?: boolean;
}

interface CurvesNetProps {
  readonly triangulation: Triangulation;
  readonly model: CurvesModel;
  readonly drawn: readonly Drawn[];
  /** What a click does, as in "Flip edge 2". */
  readonly verb: string;
  readonly onEdge: (edge: number, shifted: boolean) => void;
}

const onScreen = ([x, y]: Point): [number, number] => [UNIT * x, -UNIT * y];
const spell = (point: Point): string =>
  onScreen(point)
    .map((value) => value.toFixed(2))
    .join(" ");

/** The surface cut open and laid flat. Edges with the same number are glued, arrow to arrow. */
export function CurvesNet({ triangulation, model, drawn, verb, onEdge }: CurvesNetProps): ReactNode {
  const { surface, sides } = model;
  const svg = useRef<SVGSVGElement>(null);
  const bounds = useMemo(
    () =>
      boundsOf(
        sides.map(({ from }) => onScreen(from)),
        22,
      ),
    [sides],
  );
  const { transform } = usePanZoom(svg, bounds, 3);
  usePaint(useMemo(() => paintStrands(model, drawn), [model, drawn]));
  const origins = originsOf(surface);
  // Labels and dots keep their size on the screen, until the triangles are too small for that.
  const size = 1 / Math.max(transform.k, 0.5);
  return (
    <svg ref={svg} className="curves-net" role="group" aria-label="Net of the surface">
      <g transform={transform.toString()}>
        {trianglesOf(surface).map((triangle) => (
          <path
            key={triangle[0]}
            className="curves-triangle"
            d={`M${triangle.map((side) => spell(sides[side].from)).join("L")}z`}
          />
        ))}
        {drawn.map(({ weights, colour, dashed }, at) => {
          const { lines, bands, along } = strandsOf(surface, sides, weights, spell);
          return (
            <g key={at} className={dashed ? "curves-strands dashed" : "curves-strands"} color={colour}>
              <path d={lines} />
              <path d={along} className="curves-along" />
              <path d={bands} className="curves-bands" />
            </g>
          );
        })}
        {sides.map(
          (place, side) =>
            !(place.stuck && side % 2 === 1) && (
              <Edge
                key={side}
                {...{ place, side, size, verb, onEdge }}
                target={facetTarget(triangulation, facetAt(triangulation, place.port))}
              />
            ),
        )}
        {sides.map(({ from }, side) => (
          <circle
            key={side}
            className="curves-puncture"
            cx={onScreen(from)[0]}
            cy={onScreen(from)[1]}
            r={3.5 * size}
          >
            <title>Puncture {origins[side]}</title>
          </circle>
        ))}
      </g>
    </svg>
  );
}

interface EdgeProps extends Pick<CurvesNetProps, "verb" | "onEdge"> {
  readonly place: NetSide;
  readonly side: number;
  readonly size: number;
  readonly target: Target;
}

function Edge({ place, side, size, target, verb, onEdge }: EdgeProps): ReactNode {
  const edge = edgeOf(side);
  const [tail, head] = side % 2 === 0 ? [place.from, place.to] : [place.to, place.from];
  const [x, y] = onScreen(
    place.stuck ? between(tail, head, 0.27) : inwards(place, between(tail, head, 0.5), (-11 * size) / UNIT),
  );
  const angle = (Math.atan2(tail[1] - head[1], head[0] - tail[0]) * 180) / Math.PI;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onEdge(edge, event.shiftKey);
  };
  return (
    <g
      className="curves-edge"
      role="button"
      tabIndex={side % 2 === 0 ? 0 : -1}
      aria-label={`${verb} edge ${edge}`}
      data-emphasis={useEmphasis(target.key)}
      onClick={(event) => onEdge(edge, event.shiftKey)}
      onKeyDown={onKeyDown}
      onPointerEnter={() => hover(target)}
      onPointerLeave={() => hover(null)}
    >
      <path
        className="curves-reach"
        d={`M${[0.1, 0.9].flatMap((share, end) => (end ? [1, -1] : [-1, 1]).map((way) => spell(inwards(place, between(tail, head, share), (7 * way * size) / UNIT)))).join("L")}z`}
      />
      <path className={place.stuck ? "curves-fold" : "curves-seam"} d={`M${spell(tail)}L${spell(head)}`} />
      {!place.stuck && (
        <path
          className="curves-arrow"
          d="M4 0L-4 3.5V-3.5z"
          transform={`translate(${spell(between(tail, head, 0.8))}) rotate(${angle}) scale(${size})`}
        />
      )}
      <text className={place.stuck ? "inner" : undefined} transform={`translate(${x} ${y}) scale(${size})`}>
        {edge}
      </text>
    </g>
  );
}
