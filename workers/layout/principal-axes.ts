import { dot } from "../shared/geometry.ts";

const ROUNDS = 60;

/** The orthonormal directions in which points spread most, widest first, by power iteration. */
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
