/**
 * A triangulation of dimension 2 as a convex polygon with paired sides, or as several side by side. Each component is
 * cut open to a disc (`cut.ts`), which is drawn round (`round-drawing.ts`) or as it was before an edit
 * (`hold-still.ts`). Every drawing is checked, so no triangle is flat and none overlaps another. The same input always
 * gives the same drawing, in almost linear time.
 */
import { MAX_TRIANGLES } from "../../mapping-class/from-triangulation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { componentsOf, simplicesByComponent } from "../../triangulation/components.ts";
import { splitIntoComponents } from "../../triangulation/constructions/disjoint-union.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import { middlesInRows } from "../rows.ts";
import { TYPICAL_EDGE, type Shape } from "../shape.ts";
import { cutOpen, cutToTree } from "./cut.ts";
import type { Disc } from "./disc.ts";
import { keptPlaces, nearestTurn, wasMirrored } from "./hold-still.ts";
import { faultyTriangles, hasConvexRim, meshOf, type Mesh } from "./mesh.ts";
import { roundDrawing, turn } from "./round-drawing.ts";
import { sidesOf, type Side } from "./sides.ts";

export interface Polygon extends Shape {
  /** Every glued edge whose gluing is not made lies in one side. Sides 2k and 2k + 1 are glued to each other. */
  readonly sides: readonly Side[];
  /** A sentence for the user, if a simpler shape had to be given. */
  readonly shortfall: string | null;
}

export interface PolygonOptions {
  /**
   * The shape before an edit, in the new numbering. Corners that had no place are NaN, and a port is stuck only if its
   * gluing was made and is still there. The cut and the places are kept where they can be.
   */
  readonly previous?: Shape;
}

/** Up to this many edges, the polygon stands on one of them. With more, it stands on the middle of its first side. */
const MOST_STANDING_ON_EDGE = 12;
const SHORTFALL = "The triangles were too crowded to draw whole, so the surface is cut open at every vertex.";

/** With y upwards, the corners 0, 1, 2 of a component's least triangle run anticlockwise, unless it was seen mirrored. */
export function polygon(
  triangulation: Triangulation,
  { previous }: PolygonOptions = {},
  progress?: ProgressTracker,
): Polygon {
  const members = simplicesByComponent(triangulation);
  const surfaces = members.length === 1 ? [triangulation] : splitIntoComponents(triangulation);
  const pieces = surfaces.map((surface, component) => {
    progress?.poll();
    return drawComponent(surface, previous && partOf(previous, members[component]), progress);
  });
  const corners = new Float64Array(9 * triangulation.size);
  const stuck = new Uint8Array(3 * triangulation.size);
  const shifts = shiftsIntoRows(pieces.map(({ places }) => places));
  const sides = pieces.flatMap(({ disc, places, sides: ownSides }, component) => {
    const inWhole = (port: number): number => 3 * members[component][Math.floor(port / 3)] + (port % 3);
    disc.vertexAt.forEach((vertex, corner) => {
      stuck[inWhole(corner)] = disc.stuck[corner];
      for (let axis = 0; axis < 2; axis++)
        corners[3 * inWhole(corner) + axis] = places[2 * vertex + axis] + shifts[component][axis];
    });
    return ownSides.map((side) => ({ ports: side.ports.map(inWhole), corners: side.corners.map(inWhole) }));
  });
  return { corners, stuck, sides, shortfall: pieces.some(({ isSimpler }) => isSimpler) ? SHORTFALL : null };
}

function partOf({ corners, stuck }: Shape, triangles: readonly number[]): Shape {
  const part = {
    corners: new Float64Array(9 * triangles.length),
    stuck: new Uint8Array(3 * triangles.length),
  };
  triangles.forEach((triangle, at) => {
    part.corners.set(corners.subarray(9 * triangle, 9 * triangle + 9), 9 * at);
    part.stuck.set(stuck.subarray(3 * triangle, 3 * triangle + 3), 3 * at);
  });
  return part;
}

interface DrawnComponent {
  readonly disc: Disc;
  readonly places: Float64Array;
  readonly sides: readonly Side[];
  readonly isSimpler: boolean;
}

function drawComponent(surface: Triangulation, previous?: Shape, progress?: ProgressTracker): DrawnComponent {
  const whole = drawDisc(surface, cutOpen(surface, previous), previous, progress);
  // Triangles whose vertices all lie on one ellipse cannot be flat.
  const { disc, places } = whole.isSound ? whole : drawDisc(surface, cutToTree(surface));
  return { disc, places, sides: sidesOf(surface, disc, lowestEdge(disc, places)), isSimpler: !whole.isSound };
}

function drawDisc(
  surface: Triangulation,
  disc: Disc,
  previous?: Shape,
  progress?: ProgressTracker,
): { disc: Disc; places: Float64Array; isSound: boolean } {
  const before = previous?.corners.filter((_, at) => at % 3 < 2);
  // The hand of a twist is read from the picture, so a surface that may carry curves is never mirrored.
  const hasHand =
    surface.size <= MAX_TRIANGLES &&
    componentsOf(surface).orientable[0] &&
    !surface.neighbours.includes(BOUNDARY);
  const isMirrored = before !== undefined && !hasHand && wasMirrored(disc, before);
  if (isMirrored) mirror(before);
  const mesh = meshOf(disc);
  const places =
    (before && keptPlaces(disc, mesh, before)) ??
    freshPlaces(disc, mesh, sidesOf(surface, disc), before, progress);
  const isSound = hasConvexRim(mesh, places) && faultyTriangles(mesh, places).length === 0;
  if (isMirrored) mirror(places);
  return { disc, places, isSound };
}

/** Sides are counted from the bottom, or the left of two that are level, so that their arrows outlast an edit. */
function lowestEdge({ rim }: Disc, places: Float64Array): number {
  const heights = rim.map((_, edge) =>
    [edge, (edge + 1) % rim.length].reduce(
      (sum, end) => sum + places[2 * end + 1] + 1e-6 * places[2 * end],
      0,
    ),
  );
  return heights.reduce((lowest, height, edge) => (height < heights[lowest] ? edge : lowest), 0);
}

/** A new drawing is turned by whole edges, or an ellipse by half turns, so that it stays square to the page. */
function freshPlaces(
  disc: Disc,
  mesh: Mesh,
  sides: readonly Side[],
  before?: Float64Array,
  progress?: ProgressTracker,
): Float64Array {
  // Short sides must stay equal, or their marks would crowd each other.
  const { places, isStretched } = roundDrawing(mesh, 3 * sides.length > mesh.rimCount, progress);
  const step = isStretched ? Math.PI : (2 * Math.PI) / mesh.rimCount;
  const nearest = before ? nearestTurn(disc, places, before) : null;
  if (nearest !== null) turn(places, step * Math.round(nearest / step));
  else if (!isStretched && sides.length > 0 && mesh.rimCount > MOST_STANDING_ON_EDGE) {
    const [start, end] = [sides[0].corners[0], sides[0].corners.at(-1)!].map((at) => 2 * disc.vertexAt[at]);
    turn(places, -Math.atan2(places[end + 1] - places[start + 1], places[end] - places[start]));
  }
  return places;
}

function mirror(places: Float64Array): void {
  for (let at = 0; at < places.length; at += 2) places[at] = -places[at];
}

/** The x and y by which to move each drawing, so that they stand in rows and the first is centred on the origin. */
function shiftsIntoRows(drawings: readonly Float64Array[]): [x: number, y: number][] {
  const boxes = drawings.map((places) => [extentOf(places, 0), extentOf(places, 1)]);
  const middles = middlesInRows(boxes.map(([across, up]) => ({ width: across.room, height: up.room })));
  return middles.map(([x, y], at) => [
    x - middles[0][0] - boxes[at][0].middle,
    y - middles[0][1] - boxes[at][1].middle,
  ]);
}

/** The middle of a drawing along an axis, and its length with a margin for the letters of its sides. */
function extentOf(places: Float64Array, axis: number): { middle: number; room: number } {
  let [low, high] = [Infinity, -Infinity];
  for (let at = axis; at < places.length; at += 2)
    [low, high] = [Math.min(low, places[at]), Math.max(high, places[at])];
  return { middle: (low + high) / 2, room: 1.1 * (high - low) + TYPICAL_EDGE / 2 };
}
