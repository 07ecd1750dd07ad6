import { useCallback, useMemo, type ComponentProps, type KeyboardEvent, type ReactNode } from "react";
import { edgeOf, originsOf } from "../../../engine/mapping-class/surface.ts";
import { add, between, distance, withLength, type Point } from "../../../engine/maths/point.ts";
import { TYPICAL_EDGE } from "../../../engine/shapes/shape.ts";
import { facetAt, portOf } from "../../../engine/triangulation/dual-graph.ts";
import { facetTarget, type Target } from "../../../workers/shared/target.ts";
import { inPicture, spellPoints, type NetLabel } from "../../stage/net-layout.ts";
import { Net } from "../../stage/Net.tsx";
import { hover, useEmphasis, usePaint, useSelection } from "../../state/selection.ts";
import { paintStrands } from "./paint-strands.ts";
import { placeSides, strandsOf, type DrawnLamination, type PlacedSide } from "./strands.ts";
import type { Curves } from "./use-curves.ts";

/** The places along an edge where its number may stand. They avoid the middle, where a lone strand crosses. */
const NUMBER_SHARES = [0.28, 0.72, 0.4, 0.6, 0.18, 0.82];
/** Edges have their numbers once each triangle has this many square pixels, and only if they are this long. */
const [LEAST_NUMBERED_AREA, LEAST_NUMBERED_PIXELS] = [900, 24];
/** The area of a typical triangle in the picture's units. */
const TYPICAL_AREA = (Math.sqrt(3) / 4) * inPicture([TYPICAL_EDGE, 0, 0])[0] ** 2;

interface CurvesNetProps {
  readonly curves: Curves;
  readonly drawn: readonly DrawnLamination[];
  /** The verb for what a click does, such as the "Flip" of "Flip edge 2". */
  readonly verb: "Flip" | "Cross";
  readonly onEdge: (edge: number, shifted: boolean) => void;
}

const spell = (points: readonly Point[]): string => spellPoints(points.map(inPicture));
/** An edge inside the polygon is drawn once, and one on its rim twice. */
const isDrawn = ({ stuck }: PlacedSide, side: number): boolean => !stuck || side % 2 === 0;

/** The stage's polygon, with the laminations and the numbers of the edges. */
export function CurvesNet({
  curves: { triangulation, model, net },
  drawn,
  verb,
  onEdge,
}: CurvesNetProps): ReactNode {
  const { surface } = model;
  const sides = useMemo(() => placeSides(model, net.shape), [model, net]);
  usePaint(useMemo(() => paintStrands(surface, sides, drawn), [surface, sides, drawn]));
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
  const edge = (place: PlacedSide, side: number, reach: number): ReactNode => {
    const target = facetTarget(triangulation, facetAt(triangulation, place.port));
    return isDrawn(place, side) && <Edge key={side} {...{ place, side, reach, target, verb, onEdge }} />;
  };
  const labelsAt = useCallback((scale: number) => edgeNumbers(sides, scale), [sides]);
  const origins = originsOf(surface);
  const punctures = [...new Map(sides.map(({ from }, side) => [from.join(), side])).values()];
  return (
    <LitNet className="curves-net" role="group" aria-label="Net of the surface" {...{ net, labelsAt }}>
      {(scale) => (
        <>
          {strands}
          {sides.map((place, side) => edge(place, side, Math.min(7 / scale, 7)))}
          {punctures.map((side) => {
            const [x, y] = inPicture(sides[side].from);
            return (
              <circle key={side} className="curves-puncture" cx={x} cy={y} r={Math.min(3.5 / scale, 6)}>
                <title>Puncture {origins[side]}</title>
              </circle>
            );
          })}
        </>
      )}
    </LitNet>
  );
}

/** The hovered edge is read here, so that the strands are not made again as the pointer moves. */
function LitNet(props: ComponentProps<typeof Net>): ReactNode {
  const facet = useSelection(({ hovered }) => hovered?.facet);
  return <Net {...props} litPort={facet && portOf({ dimension: 2 }, facet)} />;
}

/** Short edges come first, since they have the least room to choose from. */
function edgeNumbers(sides: readonly PlacedSide[], scale: number): NetLabel[] {
  if (scale ** 2 * TYPICAL_AREA < LEAST_NUMBERED_AREA) return [];
  return sides
    .map((place, side) => ({ place, side, length: distance(inPicture(place.from), inPicture(place.to)) }))
    .filter(({ place, side, length }) => isDrawn(place, side) && scale * length >= LEAST_NUMBERED_PIXELS)
    .toSorted((first, second) => first.length - second.length)
    .map(({ place: { from, to }, side }) => ({
      kind: "edge",
      text: `${edgeOf(side)}`,
      places: NUMBER_SHARES.map((share) => inPicture(between(from, to, share))),
    }));
}

interface EdgeProps extends Pick<CurvesNetProps, "verb" | "onEdge"> {
  readonly place: PlacedSide;
  readonly side: number;
  /** How far the button reaches on each side of the edge. */
  readonly reach: number;
  readonly target: Target;
}

/** The button of an edge. It tapers towards the ends, where edges crowd together. */
function Edge({ place: { from, to }, side, reach, target, verb, onEdge }: EdgeProps): ReactNode {
  const edge = edgeOf(side);
  const [tail, near, far, head] = [0, 0.3, 0.7, 1].map((share) => inPicture(between(from, to, share)));
  const across = withLength([tail[1] - head[1], head[0] - tail[0], 0], reach);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onEdge(edge, event.shiftKey);
  };
  return (
    <polygon
      className="curves-edge"
      points={spellPoints([
        tail,
        add(near, across),
        add(far, across),
        head,
        add(far, across, -1),
        add(near, across, -1),
      ])}
      role="button"
      tabIndex={side % 2 === 0 ? 0 : -1}
      aria-label={`${verb} edge ${edge}`}
      data-emphasis={useEmphasis(target.key)}
      onClick={(event) => onEdge(edge, event.shiftKey)}
      onContextMenu={(event) => {
        // A finger has no Shift, so its long press takes a crossing away.
        if (verb !== "Cross") return;
        event.preventDefault();
        onEdge(edge, true);
      }}
      onKeyDown={onKeyDown}
      onPointerEnter={() => hover(target)}
      onPointerLeave={() => hover(null)}
    />
  );
}
