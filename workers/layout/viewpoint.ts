import { add, centroid, dot, type Point } from "../shared/geometry.ts";
import { principalAxes } from "./principal-axes.ts";

/** Past this many tetrahedra some always hide others, and the flattest side is as good as any. */
const LARGEST_SEARCHED = 40;
const DIRECTIONS = 150;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The direction from which unfolded tetrahedra hide each other least, and few of their faces are seen edge on or square on. */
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
    const hiding = shortfall(
      steps.map((step) => Math.sqrt(Math.max(0, dot(step, step) - dot(step, direction) ** 2))),
      0.66,
    );
    const facing = normals.map((normal) => Math.abs(dot(normal, direction)));
    const flatness =
      shortfall(facing, 0.25) +
      2 *
        shortfall(
          facing.map((cosine) => 1 - cosine),
          0.2,
        );
    return { direction, cost: hiding + flatness / Math.sqrt(tetrahedra.length) };
  });
  return candidates.reduce((best, candidate) => (candidate.cost < best.cost ? candidate : best)).direction;
}

function shortfall(values: readonly number[], enough: number): number {
  return values.reduce((sum, value) => sum + Math.max(0, enough - value) ** 2, 0);
}
