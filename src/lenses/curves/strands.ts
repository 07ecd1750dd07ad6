/**
 * A lamination on a net, as curves and as SVG paths. Strands cross each edge at even steps and all in one direction, so
 * they are smooth from one triangle to the next. They stay apart in a triangle of any shape: each corner has a convex
 * part of it, which holds the control points of its outermost strand, and its other strands are smaller copies of that.
 */
import { edgeOf, previous, type Surface } from "../../../engine/mapping-class/surface.ts";
import {
  cornerStrands,
  positivePart,
  terminalStrands,
  type Weights,
} from "../../../engine/mapping-class/weights.ts";
import {
  add,
  between,
  centroid,
  cross,
  distance,
  pointAt,
  withLength,
  type Point,
} from "../../../engine/maths/point.ts";
import type { Shape } from "../../../engine/shapes/shape.ts";
import type { CurvesModel } from "../../../workers/jobs/curves.ts";

/** The most strands on an edge that can be told apart. More are drawn as bands whose widths are to scale. */
const MOST_STRANDS = 24n;
/** The share of the heaviest edge that its band covers. */
const BAND_WIDTH = 0.7;
/** The longest handle of a strand, as a share of the distance between its ends. */
const HANDLE = 0.36;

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

/** A side of the surface, where the net has it. It runs with its triangle on the left, when y points upwards. */
export interface PlacedSide {
  readonly port: number;
  readonly from: Point;
  readonly to: Point;
  /** Whether the other side of the edge is drawn in the same place. */
  readonly stuck: boolean;
}

/** A side's port has the number of the corner across from it, which is where the side before it starts. */
export function placeSides(
  { surface, ports }: Pick<CurvesModel, "surface" | "ports">,
  shape: Shape,
): PlacedSide[] {
  return ports.map((port, side) => ({
    port,
    from: pointAt(shape.corners, ports[surface.next[side]]),
    to: pointAt(shape.corners, ports[previous(surface, side)]),
    stuck: shape.stuck[port] === 1,
  }));
}

export function coursesOf(surface: Surface, sides: readonly PlacedSide[], weights: Weights): Course[] {
  const weaver = new Weaver(surface, sides, weights);
  return sides.flatMap((_, side) =>
    [...weaver.roundCorner(side), ...weaver.toPuncture(side)].map((curves) => ({ side, curves })),
  );
}

/** A line that control points may not cross. They stay on its left. */
type Wall = readonly [from: Point, to: Point];

/** From its start, a side has the strands round that corner, those that end at a puncture, and those round its end. */
class Weaver {
  readonly #surface: Surface;
  readonly #sides: readonly PlacedSide[];
  readonly #weights: Weights;
  readonly #heaviest: bigint;
  readonly #asBands: boolean;

  constructor(surface: Surface, sides: readonly PlacedSide[], weights: Weights) {
    this.#surface = surface;
    this.#sides = sides;
    this.#weights = weights;
    this.#heaviest = weights.reduce((most, weight) => (weight > most ? weight : most), 1n);
    this.#asBands = this.#heaviest > MOST_STRANDS;
  }

  /** The strands that go round the corner at the start of a side, or their band. */
  roundCorner(side: number): Point[][][] {
    const count = this.#atStart(side);
    if (count === 0n) return [];
    const behind = previous(this.#surface, side);
    const corner = this.#sides[side].from;
    const [outStart, outEnd] = this.#chord(side, this.#outermost(count));
    const walls = this.#wallsOfCorner(side);
    // Each handle keeps to its own half of the corner, so that the copies do not cross.
    const middle = between(outStart, outEnd, 0.5);
    const [leaving, arriving] = [this.#heading(side), this.#heading(behind)];
    const most = HANDLE * distance(outStart, outEnd);
    const first = reach(outStart, leaving, most, [...walls, [middle, corner]]) / distance(outStart, corner);
    const second = reach(outEnd, arriving, most, [...walls, [corner, middle]]) / distance(outEnd, corner);
    return this.#laid(count, (strand) => {
      const [start, end] = this.#chord(side, strand);
      return [
        start,
        add(start, leaving, first * distance(start, corner)),
        add(end, arriving, second * distance(end, corner)),
        end,
      ];
    });
  }

  /** The arcs that run from a side to the puncture across from it, each in a wedge of its own. */
  toPuncture(side: number): Point[][][] {
    const puncture = this.#across(side);
    return this.#laid(terminalStrands(this.#surface, this.#weights, side), (strand) => {
      const number = this.#atStart(side) + strand;
      const [start, heading] = [this.#crossing(side, number), this.#heading(side)];
      const walls: Wall[] = [
        [puncture, this.#gap(side, number)],
        [this.#gap(side, number + 1n), puncture],
      ];
      const most = this.#asBands ? 0 : HANDLE * distance(start, puncture);
      const handle = add(start, heading, reach(start, heading, most, walls));
      return [start, handle, between(handle, puncture, 0.5), puncture];
    });
  }

  #laid(count: bigint, curve: (strand: bigint) => Point[]): Point[][][] {
    if (!this.#asBands) return Array.from({ length: Number(count) }, (_, strand) => [curve(BigInt(strand))]);
    return count > 0n ? [[curve(0n), curve(count)]] : [];
  }

  #weight(side: number): bigint {
    return positivePart(this.#weights[edgeOf(side)]);
  }

  #atStart(side: number): bigint {
    return cornerStrands(this.#surface, this.#weights, this.#surface.next[side]);
  }

  #across(side: number): Point {
    return this.#sides[previous(this.#surface, side)].from;
  }

  #outermost(count: bigint): bigint {
    return this.#asBands ? count : count - 1n;
  }

  /** Strands are counted from the side's start: the middle of one, or the near border of a band that begins with it. */
  #crossing(side: number, strand: bigint): Point {
    const weight = this.#weight(side);
    const share = this.#asBands
      ? 0.5 + (BAND_WIDTH * Number(((2n * strand - weight) * 5000n) / this.#heaviest)) / 10_000
      : Number(strand + 1n) / Number(weight + 1n);
    return between(this.#sides[side].from, this.#sides[side].to, share);
  }

  /** The place that parts the first strands of a side from the rest. It is an end of the side if either are none. */
  #gap(side: number, count: bigint): Point {
    if (count === 0n) return this.#sides[side].from;
    if (count === this.#weight(side)) return this.#sides[side].to;
    return between(this.#crossing(side, this.#outermost(count)), this.#crossing(side, count), 0.5);
  }

  /** The ends of a strand that goes round the corner at the start of a side. */
  #chord(side: number, strand: bigint): [Point, Point] {
    const behind = previous(this.#surface, side);
    return [
      this.#crossing(side, strand),
      this.#crossing(behind, this.#outermost(this.#weight(behind)) - strand),
    ];
  }

  /** If all three corners have strands, their parts meet in the middle. Otherwise one line cuts the corner off. */
  #wallsOfCorner(side: number): Wall[] {
    const [ahead, behind] = [this.#surface.next[side], previous(this.#surface, side)];
    const near = this.#gap(side, this.#atStart(side));
    const far = this.#gap(behind, this.#weight(behind) - this.#atStart(side));
    if (this.#atStart(ahead) === 0n || this.#atStart(behind) === 0n) return [[near, far]];
    const middle = centroid([near, this.#gap(ahead, this.#atStart(ahead)), far]);
    return [
      [near, middle],
      [middle, far],
    ];
  }

  /** The direction in which strands enter a side's triangle: midway between their courses in it and beyond it. */
  #heading(side: number): Point {
    const { from, to, stuck } = this.#sides[side];
    const outwards: Point = stuck
      ? this.#course(side ^ 1)
      : withLength([to[1] - from[1], from[0] - to[0], 0], 1);
    return withLength(add(this.#course(side), outwards, -1), 1);
  }

  /** The way from the middle of a side to where its strands go, on the whole. */
  #course(side: number): Point {
    const { from, to } = this.#sides[side];
    const shareOf = (count: bigint): number => Number((1000n * count) / this.#weight(side)) / 1000;
    const [left, right] = [side, this.#surface.next[side]].map((each) => shareOf(this.#atStart(each)));
    const middle = between(from, to, 0.5);
    const ways: [Point, number][] = [
      [add(this.#across(side), to, -1), left],
      [add(this.#across(side), from, -1), right],
      [add(this.#across(side), middle, -1), 1 - left - right],
    ];
    return withLength(
      ways.reduce((sum: Point, [way, share]) => add(sum, withLength(way, share)), [0, 0, 0]),
      1,
    );
  }
}

/** How far one can go from a point in a direction without crossing a wall, up to a bound. */
function reach(point: Point, direction: Point, most: number, walls: readonly Wall[]): number {
  return walls.reduce((length, [from, to]) => {
    const along = add(to, from, -1);
    const approach = -cross(along, direction)[2];
    return approach > 0
      ? Math.min(length, Math.max(0, cross(along, add(point, from, -1))[2]) / approach)
      : length;
  }, most);
}

export function strandsOf(
  surface: Surface,
  sides: readonly PlacedSide[],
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
