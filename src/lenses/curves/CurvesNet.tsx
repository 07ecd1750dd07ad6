import { useMemo, type KeyboardEvent, type ReactNode } from "react";
import { edgeOf, originsOf, trianglesOf } from "../../../engine/mapping-class/surface.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { CurvesModel, NetSide } from "../../../workers/jobs/curves.ts";
import { between, type Point } from "../../../engine/maths/point.ts";
import { facetTarget, type Target } from "../../../workers/shared/target.ts";
import { Net, NetEdge, spellPoints } from "../../stage/Net.tsx";
import { hover, useEmphasis, usePaint } from "../../state/selection.ts";
import { paintStrands } from "./paint-strands.ts";
import { inwards, strandsOf, type DrawnLamination } from "./strands.ts";

const UNIT = 60;
const ARROW = { outline: "M4 0L-4 3.5V-3.5z", share: 0.8 };

interface CurvesNetProps {
  readonly triangulation: Triangulation;
  readonly model: CurvesModel;
  readonly drawn: readonly DrawnLamination[];
  /** The verb for what a click does, such as the "Flip" of "Flip edge 2". */
  readonly verb: string;
  readonly onEdge: (edge: number, shifted: boolean) => void;
}

const onScreen = ([x, y]: Point): Point => [UNIT * x, -UNIT * y, 0];
const spell = (points: readonly Point[]): string => spellPoints(points.map(onScreen));
/** Labels and dots keep their size on the screen, until the triangles are too small for that. */
const markSize = (scale: number): number => 1 / Math.max(scale, 0.5);

/** The net of the surface, with its laminations. Edges with the same number are glued, arrow to arrow. */
export function CurvesNet({ triangulation, model, drawn, verb, onEdge }: CurvesNetProps): ReactNode {
  const { surface, sides } = model;
  const triangles = useMemo(
    () => trianglesOf(surface).map((triangle) => triangle.map((side) => onScreen(sides[side].from))),
    [surface, sides],
  );
  usePaint(useMemo(() => paintStrands(model, drawn), [model, drawn]));
  const origins = originsOf(surface);
  const strands = drawn.map(({ weights, colour, dashed }, at) => {
    const { lines, bands, along } = strandsOf(surface, sides, weights, spell);
    return (
      <g key={at} className={dashed ? "curves-strands dashed" : "curves-strands"} color={colour}>
        <path d={lines} />
        <path d={along} className="curves-along" />
        <path d={bands} className="curves-bands" />
      </g>
    );
  });
  const edge = (place: NetSide, side: number, size: number): ReactNode => {
    if (place.stuck && side % 2 === 1) return null;
    const target = facetTarget(triangulation, facetAt(triangulation, place.port));
    return <Edge key={side} {...{ place, side, size, target, verb, onEdge }} />;
  };
  const puncture = ([x, y]: Point, side: number, size: number): ReactNode => (
    <circle key={side} className="curves-puncture" cx={x} cy={y} r={3.5 * size}>
      <title>Puncture {origins[side]}</title>
    </circle>
  );
  return (
    <Net
      className="curves-net"
      role="group"
      aria-label="Net of the surface"
      triangles={triangles}
      margin={22}
      largestFit={3}
    >
      {(scale) => (
        <>
          {strands}
          {sides.map((place, side) => edge(place, side, markSize(scale)))}
          {sides.map(({ from }, side) => puncture(onScreen(from), side, markSize(scale)))}
        </>
      )}
    </Net>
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
  const beside = (share: number, pixels: number): Point =>
    inwards(place, between(tail, head, share), (pixels * size) / UNIT);
  const reach = [beside(0.1, -7), beside(0.1, 7), beside(0.9, 7), beside(0.9, -7)];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onEdge(edge, event.shiftKey);
  };
  return (
    <g
      className={place.stuck ? "curves-edge fold" : "curves-edge"}
      role="button"
      tabIndex={side % 2 === 0 ? 0 : -1}
      aria-label={`${verb} edge ${edge}`}
      data-emphasis={useEmphasis(target.key)}
      onClick={(event) => onEdge(edge, event.shiftKey)}
      onKeyDown={onKeyDown}
      onPointerEnter={() => hover(target)}
      onPointerLeave={() => hover(null)}
    >
      <polygon className="curves-reach" points={spell(reach)} />
      <NetEdge
        tail={onScreen(tail)}
        head={onScreen(head)}
        arrow={place.stuck ? undefined : ARROW}
        label={{ text: `${edge}`, at: onScreen(place.stuck ? beside(0.27, 0) : beside(0.5, -11)) }}
        size={size}
      />
    </g>
  );
}
