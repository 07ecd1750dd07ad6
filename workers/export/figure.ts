/** The 3-D view as flat shapes that are painted one over another, which is what SVG and TikZ hold. */
import { LimitError, PreconditionError } from "../../engine/errors.ts";
import { add, between, withLength, type Point } from "../../engine/maths/point.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Spot } from "../shared/geometry.ts";
import type { Lettering, SolidPicture } from "../shared/solid-picture.ts";
import {
  boxOf,
  HAIR,
  insideOf,
  isSliver,
  shareAlong,
  span,
  within,
  type Box,
  type Polygon,
} from "./convex.ts";
import { withoutHidden } from "./hidden.ts";
import { paintOrder } from "./paint-order.ts";
import { haveSameInk, type Ink, type Patch, type Piece, type Stroke } from "./pieces.ts";
import { projectPicture } from "./project.ts";

/** The most triangles, lines, rods, cones and balls in a picture, seen or not. */
export const MOST_PRIMITIVES = 300_000;
/** The width of the outline, in its own colour, that keeps what is behind an opaque face from showing at its sides. */
export const SEAM_WIDTH = 0.5;
/** The most patches or segments in one path, so that its line in a file stays short. */
const MOST_JOINED = 64;
/** The segments of a wire are one path while perspective changes their width by less than this share. */
const WIDTH_SLACK = 0.08;

export interface FlatShape {
  /** A face or an arrowhead is its outline, a line is its path, and a dot is its centre. */
  readonly kind: "face" | "line" | "arrow" | "dot";
  readonly points: readonly Spot[];
  readonly ink: Ink;
  /** Half the width of a line, or the radius of a dot. */
  readonly radius: number;
}

/** Lengths are pixels from the top left of the figure, which is cropped to what it holds. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly FlatShape[];
  readonly labels: readonly Lettering[];
}

export function figureOf(picture: SolidPicture, progress: ProgressTracker): Figure {
  checkSize(picture);
  progress.stage("Leaving out what is hidden", 0.3);
  const { pieces, veil } = projectPicture(picture);
  const ordered = paintOrder(withoutHidden(pieces, progress), progress);
  // A cut may have left a half that is hidden.
  progress.stage("Writing the picture");
  const shapes = joined([...withoutHidden(ordered, progress), ...veil]);
  const { width, height } = picture.size;
  const labels = picture.labels.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
  if (shapes.length === 0) throw new PreconditionError("Nothing of the picture is in view.");
  return cropped(shapes, labels, picture.size);
}

function checkSize({ body: { solid, glass, lines, rods, cones, balls } }: SolidPicture): void {
  const count =
    (solid.numbers.length + glass.numbers.length) / 9 +
    lines.numbers.length / 6 +
    (rods.numbers.length + cones.numbers.length + balls.numbers.length) / 16;
  if (count > MOST_PRIMITIVES)
    throw new LimitError(
      `This picture has ${count.toLocaleString("en")} triangles and lines, and at most ${MOST_PRIMITIVES.toLocaleString("en")} are drawn as vectors. Show less of it, or export it as PNG.`,
    );
}

/** Pieces that follow each other and fit together, with the outline or path that they make. */
interface Run {
  readonly pieces: Piece[];
  points: Polygon;
}

/** Makes one shape of each run, so that a ribbon has no seams and a wire is one path. */
function joined(pieces: readonly Piece[]): FlatShape[] {
  const runs: Run[] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    const points = run && extended(run, piece);
    if (points) {
      run.pieces.push(piece);
      run.points = points;
    } else runs.push({ pieces: [piece], points: piece.points });
  }
  return runs.map(({ pieces: [first], points }) => {
    const { ink } = first;
    if (first.kind === "patch") return { kind: "face", points: spotsOf(points), ink, radius: 0 };
    if (first.kind === "arrow") return arrowhead(first);
    return { kind: first.kind, points: spotsOf(points), ink, radius: first.radius };
  });
}

function spotsOf(points: Polygon): Spot[] {
  return points.map(([x, y]) => [x, y]);
}

function extended(run: Run, next: Piece): Polygon | null {
  const [first] = run.pieces;
  if (run.pieces.length >= MOST_JOINED || !haveSameInk(first.ink, next.ink)) return null;
  if (first.kind === "patch" && next.kind === "patch") return widened(run, next);
  if (first.kind !== "line" || next.kind !== "line") return null;
  const [before, end] = run.points.slice(-2);
  if (span(end, next.points[0]) > HAIR || Math.abs(next.radius / first.radius - 1) > WIDTH_SLACK) return null;
  return [
    ...(isOnTheWay(before, end, next.points[1]) ? run.points.slice(0, -1) : run.points),
    next.points[1],
  ];
}

function isOnTheWay(from: Point, point: Point, to: Point): boolean {
  const share = shareAlong(from, to, point);
  return share >= 0 && share <= 1 && Math.abs(insideOf(from, to)(point)) < HAIR / 10;
}

/** The outline of a run together with a patch that has a side in common with it, and nothing more. */
function widened({ pieces, points }: Run, patch: Patch): Polygon | null {
  if (patch.ink.opacity === 1 && patch.strand !== pieces[0].strand) return null;
  const corners = patch.points;
  for (let at = 0; at < points.length; at++) {
    const start = corners.findIndex((corner) => span(corner, points[at]) < HAIR);
    if (start < 0 || span(corners.at(start - 1)!, points[(at + 1) % points.length]) >= HAIR) continue;
    if (pieces.some((piece) => !isSliver(within(piece.points, patch.sides)))) return null;
    return points.toSpliced(at + 1, 0, ...[...corners.slice(start), ...corners.slice(0, start)].slice(1, -1));
  }
  return null;
}

/** A cone that points at the eye is seen as a dot. */
function arrowhead({ points: [base, tip], ink, radius }: Stroke): FlatShape {
  if (span(base, tip) < 0.7 * radius)
    return { kind: "dot", points: spotsOf([between(base, tip, 0.3)]), ink, radius: 0.8 * radius };
  const side = withLength([base[1] - tip[1], tip[0] - base[0], 0], radius);
  return { kind: "arrow", points: spotsOf([add(base, side), tip, add(base, side, -1)]), ink, radius: 0 };
}

/** Half the width and height of a label, with its badge. No font is at hand, so this takes its letters to be wide. */
export function halfSizeOf({ text, size, badge }: Lettering): Spot {
  const half = 0.33 * size * text.length;
  return badge ? [Math.max(0.77 * size, half + 0.3 * size), 0.77 * size] : [half + 2, 0.7 * size];
}

function cropped(
  shapes: readonly FlatShape[],
  labels: readonly Lettering[],
  size: SolidPicture["size"],
): Figure {
  const boxes = shapes.map(({ points, radius }): Box => {
    const box = boxOf(
      points.map(([x, y]) => [x, y, 0]),
      radius + 1,
    );
    return [
      Math.max(0, box[0]),
      Math.max(0, box[1]),
      Math.min(size.width, box[2]),
      Math.min(size.height, box[3]),
    ];
  });
  for (const label of labels) {
    const [across, down] = halfSizeOf(label);
    boxes.push([label.x - across, label.y - down, label.x + across, label.y + down]);
  }
  const whole = boxOf(
    boxes.flatMap((box): Point[] => [
      [box[0], box[1], 0],
      [box[2], box[3], 0],
    ]),
  );
  const [left, top] = whole.map(Math.floor);
  return {
    width: Math.ceil(whole[2]) - left,
    height: Math.ceil(whole[3]) - top,
    shapes: shapes.map((shape) => ({ ...shape, points: shape.points.map(([x, y]) => [x - left, y - top]) })),
    labels: labels.map((label) => ({ ...label, x: label.x - left, y: label.y - top })),
  };
}

/** A length with at most so many decimal places, and no trailing zeros. */
export function rounded(length: number, places = 2): string {
  return `${Number(length.toFixed(places))}`;
}
