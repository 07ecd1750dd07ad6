/**
 * The directions in which a cloud of points spreads most, by the textbook power iteration on its covariance matrix.
 * Directions with nearly equal spread may come out mixed, which does a picture no harm. The matrix costs the square of
 * the dimension for each point, and the iteration does not depend on the number of points.
 */
import { dot } from "../../engine/maths/point.ts";

/** The rounds of iteration for each axis. Each shrinks the error by the ratio of the next spread to this one. */
const ROUNDS = 60;

/** The mean of the points, and the orthonormal directions in which they spread most, widest first. */
export function principalAxes(
  points: readonly (readonly number[])[],
  count: number,
): { mean: number[]; axes: number[][] } {
  const mean = points[0].map((_, at) => points.reduce((sum, point) => sum + point[at], 0) / points.length);
  const spread = mean.map((rowMean, row) =>
    mean.map((columnMean, column) =>
      points.reduce((sum, point) => sum + (point[row] - rowMean) * (point[column] - columnMean), 0),
    ),
  );
  const axes: number[][] = [];
  while (axes.length < count) {
    let axis = mean.map((_, at) => (at === axes.length ? 1 : 0.01 * (at + 1)));
    for (let round = 0; round < ROUNDS; round++) {
      const previous = axis;
      // A little of the axis itself is kept, so that a direction with no spread does not vanish.
      axis = orthonormal(
        spread.map((row, at) => dot(row, previous) + 1e-3 * previous[at]),
        axes,
      );
    }
    axes.push(axis);
  }
  return { mean, axes };
}

function orthonormal(vector: number[], others: readonly number[][]): number[] {
  const rest = others.reduce(
    (left, other) => left.map((value, at) => value - dot(left, other) * other[at]),
    vector,
  );
  const length = Math.hypot(...rest) || 1;
  return rest.map((value) => value / length);
}
