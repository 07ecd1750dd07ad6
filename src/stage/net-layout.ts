/** Where the lines, arrowheads and words of a net go. Points are in the picture's units, with y downwards. */
import {
  add,
  between,
  centroid,
  cross,
  distance,
  pointAt,
  withLength,
  type Point,
} from "../../engine/maths/point.ts";
import type { Side } from "../../engine/shapes/polygon/sides.ts";
import type { SurfaceNet } from "../../workers/layout/net.ts";
import { markOf } from "./colours.ts";

/** The picture's units in one unit of a shape. They are pixels when the scale is 1. */
const UNIT = 40;
/** The width and height that an arrowhead keeps clear, and the further gap to the letter beside it. */
const [MARK_PIXELS, LETTER_GAP_PIXELS] = [8, 2];
/** The shortest side that has an arrowhead and a letter, in pixels. */
export const LEAST_MARKED_PIXELS = 17;

export const inPicture = ([x, y]: Point): Point => [UNIT * x, -UNIT * y, 0];

export const spellPoints = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ");

export function trianglesOfNet({ shape }: SurfaceNet): Point[][] {
  return Array.from({ length: shape.stuck.length / 3 }, (_, triangle) =>
    [0, 1, 2].map((corner) => inPicture(pointAt(shape.corners, 3 * triangle + corner))),
  );
}

/** A side of a polygon, with its middle and the unit vectors there that point along it and out of the polygon. */
export interface SideLine {
  readonly points: readonly Point[];
  readonly length: number;
  readonly middle: Point;
  readonly along: Point;
  readonly outwards: Point;
}

/** `cornerAt` gives the place of each corner, and an edge's port has the number of the corner across from it. */
export function sideLine({ ports, corners }: Side, cornerAt: (corner: number) => Point): SideLine {
  const points = corners.map(cornerAt);
  const [before, after] = [Math.floor((ports.length - 1) / 2), Math.ceil((ports.length + 1) / 2)];
  const middle = ports.length % 2 === 0 ? points[before + 1] : between(points[before], points[after], 0.5);
  const along = withLength(add(points[after], points[before], -1), 1);
  const inside = add(cornerAt(ports[before]), points[before], -1);
  const hand = Math.sign(cross(add(points[before + 1], points[before], -1), inside)[2]);
  const length = ports.reduce((sum, _, at) => sum + distance(points[at], points[at + 1]), 0);
  return { points, length, middle, along, outwards: [hand * along[1], -hand * along[0], 0] };
}

export interface NetLabel {
  readonly kind: "letter" | "edge" | "triangle";
  readonly text: string;
  /** The places where it may stand, the best first. */
  readonly places: readonly Point[];
  /** The pair whose letter this is. */
  readonly pair?: number;
}

/** For each kind of label, the width of a character and the height, in pixels. */
const ROOM = { letter: [10, 13], edge: [7, 11], triangle: [5.4, 11] };

function sizeOf(kind: NetLabel["kind"], text: string): [width: number, height: number] {
  return [ROOM[kind][0] * text.length + 2, ROOM[kind][1]];
}

export function letterLabel(line: SideLine, pair: number, scale: number): NetLabel {
  const text = markOf(pair);
  // It stands just clear of the side's arrowhead, whichever way the side runs.
  const clearances = sizeOf("letter", text).map(
    (size, axis) => (size + MARK_PIXELS) / 2 / Math.abs(line.outwards[axis]),
  );
  const pixels = Math.min(...clearances) + LETTER_GAP_PIXELS;
  return { kind: "letter", text, pair, places: [add(line.middle, line.outwards, pixels / scale)] };
}

/** A triangle has its label only if that fits inside, at its centroid or at its incentre. */
export function triangleLabel(corners: readonly Point[], text: string, scale: number): NetLabel {
  const edges = corners.map((_, corner) => add(corners[(corner + 2) % 3], corners[(corner + 1) % 3], -1));
  const lengths = edges.map((edge) => Math.hypot(...edge));
  const perimeter = lengths[0] + lengths[1] + lengths[2];
  const incentre = corners.reduce(
    (sum: Point, corner, at) => add(sum, corner, lengths[at] / perimeter),
    [0, 0, 0],
  );
  // The corners of a word's box hold no ink, so the word counts as an ellipse.
  const [across, up] = [(ROOM.triangle[0] * text.length) / 2 / scale, ROOM.triangle[1] / 2 / scale];
  const fits = (place: Point): boolean =>
    edges.every(
      (edge, at) =>
        Math.abs(cross(edge, add(place, corners[(at + 1) % 3], -1))[2]) >=
        Math.hypot(across * edge[1], up * edge[0]),
    );
  return { kind: "triangle", text, places: [centroid(corners), incentre].filter(fits) };
}

/** No box is higher than this many pixels, so it can meet only those in its own row and the two beside it. */
const ROW_PIXELS = 16;

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Gives each label in turn its first place that is clear of the `marks` and of those before it, or else drops it. */
export function placedLabels(
  labels: readonly NetLabel[],
  marks: readonly Point[],
  scale: number,
): (NetLabel & { readonly at: Point })[] {
  const rows = new Map<number, Box[]>();
  const rowOf = ({ y }: Box): number => Math.floor(y / ROW_PIXELS);
  const take = (box: Box): unknown => rows.get(rowOf(box))?.push(box) ?? rows.set(rowOf(box), [box]);
  const isClear = (box: Box): boolean =>
    [-1, 0, 1].every((step) => !rows.get(rowOf(box) + step)?.some((other) => overlap(box, other)));
  const boxAt = ([x, y]: Point, width: number, height: number): Box => ({
    x: scale * x,
    y: scale * y,
    width,
    height,
  });
  for (const mark of marks) take(boxAt(mark, MARK_PIXELS, MARK_PIXELS));
  return labels.flatMap((label) => {
    const boxes = label.places.map((place) => boxAt(place, ...sizeOf(label.kind, label.text)));
    const chosen = boxes.findIndex(isClear);
    if (chosen < 0) return [];
    take(boxes[chosen]);
    return [{ ...label, at: label.places[chosen] }];
  });
}

function overlap(first: Box, second: Box): boolean {
  return (
    2 * Math.abs(first.x - second.x) < first.width + second.width &&
    2 * Math.abs(first.y - second.y) < first.height + second.height
  );
}
