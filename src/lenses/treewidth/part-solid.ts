/**
 * Draws a shape apart at a bag. The bag's simplices stay where they are, as a wall, and each piece slides away, whole
 * and parallel to the screen, until a straight gap lies between it and everything else as they are first seen. So
 * nothing overlaps, or even hides anything, once the pieces have moved. On the way they may pass through the wall,
 * since they can be hooked round it. It costs a step for each corner and direction.
 */
import type { Point } from "../../../engine/maths/point.ts";
import { TYPICAL_EDGE, type Shape } from "../../../engine/shapes/shape.ts";
import { largest } from "../../../workers/shared/geometry.ts";

type Simplices = readonly number[];

/** How far a part reaches in each of the `DIRECTIONS`. */
type Reach = readonly number[];

const DIRECTIONS = Array.from({ length: 24 }, (_, at) => [
  Math.cos((at * Math.PI) / 12),
  Math.sin((at * Math.PI) / 12),
]);
const opposite = (direction: number): number => (direction + DIRECTIONS.length / 2) % DIRECTIONS.length;
const cosine = (first: number, second: number): number => Math.cos(((first - second) * Math.PI) / 12);

/** The most pieces that move on their own. The smallest of any more go together. */
const MOST_PARTED = 12;
/** A step up or down counts this many times as much as one across, since the pane is wider than it is tall. */
const UPWARD_COST = 3;

/**
 * Gives the shift of each simplex. `pieces` are all the simplices outside the bag, the largest piece first. A piece goes
 * to the left if `sideOf` is negative for it, to the right if that is positive, and otherwise whichever way is shortest.
 */
export function partSolid(
  shape: Shape,
  dimension: number,
  bag: Simplices,
  pieces: readonly Simplices[],
  sideOf: (piece: Simplices) => number = () => 0,
): Point[] {
  const parts = [bag, ...pieces.slice(0, MOST_PARTED), pieces.slice(MOST_PARTED).flat()].filter(
    ({ length }) => length > 0,
  );
  const size = shape.stuck.length / (dimension + 1);
  const gap = TYPICAL_EDGE * 0.25 * size ** (1 / dimension);
  const shifts = new Array<Point>(size);
  const placed: Reach[] = [];
  for (const part of parts) {
    const reach = reachOf(shape, dimension, part);
    const [x, y] = shortestEscape(reach, placed, gap, sideOf(part));
    for (const simplex of part) shifts[simplex] = [x, y, 0];
    placed.push(reach.map((extent, at) => extent + x * DIRECTIONS[at][0] + y * DIRECTIONS[at][1]));
  }
  return shifts;
}

function reachOf({ corners }: Shape, dimension: number, part: Simplices): Reach {
  return DIRECTIONS.map(([x, y]) => {
    let most = -Infinity;
    for (const simplex of part)
      for (let corner = simplex * (dimension + 1); corner < (simplex + 1) * (dimension + 1); corner++)
        most = Math.max(most, x * corners[3 * corner] + y * corners[3 * corner + 1]);
    return most;
  });
}

/** The cheapest slide that takes a part clear of those that are placed. */
function shortestEscape(reach: Reach, placed: readonly Reach[], gap: number, side: number): [number, number] {
  const shortfalls = placed.map((other) => other.map((extent, axis) => extent + reach[opposite(axis)] + gap));
  const slides = DIRECTIONS.map(([x, y], direction) => {
    const isClear = (length: number): boolean =>
      shortfalls.every((needs) =>
        needs.some((need, axis) => length * cosine(direction, axis) >= need - 1e-9),
      );
    const lengths = shortfalls.map((needs) =>
      Math.min(
        ...needs.map((need, axis) =>
          cosine(direction, axis) > 0.1 ? need / cosine(direction, axis) : Infinity,
        ),
      ),
    );
    const length = Math.min(
      ...[0, largest(lengths), ...lengths].filter((trial) => trial >= 0 && isClear(trial)),
    );
    const cost = x * side < 0 ? Infinity : length * Math.hypot(x, UPWARD_COST * y);
    return { x: length * x, y: length * y, cost };
  });
  const { x, y } = slides.reduce((best, slide) => (slide.cost < best.cost ? slide : best));
  return [x, y];
}
