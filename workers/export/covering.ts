/**
 * Where one piece of a picture is in front of another. Between patches this is exact. A stroke is judged by its axis,
 * and is in front of a patch or of a thinner stroke along which it lies, as a rod stands out of the face that it edges.
 */
import { between, distance, type Point } from "../../engine/maths/point.ts";
import {
  clipped,
  HAIR,
  insideOf,
  isSliver,
  opposite,
  shareAlong,
  span,
  within,
  type Height,
  type Polygon,
} from "./convex.ts";
import type { Patch, Piece, Stroke } from "./pieces.ts";

/** The part of the screen where the first piece covers the second, and that where the second covers the first. */
export type Covering = readonly [first: Polygon | null, second: Polygon | null];

const NEITHER: Covering = [null, null];
/** A stroke lies along a patch if its axis is nowhere further from the plane than this share of its radius. */
const SUNK = 0.6;
/** An axis that runs over a patch for fewer pixels than this only touches it. */
export const LEAST_RUN = 0.5;

export function covering(first: Piece, second: Piece): Covering {
  if (first.kind !== "patch")
    return second.kind === "patch" ? strokeAndPatch(first, second) : twoStrokes(first, second);
  return second.kind === "patch" ? twoPatches(first, second) : swapped(strokeAndPatch(second, first));
}

function swapped([first, second]: Covering): Covering {
  return [second, first];
}

function twoPatches(first: Patch, second: Patch): Covering {
  // Distances are taken from the plane that faces the eye better, so that the answer is the same either way round.
  if ((first.normal[2] - second.normal[2] || first.rank - second.rank) > 0)
    return swapped(twoPatches(second, first));
  const overlap = within(first.points, second.sides);
  if (isSliver(overlap)) return NEITHER;
  const heights = overlap.map(second.height);
  const [rises, sinks] = [Math.max(...heights) > HAIR, Math.min(...heights) < -HAIR];
  if (rises && sinks) {
    const [above, below] = [second.height, opposite(second.height)].map((side) => clipped(overlap, side));
    return [isSliver(above) ? null : above, isSliver(below) ? null : below];
  }
  return rises || (!sinks && first.rank > second.rank) ? [overlap, null] : [null, overlap];
}

function liesAlong({ points, radius }: Stroke, { height }: Patch): boolean {
  return points.every((point) => Math.abs(height(point)) <= SUNK * radius + HAIR);
}

/** The part of a stroke's axis that is behind a patch, however short. */
export function axisBehind(stroke: Stroke, patch: Patch): Polygon {
  if (liesAlong(stroke, patch)) return [];
  return clipped(within(stroke.points, patch.sides, HAIR), opposite(patch.height));
}

function strokeAndPatch(stroke: Stroke, patch: Patch): Covering {
  const near = within(stroke.points, patch.sides, stroke.radius);
  if (near.length === 0) return NEITHER;
  if (liesAlong(stroke, patch)) return [near, null];
  const over = within(near, patch.sides, HAIR);
  const runOn = (side: Height): Polygon | null => {
    const run = clipped(over, side);
    return run.length === 2 && span(run[0], run[1]) > LEAST_RUN ? run : null;
  };
  const [above, below] = [runOn(patch.height), runOn(opposite(patch.height))];
  // An arrowhead is not cut, and takes the side that its middle is on.
  if (above && below && stroke.kind === "arrow")
    return patch.height(between(over[0], over[1], 0.5)) > 0 ? [over, null] : [null, over];
  if (above || below) return [above, below];
  // Only the stroke's width overlaps the patch. That says nothing if the two touch, as they do at a vertex.
  const heights = near.map(patch.height);
  const clear = stroke.kind === "dot" ? 0 : stroke.radius;
  if (Math.min(...heights) > clear) return [near, null];
  return Math.max(...heights) < -clear ? [null, near] : NEITHER;
}

function twoStrokes(first: Stroke, second: Stroke): Covering {
  if ((first.radius - second.radius || first.rank - second.rank) < 0)
    return swapped(twoStrokes(second, first));
  const [onThick, onThin] = closestOnScreen(first.points, second.points);
  const reach = first.radius + second.radius;
  if (span(onThick, onThin) > reach) return NEITHER;
  const gap = onThick[2] - onThin[2];
  if (Math.abs(gap) > reach) return gap > 0 ? [[onThick], null] : [null, [onThin]];
  const isOn = (inner: Stroke, outer: Stroke): boolean =>
    inner.points.every((point) => distance(point, footOn(outer.points, point)) <= first.radius);
  if (isOn(first, second)) return [first.points, null];
  if (isOn(second, first)) return [second.points, null];
  // Strokes that meet at their ends may go in any order, but of two that cross, one is on top.
  if (first.kind !== "line" || second.kind !== "line" || Math.abs(gap) < HAIR) return NEITHER;
  if ([...first.points, ...second.points].some((end) => span(end, onThick) <= reach)) return NEITHER;
  return gap > 0 ? [[onThick], null] : [null, [onThin]];
}

function footOn([from, to = from]: Polygon, point: Point): Point {
  return between(from, to, Math.min(1, Math.max(0, shareAlong(from, to, point))));
}

/** The two points, one on each of two segments, that are closest on the screen. */
function closestOnScreen(first: Polygon, second: Polygon): Point[] {
  const candidates = [
    ...first.map((end) => [end, footOn(second, end)]),
    ...second.map((end) => [footOn(first, end), end]),
  ];
  if (first.length === 2 && second.length === 2) {
    const [before, after] = first.map(insideOf(second[0], second[1]));
    if (before * after < 0) {
      const crossing = between(first[0], first[1], before / (before - after));
      candidates.push([crossing, footOn(second, crossing)]);
    }
  }
  return candidates.reduce((best, pair) => (span(pair[0], pair[1]) < span(best[0], best[1]) ? pair : best));
}
