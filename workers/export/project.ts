/** Projects a drawing as the camera sees it, and shades its faces as the screen does. */
import { between, centroid, dot, pointAt, withLength, type Point } from "../../engine/maths/point.ts";
import type { Lighting, PlainDrawing, SolidPicture } from "../shared/solid-picture.ts";
import {
  hexOf,
  instancesIn,
  linesIn,
  polygonsIn,
  withoutOverruns,
  type Axis,
  type Channels,
  type ColouredPolygon,
} from "./batches.ts";
import { clipped, HAIR, isSliver, signedArea, span, within, type Height, type Polygon } from "./convex.ts";
import { areaVector, haveSameInk, patchOf, strokeOf, type Ink, type Piece, type Stroke } from "./pieces.ts";

/** The graphics card draws a line one pixel wide, which is less than one of the page's on most screens. */
const LINE_RADIUS = 0.4;
/** Light of strength s multiplies an sRGB colour by very nearly s to this power. */
const GAMMA = 1 / 2.25;

/** One coordinate of the image of a point under a 4 by 4 matrix. */
function row(matrix: readonly number[], at: number, point: Point): number {
  return matrix[at] * point[0] + matrix[at + 4] * point[1] + matrix[at + 8] * point[2] + matrix[at + 12];
}

class Camera {
  readonly #picture: SolidPicture;
  readonly #frame: readonly Height[];
  /** The factor that makes nearness a length in pixels too, about the middle of the body. */
  readonly #depthScale: number;

  constructor(picture: SolidPicture) {
    const { projection, size, body } = picture;
    this.#picture = picture;
    this.#frame = [([x]) => x, ([, y]) => y, ([x]) => size.width - x, ([, y]) => size.height - y];
    const seen = [body.solid, body.glass, body.lines]
      .flatMap(({ numbers }) => Array.from({ length: numbers.length / 3 }, (_, at) => pointAt(numbers, at)))
      .map((point) => this.inView(point))
      .filter(this.#pastNearPlane);
    const middle: Point = seen.length > 0 ? centroid(seen) : [0, 0, Math.min(-1, picture.toView[14])];
    const slope = projection[10] * projection[15] - projection[11] * projection[14];
    this.#depthScale = (projection[5] * size.height * row(projection, 3, middle)) / (2 * slope);
  }

  #beyondNearPlane = (point: Point): number =>
    row(this.#picture.projection, 2, point) + row(this.#picture.projection, 3, point);

  #pastNearPlane = (point: Point): boolean => this.#beyondNearPlane(point) > 0;

  inView(point: Point): Point {
    const { toView } = this.#picture;
    return [row(toView, 0, point), row(toView, 1, point), row(toView, 2, point)];
  }

  /** The part of a polygon of the camera's space that is on the screen, or off it by at most `margin`. */
  onScreen(polygon: Polygon, margin = 0): Polygon {
    const { projection, size } = this.#picture;
    const projected = clipped(polygon, this.#beyondNearPlane).map((point): Point => {
      const [x, y, z, w] = [0, 1, 2, 3].map((at) => row(projection, at, point));
      return [((1 + x / w) * size.width) / 2, ((1 - y / w) * size.height) / 2, (z / w) * this.#depthScale];
    });
    return within(projected, this.#frame, margin);
  }

  /** The pixels that a length of the drawing covers, in the middle of a segment of the camera's space. */
  pixels(length: number, segment: Polygon): number {
    const { projection, size, toView } = this.#picture;
    const scale = Math.hypot(toView[0], toView[1], toView[2]);
    const middle = centroid(clipped(segment, this.#beyondNearPlane));
    return (length * scale * projection[5] * size.height) / (2 * row(projection, 3, middle));
  }
}

/**
 * The pieces that may cover each other, and the veil that is painted over them all. An overlay is in both: its faint
 * copy in the veil shows everywhere, and its other copy makes up the rest of its opacity where it is in front.
 */
export function projectPicture(picture: SolidPicture): { pieces: Piece[]; veil: Piece[] } {
  const camera = new Camera(picture);
  const overlays = picture.overlays.flatMap((overlay) => project(overlay, camera, null));
  const faint = (opacity: number): number => picture.behindOpacity * opacity;
  const rest = (opacity: number): number => 1 - (1 - opacity) / (1 - faint(opacity));
  const withOpacity = (change: (opacity: number) => number): Piece[] =>
    overlays.map((piece) => ({ ...piece, ink: { ...piece.ink, opacity: change(piece.ink.opacity) } }));
  return {
    pieces: numbered([...project(picture.body, camera, picture.lighting), ...withOpacity(rest)]),
    veil: withOpacity(faint),
  };
}

function project(drawing: PlainDrawing, camera: Camera, lighting: Lighting | null): Piece[] {
  const { solid, glass, lines, rods, cones, balls } = drawing;
  return [
    ...polygonsIn(solid).flatMap((polygon) => projectPolygon(polygon, camera, lighting)),
    ...polygonsIn(glass).flatMap((polygon) => projectPolygon(polygon, camera, null)),
    ...[...linesIn(lines), ...withoutOverruns(instancesIn(rods))].flatMap((axis) =>
      projectAxis(axis, "line", camera),
    ),
    ...instancesIn(cones).flatMap((axis) => projectAxis(axis, "arrow", camera)),
    ...instancesIn(balls).flatMap((axis) => projectAxis(axis, "dot", camera)),
  ];
}

function unlit(channels: Channels): Ink {
  return { colour: hexOf(channels), shade: 100, opacity: channels[3] };
}

/** The colour is that in full light, so that all the faces of one colour are shades of it. */
function lit(channels: Channels, normal: Point, { ambient, direct, towards }: Lighting): Ink {
  const strength = ambient + direct * Math.max(0, dot(normal, withLength(towards, 1)));
  const shade = Math.round(100 * (strength / (ambient + direct)) ** GAMMA);
  return { colour: hexOf(channels, ambient + direct), shade, opacity: 1 };
}

function projectPolygon(
  { points, channels }: ColouredPolygon,
  camera: Camera,
  lighting: Lighting | null,
): Piece[] {
  const inView = points.map((point) => camera.inView(point));
  const polygon = camera.onScreen(inView);
  if (isSliver(polygon) || channels[3] === 0) return [];
  // The side that faces the eye is lit. With y downwards, a polygon that faces it has a negative area.
  const normal = withLength(areaVector(inView), -Math.sign(signedArea(polygon)));
  const ink = lighting ? lit(channels, normal, lighting) : unlit(channels);
  return [patchOf(polygon, { ink, rank: 0, strand: 0 })];
}

function projectAxis({ from, to, radius, channels }: Axis, kind: Stroke["kind"], camera: Camera): Piece[] {
  const inView = (kind === "dot" ? [between(from, to, 0.5)] : [from, to]).map((point) =>
    camera.inView(point),
  );
  const pixels = radius === 0 ? LINE_RADIUS : camera.pixels(radius, inView);
  const points = camera.onScreen(inView, kind === "arrow" ? 4 * pixels : pixels);
  if (points.length < inView.length || !(pixels > HAIR)) return [];
  return [strokeOf(points, { kind, ink: unlit(channels), rank: 0, strand: 0, radius: pixels })];
}

/** Gives the pieces their ranks and their strands. */
function numbered(pieces: readonly Piece[]): Piece[] {
  let strand = 0;
  return pieces.map((piece, rank) => {
    if (rank > 0 && !areOfOneStrand(pieces[rank - 1], piece)) strand++;
    return { ...piece, rank, strand };
  });
}

function areOfOneStrand(last: Piece, next: Piece): boolean {
  if (last.kind !== next.kind || !haveSameInk(last.ink, next.ink)) return false;
  const isAt = (point: Point, other: Point): boolean =>
    span(point, other) < HAIR && Math.abs(point[2] - other[2]) < HAIR;
  if (last.kind === "line") return isAt(last.points[1], next.points[0]);
  const shared = last.points.filter((point) => next.points.some((other) => isAt(point, other)));
  return last.kind === "patch" && last.ink.opacity < 1 && shared.length === 2;
}
