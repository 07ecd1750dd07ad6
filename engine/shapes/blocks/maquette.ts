/** A part of the picture of blocks while it is being put together. Its unit is the width of a wall, and y is upright. */
import { vertexOf, tetrahedronOf, type Frame } from "../../manifold/blocks/frame.ts";
import { add, between, scaled, type Point } from "../../maths/point.ts";

/** What a mark stands for. The page gives each kind its colour and weight. */
export type MarkKind =
  // These are flat convex polygons.
  | "cell"
  | "wall"
  | "mirror"
  | "band"
  | "torus"
  // These are paths.
  | "outline"
  | "mirror edge"
  | "glint"
  | "fibre"
  | "core"
  | "winding fibre"
  | "rim"
  | "paired side"
  | "paired top"
  | "open side"
  | "open top"
  | "hinge"
  | "fold"
  | "pairing"
  | "link"
  | "torus edge"
  | "torus curve"
  | "parallel curve"
  // These are single points, at which something is written.
  | "fibre label"
  | "side label"
  | "reversing side label"
  | "open label"
  | "torus label";

/** Something that is drawn beside the tetrahedra. */
export interface Mark {
  readonly kind: MarkKind;
  readonly points: readonly Point[];
  /** The mark moves with this group. */
  readonly group: number;
  /** Which pair, open side, hinge or joining torus this is. For a fibre, it is the piece that the fibre belongs to. */
  readonly number?: number;
  /** The annulus of the group's block that the mark belongs to. */
  readonly annulus?: number;
  /** The tetrahedron that the mark belongs to, and is taken away with. */
  readonly tetrahedron?: number;
}

export const UP: Point = [0, 1, 0];
/** Points this close are one. */
export const CLOSE = 1e-9;
/** How far a block is pulled from the one before it. */
export const PULL = 0.55;

/** The point at a height over a point of the floor. */
export function over([x, , z]: Point, height: number): Point {
  return [x, height, z];
}

/** Turns a point about the y axis, anticlockwise as it is seen from above. */
export function turnedAbout([x, y, z]: Point, angle: number): Point {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return [cosine * x + sine * z, y, cosine * z - sine * x];
}

interface Bounds {
  readonly low: Point;
  readonly high: Point;
}

export class Maquette {
  /** The corners of each tetrahedron that has been placed, and its group. */
  readonly corners = new Map<number, Point[]>();
  readonly groupOf = new Map<number, number>();
  /** How far each group moves when the groups are pulled apart. */
  readonly spread = new Map<number, Point>();
  marks: Mark[] = [];

  /** Places a frame's tetrahedron, with a point for each role. */
  place(frame: Frame, points: readonly Point[], group: number): void {
    const corners: Point[] = [];
    points.forEach((point, role) => (corners[vertexOf(frame, role)] = point));
    this.corners.set(tetrahedronOf(frame), corners);
    this.groupOf.set(tetrahedronOf(frame), group);
  }

  /** Where the roles of a placed tetrahedron are. */
  pointsOf(frame: Frame): Point[] {
    const corners = this.corners.get(tetrahedronOf(frame))!;
    return [0, 1, 2, 3].map((role) => corners[vertexOf(frame, role)]);
  }

  triangleOf(frame: Frame): Point[] {
    return this.pointsOf(frame).slice(0, 3);
  }

  mark(
    kind: MarkKind,
    group: number,
    points: readonly Point[],
    more?: Pick<Mark, "number" | "annulus" | "tetrahedron">,
  ): void {
    this.marks.push({ kind, group, points, ...more });
  }

  /** Applies a linear map, which acts on the spread too. */
  transform(map: (point: Point) => Point): this {
    for (const [group, shift] of this.spread) this.spread.set(group, map(shift));
    return this.#move(map);
  }

  turn(angle: number): this {
    return this.transform((point) => turnedAbout(point, angle));
  }

  /** Moves by one vector now, and by another as the groups are pulled apart. */
  shift(now: Point, apart: Point = [0, 0, 0]): this {
    for (const group of this.#groups()) this.spread.set(group, add(this.spreadOf(group), apart));
    return this.#move((point) => add(point, now));
  }

  include(other: Maquette): this {
    for (const [tetrahedron, corners] of other.corners) this.corners.set(tetrahedron, corners);
    for (const [tetrahedron, group] of other.groupOf) this.groupOf.set(tetrahedron, group);
    for (const [group, shift] of other.spread) this.spread.set(group, shift);
    this.marks = this.marks.concat(other.marks);
    return this;
  }

  spreadOf(group: number): Point {
    return this.spread.get(group) ?? [0, 0, 0];
  }

  /** The box round everything, once the groups have moved by a share of their spread. */
  bounds(share = 0): Bounds {
    const [low, high]: Point[] = [Infinity, -Infinity].map((far) => [far, far, far]);
    const widen = (points: readonly Point[], group: number): void => {
      for (const point of points)
        add(point, this.spreadOf(group), share).forEach((value, axis) => {
          [low[axis], high[axis]] = [Math.min(low[axis], value), Math.max(high[axis], value)];
        });
    };
    for (const [tetrahedron, corners] of this.corners) widen(corners, this.groupOf.get(tetrahedron)!);
    for (const { points, group } of this.marks) widen(points, group);
    return { low, high };
  }

  #groups(): Set<number> {
    return new Set([...this.groupOf.values(), ...this.marks.map((mark) => mark.group)]);
  }

  #move(map: (point: Point) => Point): this {
    for (const [tetrahedron, corners] of this.corners) this.corners.set(tetrahedron, corners.map(map));
    this.marks = this.marks.map((mark) => ({ ...mark, points: mark.points.map(map) }));
    return this;
  }
}

/** The room that is added between neighbours in a line as their groups are pulled apart. */
const ADDED_GAP = 0.5;

/**
 * Puts maquettes in a line along an axis, with a gap between their boxes. The gap is there at both ends of the slider,
 * and so all the way between.
 */
export function inLine(maquettes: readonly Maquette[], direction: Point, gap: number): Maquette {
  const axis = direction.findIndex((value) => value !== 0);
  const line = new Maquette();
  const reached = [0, 0];
  for (const maquette of maquettes) {
    const [now, apart] = [0, 1].map((share) => {
      const { low, high } = maquette.bounds(share);
      const shift = reached[share] - (direction[axis] > 0 ? low[axis] : -high[axis]);
      reached[share] += high[axis] - low[axis] + gap + share * ADDED_GAP;
      return shift;
    });
    line.include(maquette.shift(scaled(direction, now), scaled(direction, apart - now)));
  }
  return line;
}

/** The points of a circle's sides. */
const CIRCLE_POINTS = 32;

/** A level circle, as a path that ends where it starts. */
export function circleAround([x, y, z]: Point, radius: number): Point[] {
  return Array.from({ length: CIRCLE_POINTS + 1 }, (_, at) => {
    const angle = (2 * Math.PI * at) / CIRCLE_POINTS;
    return [x + radius * Math.sin(angle), y, z + radius * Math.cos(angle)];
  });
}

/** A smooth path with the same ends, made by cutting corners again and again. */
export function rounded(path: readonly Point[], times = 3): readonly Point[] {
  if (times === 0) return path;
  const cut = path.slice(1).flatMap((to, at) => [between(path[at], to, 0.25), between(path[at], to, 0.75)]);
  return rounded([path[0], ...cut.slice(1, -1), path[path.length - 1]], times - 1);
}
