import { compose } from "../maths/permutation.ts";

/**
 * A tetrahedron with its vertices in some order (v, w, a, b). As a place on the edge vw, it leads on through the
 * face opposite a.
 */
export interface Flag {
  readonly tetrahedron: number;
  readonly vertices: readonly number[];
}

export function reordered({ tetrahedron, vertices }: Flag, order: readonly number[]): Flag {
  return { tetrahedron, vertices: compose(vertices, order) };
}

/** A flag on each of the six edges, and one with each of the four faces as (v, w, a). */
export const EDGE_FLAGS = [
  [0, 1, 2, 3],
  [0, 2, 1, 3],
  [0, 3, 1, 2],
  [1, 2, 0, 3],
  [1, 3, 0, 2],
  [2, 3, 0, 1],
];
export const FACE_FLAGS = [
  [1, 2, 3, 0],
  [0, 2, 3, 1],
  [0, 1, 3, 2],
  [0, 1, 2, 3],
];

export function areDistinct(flags: readonly Flag[]): boolean {
  return flags.every(
    ({ tetrahedron }, at) => flags.findIndex((other) => other.tetrahedron === tetrahedron) === at,
  );
}
