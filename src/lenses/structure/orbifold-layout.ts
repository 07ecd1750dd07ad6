/**
 * Draws the base of a saturated region as a disc. Along a spanning tree of the joins, the blocks are polygons that
 * meet side to side, with all their corners on one circle, so none can overlap. A block with one annulus is a cap on
 * the rim. The sides that are left on the rim are glued in pairs, or open.
 */
import type { Join, Side } from "../../../engine/manifold/blocks/region.ts";
import type { RegionModel } from "../../../workers/jobs/structure-model.ts";

export type Point = readonly [number, number];

export interface BlockShape {
  readonly block: number;
  readonly path: string;
  readonly centre: Point;
  /** The room is about the radius of the largest label that fits in the block. */
  readonly room: number;
}

export interface SideShape {
  readonly side: Side;
  /** A side runs from its annulus's left edge to its right, except that the arrows of a pair are glued together. */
  readonly ends: readonly [Point, Point];
  readonly state: "inner" | "paired" | "open";
  /** This numbers the side's pair among the pairs, or the side among the open ones. */
  readonly number: number;
  /** Whether the fibres come back reversed across a pair. */
  readonly reversing: boolean;
}

export interface OrbifoldLayout {
  readonly blocks: readonly BlockShape[];
  readonly sides: readonly SideShape[];
  /** The picture's bounds are its left, top, width and height. */
  readonly box: readonly number[];
}

const RADIUS = 100;
/** The share of the rim that each end of a strip takes, where a side takes one. */
const STRIP_WIDTH = 0.45;
const LABEL_MARGIN = 26;

export function sideKey({ block, annulus }: Side): string {
  return `${block} ${annulus}`;
}

/** Places on the rim are distances along it, until its whole length is known. */
interface Span {
  readonly side: Side;
  readonly from: number;
  readonly to: number;
  /** Whether the annulus runs from left to right along the rim. */
  readonly forwards: boolean;
  readonly join: Join | undefined;
  readonly inTree: boolean;
}

class RimWalk {
  readonly corners: number[][] = [];
  readonly spans: Span[] = [];
  readonly fibresFlipped: boolean[] = [];
  readonly #region: RegionModel;
  readonly #joinAt = new Map<string, Join>();
  readonly #tree = new Set<Join>();
  length = 0;

  constructor(region: RegionModel) {
    this.#region = region;
    for (const join of region.joins) this.#joinAt.set(sideKey(join.from), join).set(sideKey(join.to), join);
    // Joins are listed as the region grew, so a tree of the earliest keeps its shape while it is being built.
    const reached = new Set([0]);
    for (const join of region.joins) {
      if (!reached.has(join.to.block)) this.#tree.add(join);
      reached.add(join.to.block);
    }
    this.#visit(0, null, true, false);
  }

  #visit(block: number, entrance: number | null, forwards: boolean, flipped: boolean): void {
    const count = this.#region.blocks[block].annuli.length;
    const corners = (this.corners[block] = [this.length]);
    const advance = (distance: number): void => void corners.push((this.length += distance));
    this.fibresFlipped[block] = flipped;
    if (count === 1 && entrance !== null) return advance(1);
    const padding = count > 2 ? 0 : entrance === null ? 1 / count : STRIP_WIDTH;
    for (let step = entrance === null ? 0 : 1; step < count; step++) {
      if (padding > 0) advance(padding);
      const annulus = ((entrance ?? 0) + (forwards ? step : count - step)) % count;
      this.#cross({ block, annulus }, forwards, flipped);
      advance(0);
    }
    if (padding > 0 && (entrance !== null || count === 1)) advance(padding);
  }

  #cross(side: Side, forwards: boolean, flipped: boolean): void {
    const from = this.length;
    const join = this.#joinAt.get(sideKey(side));
    const inTree = join !== undefined && this.#tree.has(join);
    if (inTree)
      this.#visit(join.to.block, join.to.annulus, forwards === join.backwards, flipped !== join.reflected);
    else this.length++;
    this.spans.push({ side, from, to: this.length, forwards, join, inTree });
  }
}

export function layOutOrbifold(region: RegionModel): OrbifoldLayout {
  const walk = new RimWalk(region);
  const first = walk.spans.find(({ side }) => side.block === 0 && side.annulus === 0)!;
  // The first annulus is at the bottom.
  const place = (distance: number): Point => {
    const angle = Math.PI / 2 + (2 * Math.PI * (distance - (first.from + first.to) / 2)) / walk.length;
    return [RADIUS * Math.cos(angle), RADIUS * Math.sin(angle)];
  };
  const extremes: Point[] = [];
  const blocks = walk.corners.map((corners, block) => {
    const points = corners.map(place);
    const isCap = block > 0 && region.blocks[block].annuli.length === 1;
    extremes.push(...points);
    return isCap ? capShape(block, points[0], points[1], extremes) : polygonShape(block, points);
  });
  const pairs = [...new Set(walk.spans.filter((span) => span.join && !span.inTree).map((span) => span.join))];
  const sides = walk.spans.map(({ side, from, to, forwards, join, inTree }): SideShape => {
    const against = join?.backwards === true && sideKey(join.to) === sideKey(side);
    const ends: [Point, Point] = forwards !== against ? [place(from), place(to)] : [place(to), place(from)];
    if (!inTree) extremes.push(beside(ends, LABEL_MARGIN + 6));
    if (!join)
      return {
        side,
        ends,
        state: "open",
        number: region.open.findIndex((open) => sideKey(open) === sideKey(side)),
        reversing: false,
      };
    const flipped = walk.fibresFlipped[join.from.block] !== walk.fibresFlipped[join.to.block];
    return {
      side,
      ends,
      state: inTree ? "inner" : "paired",
      number: pairs.indexOf(join),
      reversing: flipped !== join.reflected,
    };
  });
  return { blocks, sides, box: boxAround(extremes) };
}

export function midpoint([[x, y], [otherX, otherY]]: readonly [Point, Point]): Point {
  return [(x + otherX) / 2, (y + otherY) / 2];
}

/** The point at this distance from the middle of a side on the rim, outside the disc. */
export function beside(ends: readonly [Point, Point], distance: number): Point {
  const [x, y] = midpoint(ends);
  const length = Math.hypot(x, y) || 1;
  return [x + (x / length) * distance, y + (y / length) * distance];
}

function polygonShape(block: number, corners: readonly Point[]): BlockShape {
  const points = corners.filter(
    (point, at) => at === 0 || (apart(point, corners[at - 1]) > 0.01 && apart(point, corners[0]) > 0.01),
  );
  const lengths = points.map((point, at) => apart(point, points[(at + 1) % points.length]));
  const perimeter = lengths.reduce((sum, length) => sum + length);
  // For a triangle these weights give the centre of its inscribed circle.
  const weight = (at: number): number =>
    points.length === 3 ? lengths[(at + 1) % 3] / perimeter : 1 / points.length;
  const mean = (axis: 0 | 1): number => points.reduce((sum, point, at) => sum + point[axis] * weight(at), 0);
  const doubledArea = points.reduce(
    (sum, [x, y], at) =>
      sum + x * points[(at + 1) % points.length][1] - y * points[(at + 1) % points.length][0],
    0,
  );
  return {
    block,
    path: `M${points.join("L")}Z`,
    centre: [mean(0), mean(1)],
    room: Math.abs(doubledArea) / perimeter,
  };
}

function capShape(block: number, from: Point, to: Point, extremes: Point[]): BlockShape {
  const half = apart(from, to) / 2;
  const height = Math.min(half * 0.98, 62);
  const radius = (half * half + height * height) / (2 * height);
  const [x, y] = midpoint([from, to]);
  const [outX, outY] = [(to[1] - from[1]) / (2 * half), (from[0] - to[0]) / (2 * half)];
  for (let turn = 0; turn < 16; turn++) {
    const [alongX, alongY] = [Math.cos((turn * Math.PI) / 8), Math.sin((turn * Math.PI) / 8)];
    if ((alongX * outX + alongY * outY) * radius >= radius - height)
      extremes.push([
        x + outX * (height - radius) + alongX * radius,
        y + outY * (height - radius) + alongY * radius,
      ]);
  }
  const arc = `M${from.join()}A${radius},${radius} 0 0 1 ${to.join()}`;
  return {
    block,
    path: `${arc}Z`,
    centre: [x + outX * height * 0.47, y + outY * height * 0.47],
    room: height / 2,
  };
}

function apart([x, y]: Point, [otherX, otherY]: Point): number {
  return Math.hypot(x - otherX, y - otherY);
}

function boxAround(points: readonly Point[]): number[] {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs) - 8, Math.min(...ys) - 8];
  return [left, top, Math.max(...xs) + 8 - left, Math.max(...ys) + 8 - top];
}
