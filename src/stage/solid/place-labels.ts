/** Where each label goes on the screen, so that none covers another. */
import { Ray, Vector3 } from "three";
import { add, dot, withLength, type Point } from "../../../engine/maths/point.ts";
import type { Batch } from "./drawing.ts";
import type { Label, PlacedLabel } from "./labels.ts";

/**
 * For each kind of label, in pixels: the least width and the height that it keeps clear, the width of each letter, and how
 * far it may step aside. One that finds no room within that is dropped. A handle is never dropped.
 */
const ROOM: Record<Label["kind"], { width: number; height: number; letter: number; reach: number }> = {
  simplex: { width: 22, height: 22, letter: 11, reach: 8 },
  corner: { width: 10, height: 13, letter: 9, reach: 0 },
  mark: { width: 15, height: 15, letter: 13, reach: 24 },
  count: { width: 20, height: 15, letter: 9, reach: 24 },
  match: { width: 18, height: 18, letter: 10, reach: 32 },
  sign: { width: 14, height: 17, letter: 9, reach: 16 },
  banner: { width: 18, height: 22, letter: 13, reach: 20 },
  handle: { width: 36, height: 25, letter: 0, reach: 400 },
};
/** A label that steps aside tries this many directions at each distance, and these distances apart. */
const [DIRECTIONS, STEP_PIXELS] = [8, 4];

/** `eye` is the camera in the drawing's own coordinates, and `occluders` are its solid triangles. */
export function placeLabels(
  labels: readonly Label[],
  project: (point: Point) => readonly number[],
  eye: Vector3,
  occluders: Batch | null,
): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  for (const label of labels) {
    if (placed.some((other) => isRepeated(label, other))) continue;
    const hidden = occluders !== null && (facesAway(label, eye) || isHidden(label, eye, occluders));
    if (hidden && label.kind !== "handle") continue;
    const [x, y] = project(label.point);
    const spot = { ...label, x, y, hidden };
    if (findRoom(spot, placed) || label.kind === "handle") placed.push(spot);
  }
  return placed;
}

/** What is pointed at reveals labels that may be on show already, and a simplex's number is offered in several places. */
function isRepeated({ kind, text, point }: Label, other: Label): boolean {
  if (kind === "handle" || kind !== other.kind || text !== other.text) return false;
  return kind === "simplex" || point.every((value, axis) => value === other.point[axis]);
}

/** Moves a label to the nearest clear place within its reach, and says whether there is one. */
function findRoom(spot: PlacedLabel, placed: readonly PlacedLabel[]): boolean {
  const { x, y } = spot;
  for (let radius = 0; radius <= ROOM[spot.kind].reach; radius += STEP_PIXELS) {
    for (let direction = 0; direction < (radius ? DIRECTIONS : 1); direction++) {
      spot.x = x + radius * Math.sin((2 * Math.PI * direction) / DIRECTIONS);
      spot.y = y + radius * Math.cos((2 * Math.PI * direction) / DIRECTIONS);
      if (!placed.some((other) => overlap(spot, other))) return true;
    }
  }
  return false;
}

function widthOf({ kind, text }: Label): number {
  return Math.max(ROOM[kind].width, ROOM[kind].letter * text.length + 3);
}

function overlap(first: PlacedLabel, second: PlacedLabel): boolean {
  return (
    2 * Math.abs(first.x - second.x) < widthOf(first) + widthOf(second) &&
    2 * Math.abs(first.y - second.y) < ROOM[first.kind].height + ROOM[second.kind].height
  );
}

/** The least cosine between a face's normal and the view at which words are written on it. */
const LEAST_FACING = 0.15;

/** A handle is needed however its facet is turned, and is only marked as being behind. */
function facesAway({ kind, point, normal }: Label, eye: Vector3): boolean {
  if (!normal) return false;
  return dot(normal, withLength(add(eye.toArray(), point, -1), 1)) < (kind === "handle" ? 0 : LEAST_FACING);
}

/** How deep within a solid a label is still seen. A corner's number stands inside its simplex, and a sign on a surface. */
const SEEN_DEPTHS: Partial<Record<Label["kind"], number>> = { corner: 0.42, count: 0.01, sign: 0.05 };

const [first, second, third, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];

/** A simplex does not hide its own number. */
function isHidden(
  { witness, kind, simplex }: Label,
  eye: Vector3,
  { numbers: { values: numbers }, cells }: Batch,
): boolean {
  if (!witness) return false;
  const origin = new Vector3(...witness);
  const ray = new Ray(origin, eye.clone().sub(origin).normalize());
  return cells.some((cell, at) => {
    if (cell && "simplex" in cell && cell.simplex === simplex && kind === "simplex") return false;
    const crossing = ray.intersectTriangle(
      first.fromArray(numbers, 9 * at),
      second.fromArray(numbers, 9 * at + 3),
      third.fromArray(numbers, 9 * at + 6),
      false,
      hit,
    );
    return crossing !== null && crossing.distanceTo(origin) > (SEEN_DEPTHS[kind] ?? 0);
  });
}
