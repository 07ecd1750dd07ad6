/**
 * Keeps a drawing as it was before an edit, as far as that can be. Here `before` has the x and y that each corner had,
 * or NaN. Each function takes linear time.
 */
import { TYPICAL_EDGE } from "../shape.ts";
import type { Disc } from "./disc.ts";
import { faultyTriangles, hasConvexRim, twiceArea, type Mesh } from "./mesh.ts";
import { relax } from "./relax.ts";
import { MOST_REGULAR_EDGES } from "./round-drawing.ts";

/** Places that are nearer than this are the same. */
const TOLERANCE = 1e-5 * TYPICAL_EDGE;
/** The most rings of vertices round a fault that are moved to mend it, and the sweeps that each ring adds. */
const MOST_RINGS = 4;
const SWEEPS_PER_RING = 8;
/** Only the vertices near an edit have this much to gain, so the others do not move. */
const SETTLING = { sweeps: 12, leastGain: 0.02 };

/** Whether most of the triangles that had places ran the other way round than they do in the disc. */
export function wasMirrored({ turns }: Disc, before: Float64Array): boolean {
  let votes = 0;
  turns.forEach(
    (turn, at) => (votes += turn * Math.sign(twiceArea(before, 3 * at, 3 * at + 1, 3 * at + 2)) || 0),
  );
  return votes < 0;
}

/** The old drawing, mended near the edit. It is null if the rim has changed, or if much would have to move. */
export function keptPlaces({ vertexAt }: Disc, mesh: Mesh, before: Float64Array): Float64Array | null {
  const places = new Float64Array(2 * mesh.vertexCount).fill(NaN);
  for (let at = 0; at < before.length; at++) {
    const slot = 2 * vertexAt[at >> 1] + (at % 2);
    if (Math.abs(places[slot] - before[at]) > TOLERANCE) return null;
    if (!Number.isNaN(before[at])) places[slot] = before[at];
  }
  if (!hasConvexRim(mesh, places)) return null;
  if (mesh.rimCount <= MOST_REGULAR_EDGES && !hasEqualEdges(mesh, places)) return null;
  if (!untangle(mesh, places)) return null;
  relax(mesh, places, SETTLING);
  return places;
}

function hasEqualEdges({ rimCount }: Mesh, places: Float64Array): boolean {
  const lengths = Array.from({ length: rimCount }, (_, vertex) => {
    const next = (vertex + 1) % rimCount;
    return Math.hypot(places[2 * next] - places[2 * vertex], places[2 * next + 1] - places[2 * vertex + 1]);
  });
  return Math.max(...lengths) - Math.min(...lengths) < TOLERANCE;
}

/** Puts ever more vertices at the means of their neighbours, as in Tutte's drawing. It returns whether that worked. */
function untangle(mesh: Mesh, places: Float64Array): boolean {
  const { triangles, starts, nexts, rimCount } = mesh;
  const isInner = (vertex: number): boolean => vertex >= rimCount;
  const faulty = faultyTriangles(mesh, places);
  if (faulty.length === 0) return true;
  const involved = new Set(
    faulty.flatMap((at) => [...triangles.subarray(3 * at, 3 * at + 3)]).filter(isInner),
  );
  const unplaced = [...involved].filter((vertex) => Number.isNaN(places[2 * vertex]));
  let loose = unplaced.length > 0 ? unplaced : [...involved];
  for (const vertex of unplaced) places.fill(0, 2 * vertex, 2 * vertex + 2);
  for (let ring = 1; ring <= MOST_RINGS; ring++) {
    for (let sweep = 0; sweep < ring * SWEEPS_PER_RING; sweep++)
      for (const vertex of loose) centre(mesh, places, vertex);
    if (faultyTriangles(mesh, places).length === 0) return true;
    const near = loose.flatMap((vertex) => [vertex, ...nexts.subarray(starts[vertex], starts[vertex + 1])]);
    loose = [...new Set(near)].filter(isInner);
  }
  return false;
}

function centre({ starts, nexts }: Mesh, places: Float64Array, vertex: number): void {
  for (let axis = 0; axis < 2; axis++) {
    let sum = 0;
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) sum += places[2 * nexts[at] + axis];
    places[2 * vertex + axis] = sum / (starts[vertex + 1] - starts[vertex]);
  }
}

/** The angle through which a new drawing should turn to lie nearest the old one, or null if nothing had a place. */
export function nearestTurn({ vertexAt }: Disc, places: Float64Array, before: Float64Array): number | null {
  const known = Array.from(vertexAt.keys()).filter((corner) => !Number.isNaN(before[2 * corner]));
  if (known.length === 0) return null;
  const [middleX, middleY] = [0, 1].map(
    (axis) => known.reduce((sum, corner) => sum + before[2 * corner + axis], 0) / known.length,
  );
  let [along, across] = [0, 0];
  for (const corner of known) {
    const [x, y] = [places[2 * vertexAt[corner]], places[2 * vertexAt[corner] + 1]];
    const [oldX, oldY] = [before[2 * corner] - middleX, before[2 * corner + 1] - middleY];
    along += x * oldX + y * oldY;
    across += x * oldY - y * oldX;
  }
  return Math.atan2(across, along);
}
