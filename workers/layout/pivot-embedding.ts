/**
 * A first placement of a graph in the plane, from its distances to a few far-apart nodes (Brandes and Pich 2006,
 * "Eigensolver methods for progressive multidimensional scaling of large data"). Forces then need only tidy it. Nodes
 * that are equally far from every pivot land on one point. It costs a breadth-first search for each pivot.
 */
import { principalAxes } from "./principal-axes.ts";

/** The number of pivots. More would tell more nodes apart, but finding the axes costs its square for each node. */
const PIVOTS = 12;

/** The x and y of each node, at no particular scale. */
export function pivotEmbedding(adjacent: readonly (readonly number[])[]): Float64Array {
  const count = adjacent.length;
  const nearest = new Float64Array(count).fill(Infinity);
  const columns: Float64Array[] = [];
  for (let pivot = 0; columns.length < Math.min(PIVOTS, count);) {
    const distances = distancesFrom(adjacent, pivot);
    distances.forEach((distance, node) => (nearest[node] = Math.min(nearest[node], distance)));
    pivot = nearest.reduce((farthest, distance, node) => (distance > nearest[farthest] ? node : farthest), 0);
    columns.push(distances);
  }
  const points = adjacent.map((_, node) => centred(columns.map((column) => column[node] ** 2)));
  const { mean, axes } = principalAxes(points, 2);
  const along = (point: number[], axis: number[]): number =>
    axis.reduce((sum, weight, at) => sum + weight * (point[at] - mean[at]), 0);
  return Float64Array.from(points.flatMap((point) => axes.map((axis) => along(point, axis))));
}

function centred(values: number[]): number[] {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value) => value - mean);
}

/** A node of another component counts as a little beyond the farthest. */
function distancesFrom(adjacent: readonly (readonly number[])[], start: number): Float64Array {
  const distances = new Float64Array(adjacent.length).fill(-1);
  const queue = [start];
  distances[start] = 0;
  for (const node of queue) {
    for (const next of adjacent[node]) {
      if (distances[next] >= 0) continue;
      distances[next] = distances[node] + 1;
      queue.push(next);
    }
  }
  const beyond = distances[queue[queue.length - 1]] + 2;
  return distances.map((distance) => (distance < 0 ? beyond : distance));
}
