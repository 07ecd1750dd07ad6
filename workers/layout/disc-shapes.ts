/**
 * Where the discs of a surface lie in their tetrahedra. The points on an edge are evenly spaced, so that discs meet
 * across every gluing; a run of very many parallel discs is drawn as its middle one.
 */
import { identity } from "../../engine/maths/permutation.ts";
import {
  countsFrom,
  DISC_TYPES,
  typesAtArc,
  typesAtEdge,
  type NormalSurface,
} from "../../engine/normal/coordinates.ts";
import { arcsOf } from "../../engine/normal/discs.ts";

/** The point at a share of the way along the edge between two corners of a tetrahedron. */
interface EdgePoint {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

export interface DiscShape {
  readonly tetrahedron: number;
  /** The three, four or eight corners of the disc, in order round it. */
  readonly corners: readonly EdgePoint[];
  /** The number of discs that this one stands for, or null if it is only itself. */
  readonly count: string | null;
}

/** The most parallel discs that are drawn one by one. More would crowd a tetrahedron, and their number is unbounded. */
export const MOST_PARALLEL_DISCS = 8;
/** The share of an edge that is kept clear at each end, since an ideal vertex is drawn cut off. */
const MARGIN = 0.12;
/** The count to which larger ones are cut down, so that the sum of a few stays a finite number. */
const LARGEST_COUNT = 1e300;

export function discShapes({ triangulation, discs }: NormalSurface): DiscShape[] {
  return identity(triangulation.size).flatMap((tetrahedron) => {
    const counts = discs.slice(tetrahedron * DISC_TYPES, (tetrahedron + 1) * DISC_TYPES);
    // Infinitely many triangles take the room of one.
    const room = counts.map((count) => (count === Infinity ? 1 : Math.min(Number(count), LARGEST_COUNT)));
    return counts.flatMap((count, type): DiscShape[] =>
      count > MOST_PARALLEL_DISCS
        ? [
            {
              tetrahedron,
              corners: cornersOf(room, type, (room[type] - 1) / 2),
              count: count === Infinity ? "∞" : `${count}`,
            },
          ]
        : identity(room[type]).map((number) => ({
            tetrahedron,
            corners: cornersOf(room, type, number),
            count: null,
          })),
    );
  });
}

function cornersOf(room: readonly number[], type: number, number: number): EdgePoint[] {
  const total = (types: readonly number[]): number => types.reduce((sum, other) => sum + room[other], 0);
  return arcsOf(type).map(({ face, vertex }, at, arcs) => {
    const to = 6 - vertex - face - arcs[(at + 1) % arcs.length].face;
    const order = typesAtArc(face, vertex);
    const before =
      total(order.slice(0, order.indexOf(type))) +
      (countsFrom(type, vertex) ? number : room[type] - 1 - number);
    const share = (before + 1) / (total(typesAtEdge(vertex, to)) + 1);
    return { from: vertex, to, share: MARGIN + (1 - 2 * MARGIN) * share };
  });
}
