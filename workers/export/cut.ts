/** Cuts a piece that must be painted after one neighbour and before another, so that each half meets only one. */
import { add, centroid, withLength, type Point } from "../../engine/maths/point.ts";
import { clipped, HAIR, isSliver, opposite, span, type Height, type Polygon } from "./convex.ts";
import { LEAST_RUN } from "./covering.ts";
import { patchOf, strokeOf, type Piece } from "./pieces.ts";

/** The two halves of a piece on either side of a line between two regions of it, or null if there is no such line. */
export function cutBetween(piece: Piece, first: Polygon, second: Polygon): Piece[] | null {
  if (piece.kind === "arrow" || piece.kind === "dot") return null;
  const directions =
    piece.kind === "patch"
      ? [add(centroid(second), centroid(first), -1), ...acrossSides(first), ...acrossSides(second)]
      : [add(piece.points[1], piece.points[0], -1)];
  const side = widestGap(directions, first, second);
  if (!side) return null;
  const halves = [clipped(piece.points, side), clipped(piece.points, opposite(side))];
  if (piece.kind === "patch")
    return halves.some(isSliver) ? null : halves.map((half) => patchOf(half, piece));
  const isLongEnough = (half: Polygon): boolean => half.length === 2 && span(half[0], half[1]) > LEAST_RUN;
  return halves.every(isLongEnough) ? halves.map((half) => strokeOf(half, piece)) : null;
}

function acrossSides(region: Polygon): Point[] {
  return region.map((from, at) => {
    const to = region[(at + 1) % region.length];
    return [from[1] - to[1], to[0] - from[0], 0];
  });
}

/** The line, square to one of the directions, that runs down the middle of the widest gap between two regions. */
function widestGap(directions: readonly Point[], first: Polygon, second: Polygon): Height | null {
  // Regions that meet along a line overlap by the margins with which they were found.
  let [widest, best]: [number, Height | null] = [-10 * HAIR, null];
  for (const direction of directions) {
    if (Math.hypot(direction[0], direction[1]) < HAIR) continue;
    for (const way of [1, -1]) {
      const [x, y] = withLength([direction[0], direction[1], 0], way);
      const along: Height = (point) => x * point[0] + y * point[1];
      const [end, start] = [Math.max(...first.map(along)), Math.min(...second.map(along))];
      if (start - end > widest) [widest, best] = [start - end, (point) => along(point) - (start + end) / 2];
    }
  }
  return best;
}
