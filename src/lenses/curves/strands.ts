/** A lamination on a net, as curves and as SVG paths. */
import { edgeOf, previous, type Surface } from "../../../engine/mapping-class/surface.ts";
import {
  cornerStrands,
  positivePart,
  terminalStrands,
  type Weights,
} from "../../../engine/mapping-class/weights.ts";
import type { NetSide } from "../../../workers/jobs/curves.ts";
import { add, between, distance, type Point } from "../../../engine/maths/point.ts";

/** The most strands on an edge that can be told apart. More are drawn as bands whose widths are to scale. */
const MOST_STRANDS = 24n;
/** The share of the heaviest edge that its band covers. */
const BAND_WIDTH = 0.7;

/** A lamination that is on show. A dashed one is only a preview, and stays off the stage. */
export interface DrawnLamination {
  readonly weights: Weights;
  readonly colour: string;
  readonly dashed?: boolean;
}

/** What runs through the triangle of a side: a cubic Bézier curve for a strand, or one for each border of a band. */
interface Course {
  readonly side: number;
  readonly curves: readonly (readonly Point[])[];
}

interface StrandPaths {
  readonly lines: string;
  readonly bands: string;
  /** Arcs that lie along edges, which must be drawn wider than the edges to be seen. */
  readonly along: string;
}

/** A place on a side, from 0 at its start to 1 at its end. */
type SidePlace = readonly [side: NetSide, share: number];

export function coursesOf(surface: Surface, sides: readonly NetSide[], weights: Weights): Course[] {
  const heaviest = weights.reduce((most, weight) => (weight > most ? weight : most), 1n);
  const asBands = heaviest > MOST_STRANDS;
  const weightOf = (side: number): bigint => positivePart(weights[edgeOf(side)]);
  /** Strands are counted from the side's start: the middle of one, or the near border of a band that begins with it. */
  const placeOf = (side: number, strand: bigint): SidePlace => [
    sides[side],
    asBands
      ? 0.5 + (BAND_WIDTH * Number(((2n * strand - weightOf(side)) * 5000n) / heaviest)) / 10_000
      : Number(strand + 1n) / Number(weightOf(side) + 1n),
  ];
  const courses: Course[] = [];
  sides.forEach((_, side) => {
    const lay = (count: bigint, curve: (strand: bigint) => Point[]): void => {
      if (!asBands)
        for (let strand = 0n; strand < count; strand++) courses.push({ side, curves: [curve(strand)] });
      else if (count > 0n) courses.push({ side, curves: [curve(0n), curve(count)] });
    };
    const behind = previous(surface, side);
    const corner = cornerStrands(surface, weights, surface.next[side]);
    const last = weightOf(behind) - (asBands ? 0n : 1n);
    lay(corner, (strand) => roundCorner(placeOf(side, strand), placeOf(behind, last - strand)));
    lay(terminalStrands(surface, weights, side), (strand) =>
      toPuncture(placeOf(side, corner + strand), sides[behind].from),
    );
  });
  return courses;
}

export function strandsOf(
  surface: Surface,
  sides: readonly NetSide[],
  weights: Weights,
  spell: (points: readonly Point[]) => string,
): StrandPaths {
  const curve = ([start, ...rest]: readonly Point[]): string => `${spell([start])}C${spell(rest)}`;
  const [lines, bands]: string[][] = [[], []];
  for (const { curves } of coursesOf(surface, sides, weights)) {
    if (curves.length === 1) lines.push(`M${curve(curves[0])}`);
    else bands.push(`M${curve(curves[0])}L${curve(curves[1].toReversed())}z`);
  }
  const along = sides
    .filter(({ stuck }, side) => weights[edgeOf(side)] < 0n && !(stuck && side % 2 === 1))
    .map(({ from, to }) => `M${spell([from, to])}`);
  return { lines: lines.join(""), bands: bands.join(""), along: along.join("") };
}

const pointAt = ([{ from, to }, share]: SidePlace): Point => between(from, to, share);

/** Strands meet edges at right angles, so that they are smooth from one triangle to the next. */
export function inwards({ from, to }: NetSide, point: Point, length: number): Point {
  return add(point, [from[1] - to[1], to[0] - from[0], 0], length / distance(from, to));
}

/** The handles are those of a circular arc of 60° about the corner, so that nested strands stay apart. */
function roundCorner(first: SidePlace, second: SidePlace): Point[] {
  const [start, end] = [pointAt(first), pointAt(second)];
  const handle = ([side]: SidePlace, point: Point): Point =>
    inwards(side, point, 0.357 * distance(point, first[0].from));
  return [start, handle(first, start), handle(second, end), end];
}

function toPuncture(place: SidePlace, puncture: Point): Point[] {
  const start = pointAt(place);
  const handle = inwards(
    place[0],
    start,
    0.6 * Math.min(distance(start, place[0].from), distance(start, place[0].to)),
  );
  return [start, handle, between(handle, puncture, 0.5), puncture];
}
