/** Shortest paths along the edges of a surface, by a breadth-first search from some of its vertices. */
import { slotsOf } from "../../triangulation/skeleton/face-table.ts";
import { facesOf } from "../../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { cornerAfter } from "./corners.ts";

export interface ShortestPaths {
  /** The depth is negative at a vertex that is avoided, or that cannot be reached. */
  readonly depths: Int32Array;
  /** For each vertex, a port of the last edge on its path, or −1 at a root. */
  readonly arrivals: Int32Array;
  readonly farthest: number;
}

export function shortestPaths(
  surface: Triangulation,
  roots: readonly number[],
  avoided: number[] = [],
): ShortestPaths {
  const vertices = facesOf(surface, 0);
  const depths = new Int32Array(vertices.count).fill(-1);
  const arrivals = depths.slice();
  const reached = [...roots];
  for (const vertex of avoided) depths[vertex] = -2;
  for (const root of roots) depths[root] = 0;
  for (const vertex of reached) {
    for (const corner of slotsOf(vertices, vertex)) {
      for (let steps = 1; steps <= 2; steps++) {
        const next = vertices.faceAt[cornerAfter(corner, steps)];
        if (depths[next] !== -1) continue;
        depths[next] = depths[vertex] + 1;
        arrivals[next] = cornerAfter(corner, -steps);
        reached.push(next);
      }
    }
  }
  return { depths, arrivals, farthest: reached.at(-1)! };
}

/** The edges from a vertex back to its root. */
export function pathTo(surface: Triangulation, { arrivals }: ShortestPaths, end: number): number[] {
  const { faceAt } = facesOf(surface, 0);
  const ports: number[] = [];
  for (let vertex = end; arrivals[vertex] >= 0;) {
    const port = arrivals[vertex];
    ports.push(port);
    vertex = faceAt[cornerAfter(port, 1)] + faceAt[cornerAfter(port, 2)] - vertex;
  }
  return ports;
}
