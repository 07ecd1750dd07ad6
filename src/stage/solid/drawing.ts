import { Color } from "three";
import { add, between, cross, distance, withLength, type Point } from "../../../engine/maths/point.ts";
import { alongCurve } from "../../../workers/shared/geometry.ts";
import type { Cell, Target } from "../../../workers/shared/target.ts";
import { clippedPolygon, clippedSegment, type Plane } from "./clipping.ts";

/** What a shape stands for: a face of a simplex, or the target of a piece of scenery. */
export type Pickable = Cell | Target;

/** A list that grows, in the form that the graphics card takes. */
class Floats {
  #values: Float32Array;
  #length = 0;

  constructor(room: number) {
    this.#values = new Float32Array(256 + room);
  }

  get values(): Float32Array {
    return this.#values.subarray(0, this.#length);
  }

  /** Adds three numbers, or four. */
  push(first: number, second: number, third: number, fourth?: number): void {
    const at = this.#length;
    if (at + 4 > this.#values.length) this.#grow();
    const values = this.#values;
    values[at] = first;
    values[at + 1] = second;
    values[at + 2] = third;
    values[at + 3] = fourth ?? 0;
    this.#length = at + (fourth === undefined ? 3 : 4);
  }

  #grow(): void {
    const before = this.#values;
    (this.#values = new Float32Array(4 * before.length)).set(before);
  }
}

/** Shapes of one kind, in flat lists for one draw call. `cells` says what each stands for, if it can be picked. */
export interface Batch {
  readonly numbers: Floats;
  readonly colours: Floats;
  readonly cells: (Pickable | undefined)[];
}

const batch = (points = 0): Batch => ({
  numbers: new Floats(3 * points),
  colours: new Floats(4 * points),
  cells: [],
});

const parsed = new Map<string, Color>();

function channels(colour: string): Color {
  return parsed.get(colour) ?? parsed.set(colour, new Color(colour)).get(colour)!;
}

/** A picture as plain numbers, which can be built and tested without a graphics card. */
export class Drawing {
  /** A triangle is three points, with red, green, blue and opacity for each point. */
  readonly solid: Batch;
  readonly glass = batch();
  /** A line is two points, with colours as for a triangle. */
  readonly lines: Batch;
  /** A rod, a cone or a ball is a matrix, with red, green and blue. */
  readonly rods = batch();
  readonly cones = batch();
  readonly balls = batch();

  /** While there is a plane, whatever is drawn is cut off at it. */
  plane: Plane | null = null;

  /** Room is made at once for as many solid triangles and lines as are expected. */
  constructor(triangles = 0, lines = 0) {
    this.solid = batch(3 * triangles);
    this.lines = batch(2 * lines);
  }

  /** Draws a polygon as a fan, so it must be convex. */
  polygon(outline: readonly Point[], colour: string, opacity: number, cell?: Pickable): void {
    const points = this.plane ? clippedPolygon(this.plane, outline) : outline;
    const target = opacity < 1 ? this.glass : this.solid;
    const shade = channels(colour);
    for (let at = 2; at < points.length; at++) {
      addPoint(target, points[0], shade, opacity);
      addPoint(target, points[at - 1], shade, opacity);
      addPoint(target, points[at], shade, opacity);
      target.cells.push(cell);
    }
  }

  /** Draws a strip between two paths that have the same number of points. */
  band(
    near: readonly Point[],
    far: readonly Point[],
    colour: string,
    opacity: number,
    cell?: Pickable,
  ): void {
    for (let at = 1; at < near.length; at++)
      this.polygon([near[at - 1], near[at], far[at], far[at - 1]], colour, opacity, cell);
  }

  line(from: Point, to: Point, colour: string): void {
    const ends = this.#kept(from, to);
    if (!ends) return;
    for (const end of ends) addPoint(this.lines, end, channels(colour), 1);
    this.lines.cells.push(undefined);
  }

  rod(from: Point, to: Point, radius: number, colour: string, cell?: Pickable): void {
    const ends = this.#kept(from, to);
    if (ends) addInstance(this.rods, ...ends, radius, colour, cell);
  }

  /** Draws a row of arrowheads about the middle of a segment. */
  arrows(from: Point, to: Point, count: number, size: number, colour: string, cell?: Pickable): void {
    const step = (2.9 * size) / distance(from, to);
    for (let arrow = 0; arrow < count; arrow++) {
      const start = 0.5 + (arrow - count / 2) * step;
      const [base, tip] = [between(from, to, start), between(from, to, start + 0.88 * step)];
      this.cone(base, tip, size, colour, cell);
    }
  }

  cone(base: Point, tip: Point, radius: number, colour: string, cell?: Pickable): void {
    if (this.#kept(base, base)) addInstance(this.cones, base, tip, radius, colour, cell);
  }

  ball([x, y, z]: Point, radius: number, colour: string, cell?: Pickable): void {
    if (!this.#kept([x, y, z], [x, y, z])) return;
    addInstance(this.balls, [x, y - radius / 2, z], [x, y + radius / 2, z], radius, colour, cell);
  }

  /** Draws a tube along a path. Its pieces overlap a little, to close the gaps at bends. */
  thread(path: readonly Point[], radius: number, colour: string, cell?: Pickable): void {
    for (let at = 1; at < path.length; at++) {
      const overlap = Math.min(0.08, radius / (distance(path[at - 1], path[at]) || 1));
      this.rod(path[at - 1], between(path[at - 1], path[at], 1 + overlap), radius, colour, cell);
    }
  }

  #kept(from: Point, to: Point): [Point, Point] | null {
    return this.plane ? clippedSegment(this.plane, from, to) : [from, to];
  }
}

function addPoint({ numbers, colours }: Batch, point: Point, { r, g, b }: Color, opacity: number): void {
  numbers.push(point[0], point[1], point[2]);
  colours.push(r, g, b, opacity);
}

/** The matrix takes a shape of radius one, with its axis of length one along y, onto the segment. */
function addInstance(
  { numbers, colours, cells }: Batch,
  from: Point,
  to: Point,
  radius: number,
  colour: string,
  cell: Pickable | undefined,
): void {
  const axis = add(to, from, -1);
  const side = withLength(cross(axis, [0.36, 0.48, 0.8]), radius);
  const { r, g, b } = channels(colour);
  for (const column of [side, axis, withLength(cross(side, axis), radius)]) numbers.push(...column, 0);
  numbers.push(...between(from, to, 0.5), 1);
  colours.push(r, g, b);
  cells.push(cell);
}

/** The number of straight pieces in a curve, which is enough for a ribbon to look smooth. */
const CURVE_STEPS = 16;

/** A cubic Bézier curve that leaves and arrives against the given directions. */
export function curve(from: Point, leaving: Point, to: Point, arriving: Point): Point[] {
  return bezier([from, add(from, leaving), add(to, arriving), to]);
}

export function bezier(controls: readonly Point[]): Point[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => alongCurve(controls, step / CURVE_STEPS));
}
