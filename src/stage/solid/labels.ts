/** The words on the 3-D view: which there are, and where each goes on the screen. */
import { Ray, Vector3 } from "three";
import { spell } from "../../../engine/maths/permutation.ts";
import { add, dot, type Point } from "../../../engine/maths/point.ts";
import { markOf } from "../colours.ts";
import { discCounts } from "./draw-discs.ts";
import { isFaint, isIdeal } from "./draw-simplices.ts";
import type { Batch } from "./drawing.ts";
import { facetAnchor, type Sketch } from "./sketch.ts";

/** The most simplices with all their labels, and with only their numbers. More labels would bury the picture. */
const [LARGEST_FULLY_LABELLED, LARGEST_NUMBERED] = [30, 120];
/** The looseness below which facets that will meet have no letters, since they are then seen to face each other. */
const LEAST_LOOSENESS_WITH_ALL_MARKS = 0.5;

export interface Label {
  readonly kind: "simplex" | "corner" | "mark" | "count" | "handle";
  readonly text: string;
  readonly point: Point;
  /** The label is hidden if something solid is in front of this point. */
  readonly witness: Point;
  readonly simplex: number;
  readonly port?: number;
}

export interface PlacedLabel extends Label {
  x: number;
  y: number;
  readonly hidden: boolean;
}

/** Lists the labels, the most important first. `handlePorts` are the free facets that have buttons. */
export function listLabels(sketch: Sketch, handlePorts: readonly number[]): Label[] {
  const { placement, scene, simplices } = sketch;
  const corners = scene.triangulation.dimension + 1;
  const handles = handlePorts.map((port): Label => {
    const { point, outward } = facetAnchor(sketch, port);
    return {
      kind: "handle",
      text: "",
      point: add(point, outward, corners === 4 ? 0.38 : corners === 3 ? 0.17 : 0),
      witness: add(point, outward, 0.02),
      simplex: Math.floor(port / corners),
      port,
    };
  });
  const lit =
    simplices.length > LARGEST_NUMBERED ? [] : simplices.filter((simplex) => !isFaint(sketch, simplex));
  const numbers = lit.map((simplex): Label => ({
    kind: "simplex",
    text: `${simplex}`,
    point: placement.centres[simplex],
    witness: placement.centres[simplex],
    simplex,
  }));
  const detailed = simplices.length > LARGEST_FULLY_LABELLED ? [] : lit;
  return [
    ...numbers,
    ...discCounts(sketch).map((count): Label => ({ ...count, kind: "count", witness: count.point })),
    ...detailed.flatMap((simplex) => cornerLabels(sketch, simplex)),
    ...handles,
    ...detailed.flatMap((simplex) => markLabels(sketch, simplex)),
  ];
}

/** A corner's number is just outside it, and moves inside as the simplices come together and share corners. */
function cornerLabels(sketch: Sketch, simplex: number): Label[] {
  const { centres, offsets, contact } = sketch.placement;
  const isInside = contact > 0.6 || offsets[simplex].length === 3;
  return offsets[simplex].map((offset, corner) => {
    const reach = isInside ? 0.68 : isIdeal(sketch, simplex, corner) ? 0.98 : 1.17;
    const [point, witness] = [reach, Math.min(reach, 0.99)].map((share) =>
      add(centres[simplex], offset, share),
    );
    return { kind: "corner", text: spell([corner]), point, witness, simplex };
  });
}

function markLabels(sketch: Sketch, simplex: number): Label[] {
  const { scene, placement, colourBy, paint } = sketch;
  const { pairs, stuck } = scene.model;
  if (colourBy !== "gluings" || (paint && !paint.strands)) return [];
  const corners = placement.offsets[simplex].length;
  return placement.offsets[simplex].flatMap((_, facet): Label[] => {
    const port = simplex * corners + facet;
    if (pairs[port] < 0 || (stuck[port] && placement.looseness < LEAST_LOOSENESS_WITH_ALL_MARKS)) return [];
    const { point, outward } = facetAnchor(sketch, port);
    return [
      {
        kind: "mark",
        text: markOf(pairs[port]),
        point: add(point, outward, corners === 3 ? 0.22 : 0),
        witness: add(point, outward, 0.02),
        simplex,
      },
    ];
  });
}

/** The width and height, in pixels, that each kind of label keeps clear. */
const SIZES = { simplex: [24, 22], corner: [10, 13], mark: [15, 15], count: [40, 14], handle: [36, 25] };

/**
 * Sets labels on the screen so that none covers another. Handles and marks step aside; others are dropped.
 * `eye` is the camera in the drawing's own coordinates, and `occluders` are its solid triangles.
 */
export function placeLabels(
  labels: readonly Label[],
  project: (point: Point) => readonly number[],
  eye: Vector3,
  occluders: Batch | null,
): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  for (const label of labels) {
    const hidden = occluders !== null && (facesAway(label, eye) || isHidden(label, eye, occluders));
    if (hidden && label.kind !== "handle") continue;
    const [x, y] = project(label.point);
    const spot = { ...label, x, y, hidden };
    const steps = label.kind === "handle" ? 40 : label.kind === "mark" || label.kind === "count" ? 7 : 0;
    for (let step = 0; step < steps && placed.some((other) => overlap(spot, other)); step++)
      stepAside(spot, placed);
    if (label.kind === "handle" || !placed.some((other) => overlap(spot, other))) placed.push(spot);
  }
  return placed;
}

function overlap(first: PlacedLabel, second: PlacedLabel): boolean {
  const [[width, height], [otherWidth, otherHeight]] = [SIZES[first.kind], SIZES[second.kind]];
  return (
    2 * Math.abs(first.x - second.x) < width + otherWidth &&
    2 * Math.abs(first.y - second.y) < height + otherHeight
  );
}

/** A label always steps away from the first that was in its way, so that it cannot go to and fro between two. */
function stepAside(spot: PlacedLabel & { away?: number }, placed: readonly PlacedLabel[]): void {
  const other = placed.find((candidate) => overlap(spot, candidate))!;
  spot.away ??= Math.atan2(spot.y - other.y + 0.01, spot.x - other.x);
  spot.x += 3 * Math.cos(spot.away);
  spot.y += 3 * Math.sin(spot.away);
}

/** A handle stands off its facet, so the step from its witness to itself is the facet's normal. */
function facesAway({ kind, point, witness }: Label, eye: Vector3): boolean {
  return kind === "handle" && dot(add(point, witness, -1), add(witness, eye.toArray(), -1)) > 0;
}

const [first, second, third, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];

/** A simplex does not hide its own number, or the counts of its discs. */
function isHidden(
  { witness, kind, simplex }: Label,
  eye: Vector3,
  { numbers: { values: numbers }, cells }: Batch,
): boolean {
  const origin = new Vector3(...witness);
  const ray = new Ray(origin, eye.clone().sub(origin).normalize());
  return cells.some((cell, at) => {
    if (cell?.simplex === simplex && (kind === "simplex" || kind === "count")) return false;
    const crossing = ray.intersectTriangle(
      first.fromArray(numbers, 9 * at),
      second.fromArray(numbers, 9 * at + 3),
      third.fromArray(numbers, 9 * at + 6),
      false,
      hit,
    );
    return crossing !== null && (kind !== "corner" || crossing.distanceTo(origin) > 0.42);
  });
}
