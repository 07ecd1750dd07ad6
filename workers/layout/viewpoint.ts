/**
 * Chooses the side from which to look at a solid, by scoring directions that spiral evenly over a hemisphere. The score
 * is a heuristic of our own. Each direction costs a step for each outer face, or for a sample of them.
 */
import { dot, withLength, type Point } from "../../engine/maths/point.ts";
import { GOLDEN_ANGLE } from "../shared/geometry.ts";

/** The number of directions to try, which puts them about 12° apart. */
const DIRECTIONS = 150;
const MOST_FACES_SCORED = 400;
/** The margins by which the cosine between a face's normal and the view should stay clear of 0 and of 1. */
const [EDGE_ON, SQUARE_ON] = [0.3, 0.08];
/** The weight of variety in the slants of the faces, without which a cube would be seen as a flat hexagon. */
const VARIETY = 0.7;

/**
 * The direction from which the solid looks largest, with few faces seen edge on or square on, since those make it look
 * flat. The lengths of the normals are in proportion to the areas of their faces.
 */
export function viewpoint(normals: readonly Point[]): Point {
  const step = Math.ceil(normals.length / MOST_FACES_SCORED);
  const faces = normals
    .filter((_, at) => at % step === 0)
    .map((normal) => ({ area: Math.hypot(...normal), unit: withLength(normal, 1) }));
  const total = faces.reduce((sum, { area }) => sum + area, 0);
  const candidates = Array.from({ length: DIRECTIONS }, (_, at) => {
    const direction = spiralDirection(at);
    const cosines = faces.map(({ unit }) => Math.abs(dot(unit, direction)));
    const mean = (of: (cosine: number) => number): number =>
      faces.reduce((sum, { area }, face) => sum + area * of(cosines[face]), 0) / total;
    const variance = mean((cosine) => cosine ** 2) - mean((cosine) => cosine) ** 2;
    const score = mean(merit) + VARIETY * Math.sqrt(Math.max(0, variance));
    return { direction, score };
  });
  return candidates.reduce((best, candidate) => (candidate.score > best.score ? candidate : best)).direction;
}

function spiralDirection(at: number): Point {
  const height = (at + 0.5) / DIRECTIONS;
  const radius = Math.sqrt(1 - height ** 2);
  return [radius * Math.cos(at * GOLDEN_ANGLE), radius * Math.sin(at * GOLDEN_ANGLE), height];
}

function merit(cosine: number): number {
  const [edgeOn, squareOn] = [1 - cosine / EDGE_ON, 1 - (1 - cosine) / SQUARE_ON];
  return cosine - Math.max(0, edgeOn) ** 2 - Math.max(0, squareOn) ** 2;
}
