/**
 * Chooses the side from which to look at unfolded tetrahedra, by scoring directions that spiral evenly over a
 * hemisphere. The score is a heuristic of our own, and the best direction may still hide some. Each direction costs a
 * step for each pair of tetrahedra.
 */
import { add, centroid, dot, type Point } from "../../engine/maths/point.ts";
import { principalAxes } from "./principal-axes.ts";

/** The most tetrahedra for which to search. With more, some always hide others, and the flattest side is as good. */
const LARGEST_SEARCHED = 40;
/** The number of directions to try, which puts them about 12° apart. */
const DIRECTIONS = 150;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** The distance on the screen at which two centres are clear of each other: about that of neighbours in space, 2/3. */
const CLEAR_DISTANCE = 0.66;
/** The margins by which the cosine between a face's normal and the view should stay clear of 0 and of 1. */
const [EDGE_ON, SQUARE_ON] = [0.25, 0.2];

/** The direction from which tetrahedra hide each other least, and few of their faces are seen edge on or square on. */
export function viewpoint(tetrahedra: readonly (readonly Point[])[]): Point {
  const centres = tetrahedra.map(centroid);
  if (tetrahedra.length > LARGEST_SEARCHED) return principalAxes(centres, 3).axes[2] as Point;
  const normals = tetrahedra.flatMap((corners, at) => corners.map((corner) => add(corner, centres[at], -1)));
  const steps = centres.flatMap((centre, at) => centres.slice(0, at).map((other) => add(centre, other, -1)));
  const candidates = Array.from({ length: DIRECTIONS }, (_, at) => {
    const height = (at + 0.5) / DIRECTIONS;
    const radius = Math.sqrt(1 - height ** 2);
    const direction: Point = [
      radius * Math.cos(at * GOLDEN_ANGLE),
      radius * Math.sin(at * GOLDEN_ANGLE),
      height,
    ];
    const gaps = steps.map((step) => Math.sqrt(Math.max(0, dot(step, step) - dot(step, direction) ** 2)));
    const hiding = shortfall(gaps, CLEAR_DISTANCE);
    const facing = normals.map((normal) => Math.abs(dot(normal, direction)));
    const tilts = facing.map((cosine) => 1 - cosine);
    const flatness = shortfall(facing, EDGE_ON) + 2 * shortfall(tilts, SQUARE_ON);
    return { direction, cost: hiding + flatness / Math.sqrt(tetrahedra.length) };
  });
  return candidates.reduce((best, candidate) => (candidate.cost < best.cost ? candidate : best)).direction;
}

function shortfall(values: readonly number[], enough: number): number {
  return values.reduce((sum, value) => sum + Math.max(0, enough - value) ** 2, 0);
}
