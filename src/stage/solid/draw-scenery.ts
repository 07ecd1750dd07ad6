/** What a lens draws around a shape: floors, mirrors, fibres and the like. */
import { add, distance, withLength, type Point } from "../../../engine/maths/point.ts";
import type { Exhibit, Scenery, Wire } from "../../../workers/shared/exhibit.ts";
import type { Drawing } from "./drawing.ts";
import type { Sketch } from "./sketch.ts";

/** The radius of an arrowhead, beside that of its wire, and its length beside its radius. */
const [ARROW_WIDTH, ARROW_LENGTH] = [3.2, 2.4];

/** The scenery once its groups have moved by a share of their spread. */
export function spreadScenery(
  scenery: readonly Scenery[],
  exhibit: Exhibit | undefined,
  share: number,
): readonly Scenery[] {
  if (!exhibit || share === 0) return scenery;
  return scenery.map((piece) => {
    const shift = exhibit.spread[piece.group ?? -1];
    if (!shift) return piece;
    return piece.kind === "sign"
      ? { ...piece, point: add(piece.point, shift, share) }
      : { ...piece, points: piece.points.map((point) => add(point, shift, share)) };
  });
}

export function pointsOf(piece: Scenery): readonly Point[] {
  return piece.kind === "sign" ? [piece.point] : piece.points;
}

export function drawScenery(drawing: Drawing, { scenery }: Sketch): void {
  for (const piece of scenery) {
    if (piece.kind === "sheet") drawing.polygon(piece.points, piece.colour, piece.opacity, piece.target);
    else if (piece.kind === "wire") drawWire(drawing, piece);
  }
}

function drawWire(drawing: Drawing, { points, radius, colour, target, arrows = 0 }: Wire): void {
  drawing.thread(points, radius, colour, target);
  if (arrows === 0 || points.length < 2) return;
  const width = ARROW_WIDTH * radius;
  const length = points.reduce((sum, point, at) => sum + (at > 0 ? distance(points[at - 1], point) : 0), 0);
  for (let arrow = 0; arrow < arrows; arrow++) {
    const start = length / 2 + (arrow - arrows / 2) * 1.3 * ARROW_LENGTH * width;
    drawing.cone(along(points, start), along(points, start + ARROW_LENGTH * width), width, colour, target);
  }
}

/** The point at a distance along a path, which is continued straight past its ends. */
function along(points: readonly Point[], length: number): Point {
  let [at, left] = [1, length];
  for (; at < points.length - 1 && left > distance(points[at - 1], points[at]); at++)
    left -= distance(points[at - 1], points[at]);
  return add(points[at - 1], withLength(add(points[at], points[at - 1], -1), left));
}
