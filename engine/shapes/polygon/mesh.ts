/** A triangulated disc as the layout sees it. The x and y of vertex v are at 2v and 2v + 1 of a list of *places*. */
import { TYPICAL_EDGE } from "../shape.ts";
import { cornerAfter } from "./corners.ts";
import type { Disc } from "./disc.ts";

export interface Mesh {
  /** The vertices from 0 up to before this number are those of the rim, anticlockwise. */
  readonly rimCount: number;
  readonly vertexCount: number;
  /** The three vertices of each triangle, anticlockwise. */
  readonly triangles: Int32Array;
  /** The room that each triangle should have, as the squared edge of an equilateral triangle. */
  readonly masses: Float64Array;
  /** The corners at vertex v are `corners[starts[v]]` up to before `corners[starts[v + 1]]`. */
  readonly starts: Int32Array;
  readonly corners: Int32Array;
  /** Beside each entry of `corners` are the next vertex of its triangle, and the one after that. */
  readonly nexts: Int32Array;
  readonly lasts: Int32Array;
}

export function meshOf({ rim, turns, vertexAt, vertexCount }: Disc): Mesh {
  const triangles = vertexAt.map((vertex, corner) =>
    turns[Math.floor(corner / 3)] > 0 ? vertex : vertexAt[cornerAfter(corner, corner % 3)],
  );
  const masses = new Float64Array(turns.length).fill(TYPICAL_EDGE ** 2);
  return withTriangles({ rimCount: rim.length, vertexCount }, triangles, masses);
}

export function withTriangles(
  { rimCount, vertexCount }: Pick<Mesh, "rimCount" | "vertexCount">,
  triangles: Int32Array,
  masses: Float64Array,
): Mesh {
  const starts = new Int32Array(vertexCount + 1);
  for (const vertex of triangles) starts[vertex]++;
  for (let vertex = 1; vertex <= vertexCount; vertex++) starts[vertex] += starts[vertex - 1];
  const [corners, nexts, lasts] = [triangles.slice(), triangles.slice(), triangles.slice()];
  for (let corner = triangles.length - 1; corner >= 0; corner--) {
    const at = --starts[triangles[corner]];
    corners[at] = corner;
    nexts[at] = triangles[cornerAfter(corner, 1)];
    lasts[at] = triangles[cornerAfter(corner, 2)];
  }
  return { rimCount, vertexCount, triangles, masses, starts, corners, nexts, lasts };
}

/** Twice the area of a triangle, which is negative if its vertices run clockwise. */
export function twiceArea(places: Float64Array, first: number, second: number, third: number): number {
  const [x, y] = [places[2 * first], places[2 * first + 1]];
  return (
    (places[2 * second] - x) * (places[2 * third + 1] - y) -
    (places[2 * second + 1] - y) * (places[2 * third] - x)
  );
}

/** A smaller area could be an error of rounding. The smallest triangle in a regular 20,000-gon has 2 × 10⁻⁷. */
const LEAST_AREA = 1e-9;

/** The triangles that are flat or turned over, or whose vertices have no places. */
export function faultyTriangles({ triangles, masses }: Mesh, places: Float64Array): number[] {
  const faulty: number[] = [];
  for (let at = 0; at < masses.length; at++) {
    const area = twiceArea(places, triangles[3 * at], triangles[3 * at + 1], triangles[3 * at + 2]) / 2;
    if (!(area > LEAST_AREA)) faulty.push(at);
  }
  return faulty;
}

/** Whether the rim turns left at every vertex and goes round once. Then only a faulty triangle can make an overlap. */
export function hasConvexRim({ rimCount }: Mesh, places: Float64Array): boolean {
  let bottoms = 0;
  for (let vertex = 0; vertex < rimCount; vertex++) {
    const [before, after] = [(vertex + rimCount - 1) % rimCount, (vertex + 1) % rimCount];
    if (!(twiceArea(places, before, vertex, after) > 0)) return false;
    const height = places[2 * vertex + 1];
    if (places[2 * before + 1] >= height && places[2 * after + 1] > height) bottoms++;
  }
  return bottoms === 1;
}
