/** The pieces of a picture once it is projected. Their points are as in `convex.ts`, and planes are still planes. */
import { add, cross, dot, withLength, type Point } from "../../engine/maths/point.ts";
import { boxOf, sidesOf, signedArea, type Box, type Height, type Polygon } from "./convex.ts";

export interface Ink {
  /** This is `#rrggbb`. */
  readonly colour: string;
  /** The percentage of the colour that is left when it is mixed with black. */
  readonly shade: number;
  readonly opacity: number;
}

interface Common {
  readonly ink: Ink;
  /** Of two pieces in one place, that with the higher rank is seen. */
  readonly rank: number;
  /** The pieces of one wire or ribbon have the same strand, and are kept together where they can be. */
  readonly strand: number;
  readonly points: Polygon;
  readonly box: Box;
}

export interface Patch extends Common {
  readonly kind: "patch";
  readonly sides: readonly Height[];
  /** The unit normal on the side of the eye, and the distance from the patch's plane in that direction. */
  readonly normal: Point;
  readonly height: Height;
}

/** A line or an arrowhead has the two ends of its axis as its points, and a dot has its centre. */
export interface Stroke extends Common {
  readonly kind: "line" | "arrow" | "dot";
  readonly radius: number;
}

export type Piece = Patch | Stroke;

/** A vector square to a flat polygon, whose length is twice its area. */
export function areaVector(polygon: Polygon): Point {
  let sum: Point = [0, 0, 0];
  for (let at = 2; at < polygon.length; at++)
    sum = add(sum, cross(add(polygon[at - 1], polygon[0], -1), add(polygon[at], polygon[0], -1)));
  return sum;
}

export function patchOf(
  polygon: Polygon,
  { ink, rank, strand }: Pick<Common, "ink" | "rank" | "strand">,
): Patch {
  const points = signedArea(polygon) > 0 ? polygon : polygon.toReversed();
  const normal = withLength(areaVector(points), 1);
  const [[x, y, z], offset] = [normal, dot(normal, points[0])];
  const height: Height = (point) => x * point[0] + y * point[1] + z * point[2] - offset;
  return {
    kind: "patch",
    ink,
    rank,
    strand,
    points,
    box: boxOf(points),
    sides: sidesOf(points),
    normal,
    height,
  };
}

export function strokeOf(
  points: Polygon,
  { kind, ink, rank, strand, radius }: Omit<Stroke, "points" | "box">,
): Stroke {
  return { kind, ink, rank, strand, radius, points, box: boxOf(points, radius) };
}

export function isOpaquePatch(piece: Piece): piece is Patch {
  return piece.kind === "patch" && piece.ink.opacity === 1;
}

export function haveSameInk(first: Ink, second: Ink): boolean {
  return first.colour === second.colour && first.shade === second.shade && first.opacity === second.opacity;
}

export function nearness({ points }: Piece): number {
  return points.reduce((sum, point) => sum + point[2], 0) / points.length;
}
