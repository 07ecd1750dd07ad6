/**
 * The subdivision of a cell decomposition that depends on no choice. It has a tetrahedron for each side of each
 * polygon: vertices 0 and 1 are the ends of that side, and 2 and 3 the centres of the cells that meet at the polygon.
 */
import { allPermutations, compose, inverse, rank } from "../maths/permutation.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

/** A tetrahedron with its vertices in an order (v, w, a, b). It stands for the side vw of the face vwa. */
interface Flag {
  readonly tetrahedron: number;
  readonly vertices: readonly number[];
}

function reordered({ tetrahedron, vertices }: Flag, order: readonly number[]): Flag {
  return { tetrahedron, vertices: compose(vertices, order) };
}

const SWAP_ENDS = [1, 0, 2, 3];
const SWAP_CENTRES = [0, 1, 3, 2];
const OTHER_SIDE_AT_V = [0, 2, 1, 3];

/** The cells are the source's tetrahedra, joined across the ports marked as inner. */
export function subdivideCells(source: Triangulation, inner: readonly boolean[]): Triangulation {
  const key = ({ tetrahedron, vertices }: Flag): number => 24 * tetrahedron + rank(vertices);
  const isInner = ({ tetrahedron, vertices }: Flag): boolean => inner[4 * tetrahedron + vertices[3]];
  const beyond = ({ tetrahedron, vertices }: Flag): Flag => ({
    tetrahedron: source.neighbour(tetrahedron, vertices[3]),
    vertices: compose(source.gluing(tetrahedron, vertices[3]), vertices),
  });
  const nextFaceOfCell = (flag: Flag): Flag => {
    let next = reordered(flag, SWAP_CENTRES);
    while (isInner(next)) next = reordered(beyond(next), SWAP_CENTRES);
    return next;
  };
  const isDiagonal = (flag: Flag): boolean =>
    key(beyond(nextFaceOfCell(flag))) === key(nextFaceOfCell(beyond(flag)));
  const nextSideOfPolygon = (flag: Flag): Flag => {
    let next = reordered(flag, OTHER_SIDE_AT_V);
    while (isDiagonal(next)) next = reordered(nextFaceOfCell(next), OTHER_SIDE_AT_V);
    return next;
  };

  // A flag's place is its new tetrahedron, with the vertices there of v, w, its own cell's centre and the other centre.
  const places = new Map<number, { flag: Flag; place: Flag }>();
  for (let tetrahedron = 0; tetrahedron < source.size; tetrahedron++) {
    for (const vertices of allPermutations(4)) {
      const flag = { tetrahedron, vertices };
      if (isInner(flag) || places.has(key(flag)) || isDiagonal(flag)) continue;
      const place = { tetrahedron: places.size / 4, vertices: [0, 1, 2, 3] };
      for (const [seen, at] of [
        [flag, place],
        [beyond(flag), reordered(place, SWAP_CENTRES)],
      ]) {
        places.set(key(seen), { flag: seen, place: at });
        places.set(key(reordered(seen, SWAP_ENDS)), {
          flag: reordered(seen, SWAP_ENDS),
          place: reordered(at, SWAP_ENDS),
        });
      }
    }
  }

  const builder = new TriangulationBuilder(3, places.size / 4);
  const glued = new Set<number>();
  for (const { flag, place } of places.values()) {
    for (const [opposite, next] of [
      [3, nextFaceOfCell],
      [1, nextSideOfPolygon],
    ] as const) {
      const other = places.get(key(next(flag)))!.place;
      if (glued.has(4 * place.tetrahedron + place.vertices[opposite])) continue;
      glued
        .add(4 * place.tetrahedron + place.vertices[opposite])
        .add(4 * other.tetrahedron + other.vertices[opposite]);
      builder.join(
        place.tetrahedron,
        place.vertices[opposite],
        other.tetrahedron,
        compose(other.vertices, inverse(place.vertices)),
      );
    }
  }
  return builder.build();
}
