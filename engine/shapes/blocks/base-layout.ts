/**
 * Lays the base of a saturated region out on the floor, the plane y = 0, as a disc. Along a spanning tree of the joins,
 * the blocks' cells are polygons that meet side to side, with all their corners on one circle, so none can overlap. A
 * block with one annulus is a cap on the rim. The sides that are left on the rim are glued in pairs, or open, and have
 * length one. Left and right are as they are seen from above.
 */
import type { Block } from "../../manifold/blocks/block.ts";
import { directionsOf, type Join, type Region, type Side } from "../../manifold/blocks/region.ts";
import {
  add,
  between,
  centroid,
  cross,
  distance,
  scaled,
  withLength,
  type Point,
} from "../../maths/point.ts";

export interface BaseCell {
  /** The outline is convex. */
  readonly outline: readonly Point[];
  readonly centre: Point;
  /** The room is about the radius of the largest label that fits in the cell. */
  readonly room: number;
  /** Each annulus stands between two of the layout's corners: the one at its left edge and the one at its right. */
  readonly walls: readonly (readonly [left: number, right: number])[];
  /** The join by which the spanning tree leads to the block. The tree's root has none. */
  readonly entrance: Join | null;
  /** Whether the block's annuli run anticlockwise, and whether its own fibres run downwards. */
  readonly isAnticlockwise: boolean;
  readonly isUpsideDown: boolean;
  /** The core of a solid torus or Möbius band stands here. */
  readonly core: Point | null;
  /** A reflector strip is cut open, so that its mirror is a side of its cell. It runs as the annuli do, from annulus 0. */
  readonly mirror: readonly [Point, Point] | null;
}

export interface BaseSide {
  readonly side: Side;
  /** A side runs from its annulus's left edge to its right, except that the arrows of a pair are glued together. */
  readonly ends: readonly [Point, Point];
  /** The unit vector that points out of the side's cell. */
  readonly outward: Point;
  readonly state: "inner" | "paired" | "open";
  /** This numbers the side's pair among the pairs, or the side among the open ones. */
  readonly number: number;
  /** Whether the fibres come back reversed across a pair. */
  readonly reversing: boolean;
}

export interface BaseLayout {
  readonly radius: number;
  readonly corners: readonly Point[];
  readonly cells: readonly BaseCell[];
  /** The blocks, each after the one from which it is reached. */
  readonly order: readonly number[];
  readonly sides: readonly BaseSide[];
}

/** The share of the rim that a layering's wedge takes, where a side takes one. */
const WEDGE_WIDTH = 0.36;
/** The points that draw the curve of a cap. */
const CAP_POINTS = 24;
/** The width that a cap keeps free at its tip, for the fibres that wind round its core. */
export const CORE_ROOM = 0.62;
/** The shares of the rim that a reflector strip takes: for one cut end, for its mirror, and for its other end. */
const MIRROR_RIM = [0.45, 1.3, 0.45];
/** How far the mirror of a strip with one annulus is from its wall. */
const MIRROR_DEPTH = 0.6;

/** An annulus as the walk round the rim meets it, with the corners at which the walk leaves it and comes back. */
interface Span {
  readonly side: Side;
  readonly from: number;
  readonly to: number;
  readonly join: Join | undefined;
  readonly inTree: boolean;
}

interface Visit {
  readonly corners: number[];
  readonly walls: [number, number][];
  /** The corners at the ends of a mirror. */
  readonly mirror: number[];
  readonly entrance: Join | null;
  readonly isAnticlockwise: boolean;
  readonly isUpsideDown: boolean;
}

class RimWalk {
  /** The distance of each corner along the rim. The last corner is the first again. */
  readonly distances = [0];
  readonly visits: Visit[] = [];
  readonly order: number[] = [];
  readonly spans: Span[] = [];
  readonly #region: Region;
  readonly #joinAt: (Join | undefined)[][];
  readonly #tree = new Set<Join>();

  constructor(region: Region) {
    this.#region = region;
    this.#joinAt = region.blocks.map(() => []);
    // Joins are listed as the region grew, so a tree of the earliest keeps its shape while it is being built.
    const reached = new Set([0]);
    for (const join of region.joins) {
      for (const { block, annulus } of [join.from, join.to]) this.#joinAt[block][annulus] = join;
      if (!reached.has(join.to.block)) this.#tree.add(join);
      reached.add(join.to.block);
    }
    // A reflector strip looks best on the rim, so the walk starts from a prism or cube if there is one.
    const root = Math.max(
      0,
      region.blocks.findIndex(({ kind }) => kind === "prism" || kind === "cube"),
    );
    const { baseFlipped, fibreFlipped } = directionsOf(region);
    this.#visit(root, null, !baseFlipped[root], fibreFlipped[root]);
  }

  get #corner(): number {
    return this.distances.length - 1;
  }

  #advance(length: number): number {
    return this.distances.push(this.distances[this.#corner] + length) - 1;
  }

  #visit(block: number, entrance: Join | null, isAnticlockwise: boolean, isUpsideDown: boolean): void {
    const { annuli, kind } = this.#region.blocks[block];
    const [count, first] = [annuli.length, entrance?.to.annulus ?? 0];
    const visit: Visit = {
      corners: [this.#corner],
      walls: [],
      mirror: [],
      entrance,
      isAnticlockwise,
      isUpsideDown,
    };
    const { corners, walls } = visit;
    const setWall = (annulus: number, from: number, to: number): void => {
      walls[annulus] = isAnticlockwise ? [from, to] : [to, from];
    };
    this.visits[block] = visit;
    this.order.push(block);
    const isCap = entrance !== null && count === 1;
    for (let step = 0; step < count; step++) {
      const [annulus, from] = [(first + (isAnticlockwise ? step : count - step)) % count, this.#corner];
      if (step > 0 || !entrance) {
        this.#cross({ block, annulus }, visit);
        setWall(annulus, from, this.#corner);
        corners.push(this.#corner);
      }
      // A strip is cut open between its last annulus and its first, which is where a twisted one turns over.
      if (kind === "reflector" && !isCap && annulus === (isAnticlockwise ? count - 1 : 0)) {
        const [start, end, last] = MIRROR_RIM.map((length) => this.#advance(length));
        corners.push(start, end, last);
        visit.mirror.push(...(isAnticlockwise ? [end, start] : [start, end]));
      }
    }
    if (isCap || kind === "layering") corners.push(this.#advance(isCap ? 1 : WEDGE_WIDTH));
    if (entrance) setWall(first, this.#corner, corners[0]);
    else corners.pop();
  }

  #cross(side: Side, { isAnticlockwise, isUpsideDown }: Visit): void {
    const [from, join] = [this.#corner, this.#joinAt[side.block][side.annulus]];
    const inTree = join !== undefined && this.#tree.has(join);
    if (inTree) {
      const onward = join.from.block === side.block ? join : { ...join, from: join.to, to: join.from };
      this.#visit(
        onward.to.block,
        onward,
        isAnticlockwise === join.backwards,
        isUpsideDown !== join.reflected,
      );
    } else this.#advance(1);
    this.spans.push({ side, from, to: this.#corner, join, inTree });
  }
}

export function layOutBase(region: Region): BaseLayout {
  const { distances, visits, order, spans } = new RimWalk(region);
  const count = distances.length - 1;
  const radius = 0.5 / Math.sin(Math.PI / distances[count]);
  // The walk's first annulus is at the front.
  const front = distances[Math.max(...visits[order[0]].walls[0])] / 2;
  const corners = distances.slice(0, count).map((along): Point => {
    const angle = (2 * Math.PI * (along - front)) / distances[count];
    return [radius * Math.sin(angle), 0, radius * Math.cos(angle)];
  });
  const cells = visits.map(({ corners: own, walls, mirror, ...visit }, block): BaseCell => {
    const points = own.map((corner) => corners[corner % count]);
    return {
      ...visit,
      ...(points.length > 2
        ? polygonShape(points)
        : capShape(region.blocks[block], points, visit.isAnticlockwise)),
      ...(mirror.length > 0 && { mirror: [corners[mirror[0]], corners[mirror[1]]] }),
      walls: walls.map(([left, right]) => [left % count, right % count]),
    };
  });
  const pairs = [...new Set(spans.filter((span) => span.join && !span.inTree).map((span) => span.join))];
  const sides = spans.map(({ side, from, to, join, inTree }): BaseSide => {
    const isAt = (other: Side): boolean => other.block === side.block && other.annulus === side.annulus;
    const ends: [Point, Point] = [corners[from], corners[to % count]];
    const outward = outwardFrom(...ends);
    if (cells[side.block].isAnticlockwise === (join?.backwards === true && isAt(join.to))) ends.reverse();
    if (!join)
      return { side, ends, outward, state: "open", number: region.open.findIndex(isAt), reversing: false };
    const isTurnedOver = cells[join.from.block].isUpsideDown !== cells[join.to.block].isUpsideDown;
    const reversing = isTurnedOver !== join.reflected;
    return {
      side,
      ends,
      outward,
      state: inTree ? "inner" : "paired",
      number: pairs.indexOf(join),
      reversing,
    };
  });
  return { radius, corners, cells, order, sides };
}

/** The unit vector out of a polygon across a side that runs anticlockwise. */
function outwardFrom(from: Point, to: Point): Point {
  return withLength(cross(add(to, from, -1), [0, 1, 0]), 1);
}

type CellShape = Pick<BaseCell, "outline" | "centre" | "room" | "core" | "mirror">;

function polygonShape(outline: readonly Point[]): CellShape {
  const after = (at: number): Point => outline[(at + 1) % outline.length];
  const lengths = outline.map((point, at) => distance(point, after(at)));
  const perimeter = lengths.reduce((sum, length) => sum + length);
  const doubledArea = outline.reduce((sum, point, at) => sum + cross(point, after(at))[1], 0);
  // For a triangle these weights give the centre of its inscribed circle.
  const weighted = (point: Point, at: number): Point =>
    scaled(point, (3 * lengths[(at + 1) % 3]) / perimeter);
  const centre = centroid(outline.length === 3 ? outline.map(weighted) : outline);
  return { outline, centre, room: Math.abs(doubledArea) / perimeter, core: null, mirror: null };
}

/** How far a stack of layers reaches from its wall. */
export function stackDepth(layers: number): number {
  return Math.min(1, 0.36 + 0.1 * layers);
}

/** A cap is half of a superellipse, whose blunt tip has room for the core. A reflector strip's is a rectangle. */
function capShape(
  { kind, tetrahedra }: Block,
  [from, to]: readonly Point[],
  isAnticlockwise: boolean,
): CellShape {
  const [middle, outward] = [between(from, to, 0.5), outwardFrom(from, to)];
  if (kind === "reflector") {
    const [start, end] = [from, to].map((corner) => add(corner, outward, MIRROR_DEPTH));
    return { ...polygonShape([from, start, end, to]), mirror: isAnticlockwise ? [end, start] : [start, end] };
  }
  const depth = stackDepth(tetrahedra.length) + CORE_ROOM;
  const blunted = (value: number): number => Math.sign(value) * Math.abs(value) ** 0.8;
  const curve = Array.from({ length: CAP_POINTS - 1 }, (_, at) => {
    const angle = (Math.PI * (at + 1)) / CAP_POINTS;
    return add(between(middle, from, blunted(Math.cos(angle))), outward, depth * blunted(Math.sin(angle)));
  });
  return {
    outline: [from, ...curve, to],
    centre: add(middle, outward, (depth - CORE_ROOM / 2) * 0.44),
    room: Math.min(0.42, depth * 0.3),
    core: add(middle, outward, depth - CORE_ROOM / 2),
    mirror: null,
  };
}
