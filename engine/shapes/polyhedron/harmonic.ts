/**
 * A rough round form for a ball, made at once and from nothing: the outer vertices go on the unit sphere as the three
 * lowest harmonics of the outer surface put them, and each inner vertex goes to the mean of its neighbours. It is often
 * tangled. It suits a ball with many inner vertices, whose first tetrahedra in a shelling are more ragged than all.
 */
import { Random } from "../../maths/random.ts";
import type { Ball } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { determinantOf, pointsFor, type Solid } from "./solid.ts";

export function harmonicSolid(ball: Ball, budget: Budget): Solid {
  const points = pointsFor(ball);
  const faces = ball.outerFaces().map((port) => [0, 1, 2].map((place) => ball.faceVertex(port, place)));
  const rings = new Map<number, number[]>();
  for (const face of faces)
    face.forEach((vertex, place) => {
      if (!rings.has(vertex)) rings.set(vertex, []);
      rings.get(vertex)!.push(face[(place + 1) % 3]);
    });
  const outer = [...rings.keys()];
  const random = new Random(1);
  for (const vertex of outer) for (let axis = 0; axis < 3; axis++) points[3 * vertex + axis] = random.next();
  // Smoothing takes a number of sweeps that grows as the square of the distance across.
  const sweeps = Math.min(400, 20 + (outer.length >> 1));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    rings.forEach((ring, vertex) => moveTowards(points, vertex, ring, 0.7));
    orthonormalise(points, outer);
  }
  const volume = faces.reduce((sum, [a, b, c]) => sum + determinantOf(points, ball.vertexCount, a, b, c), 0);
  for (const vertex of outer) {
    const length = (volume < 0 ? -1 : 1) * Math.hypot(...points.subarray(3 * vertex, 3 * vertex + 3));
    for (let axis = 0; axis < 3; axis++) points[3 * vertex + axis] /= length;
  }
  const inner = ball.firstCorners.map((_, vertex) => (rings.has(vertex) ? null : ball.neighboursOf(vertex)));
  const innerSweeps = Math.ceil(2 * ball.vertexCount ** (2 / 3));
  for (let sweep = 0; sweep < innerSweeps; sweep++)
    inner.forEach((neighbours, vertex) => neighbours && moveTowards(points, vertex, neighbours, 1.5));
  budget.spend(sweeps * outer.length + innerSweeps * (ball.vertexCount - outer.length));
  return { ball, points };
}

function moveTowards(
  points: Float64Array,
  vertex: number,
  neighbours: readonly number[],
  share: number,
): void {
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (const neighbour of neighbours) sum += points[3 * neighbour + axis];
    points[3 * vertex + axis] += share * (sum / neighbours.length - points[3 * vertex + axis]);
  }
}

/** Makes the three coordinates of some vertices into orthonormal vectors with mean zero. */
function orthonormalise(points: Float64Array, vertices: readonly number[]): void {
  for (let axis = 0; axis < 3; axis++) {
    let mean = 0;
    for (const vertex of vertices) mean += points[3 * vertex + axis] / vertices.length;
    for (const vertex of vertices) points[3 * vertex + axis] -= mean;
    for (let other = 0; other <= axis; other++) {
      let product = 0;
      for (const vertex of vertices) product += points[3 * vertex + axis] * points[3 * vertex + other];
      const excess = other < axis ? product : 1 - 1 / Math.sqrt(product);
      for (const vertex of vertices) points[3 * vertex + axis] -= excess * points[3 * vertex + other];
    }
  }
}
