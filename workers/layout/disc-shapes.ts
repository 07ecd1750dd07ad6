/**
 * Where the discs of a surface lie in the tetrahedra of a shape. The points on an edge are evenly spaced, and a disc is
 * drawn together with the whole sheet that it belongs to, so discs meet exactly across each gluing that is made. Of very
 * many parallel discs only a few sheets are drawn, and of a spun surface a finite part.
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
  /** For the side from each corner to the next, the facet of the tetrahedron that it lies in. */
  readonly facets: readonly number[];
  /** The number of parallel discs, on one of them if not all are drawn. Otherwise it is null. */
  readonly count: string | null;
}

/** The most parallel discs that are all drawn. More would crowd a tetrahedron, and their number is unbounded. */
export const MOST_PARALLEL_DISCS = 12;
/** The most discs that are drawn only to continue a sheet. A heavy surface can wind through a solid without end. */
const MOST_FOLLOWED = 10_000;
/** The share of an edge that is kept clear at each end, since an ideal vertex is drawn cut off. */
const MARGIN = 0.12;
/** Shares are worked out in whole numbers, to this many parts, since counts may be too large for a double. */
const PARTS = 2n ** 40n;

/** A disc, by its tetrahedron, its type and its number among those parallel to it. */
type Disc = readonly [tetrahedron: number, type: number, number: bigint];

/** `stuck` has a 1 at each port whose gluing is made. */
export function discShapes(surface: NormalSurface, stuck: ArrayLike<number>): DiscShape[] {
  const { counts, spun } = finitePart(surface, stuck);
  const runs: Set<bigint>[] = counts.map(() => new Set());
  let followed = 0;
  function addSheet(seed: Disc): void {
    const waiting = [seed];
    for (const disc of waiting) {
      const run = runs[disc[0] * DISC_TYPES + disc[1]];
      if (run.has(disc[2]) || (disc !== seed && ++followed > MOST_FOLLOWED)) continue;
      run.add(disc[2]);
      waiting.push(...neighboursOf(surface, counts, stuck, disc));
    }
  }
  const seed = (place: number, number: bigint): void =>
    addSheet([Math.floor(place / DISC_TYPES), place % DISC_TYPES, number]);
  counts.forEach((count, place) => {
    for (let number = 0n; count <= MOST_PARALLEL_DISCS && number < count; number++) seed(place, number);
  });
  counts.forEach((count, place) => count > 0n && runs[place].size === 0 && seed(place, count / 2n));
  return runs.flatMap((run, place) => {
    const isWhole = surface.discs[place] === Infinity || counts[place] === BigInt(run.size);
    const count = spun.has(place) ? "∞" : isWhole ? null : `${counts[place]}`;
    return [...run].map((number, at) => ({
      ...shapeOf(counts, [Math.floor(place / DISC_TYPES), place % DISC_TYPES, number]),
      count: at === 0 ? count : null,
    }));
  });
}

function total(counts: readonly bigint[], tetrahedron: number, types: readonly number[]): bigint {
  return types.reduce((sum, type) => sum + counts[tetrahedron * DISC_TYPES + type], 0n);
}

/**
 * Replaces the infinitely many triangles at each vertex of the shape by the fewest, at least one in every corner, whose
 * arcs match across the gluings that are made. `spun` has the place of one triangle at each such vertex.
 */
function finitePart(
  { triangulation, discs }: NormalSurface,
  stuck: ArrayLike<number>,
): { counts: bigint[]; spun: Set<number> } {
  const counts = discs.map((count) => (count === Infinity ? 0n : BigInt(count)));
  const [spun, reached] = [new Set<number>(), new Set<number>()];
  discs.forEach((count, start) => {
    if (count !== Infinity || reached.has(start)) return;
    const places = [start];
    reached.add(start);
    for (const place of places) {
      const [tetrahedron, vertex] = [Math.floor(place / DISC_TYPES), place % DISC_TYPES];
      for (const face of identity(4).filter((other) => other !== vertex && stuck[4 * tetrahedron + other])) {
        const [other, gluing] = [
          triangulation.neighbours[4 * tetrahedron + face],
          triangulation.gluing(tetrahedron, face),
        ];
        const next = other * DISC_TYPES + gluing[vertex];
        if (reached.has(next)) continue;
        counts[next] =
          total(counts, tetrahedron, typesAtArc(face, vertex)) -
          total(counts, other, typesAtArc(gluing[face], gluing[vertex]));
        reached.add(next);
        places.push(next);
      }
    }
    const least = places.reduce((low, place) => (counts[place] < low ? counts[place] : low), 0n);
    for (const place of places) counts[place] += 1n - least;
    spun.add(start);
  });
  return { counts, spun };
}

/** The number of arcs between a disc's arc and the vertex that it cuts off in a face. */
function rankOf(
  counts: readonly bigint[],
  [tetrahedron, type, number]: Disc,
  face: number,
  vertex: number,
): bigint {
  const order = typesAtArc(face, vertex);
  const within = countsFrom(type, vertex) ? number : counts[tetrahedron * DISC_TYPES + type] - 1n - number;
  return total(counts, tetrahedron, order.slice(0, order.indexOf(type))) + within;
}

function discWithRank(
  counts: readonly bigint[],
  tetrahedron: number,
  face: number,
  vertex: number,
  rank: bigint,
): Disc[] {
  let left = rank;
  for (const type of typesAtArc(face, vertex)) {
    const count = counts[tetrahedron * DISC_TYPES + type];
    if (left < count) return [[tetrahedron, type, countsFrom(type, vertex) ? left : count - 1n - left]];
    left -= count;
  }
  return [];
}

function neighboursOf(
  { triangulation }: NormalSurface,
  counts: readonly bigint[],
  stuck: ArrayLike<number>,
  disc: Disc,
): Disc[] {
  const [tetrahedron, type] = disc;
  return arcsOf(type).flatMap(({ face, vertex }) => {
    if (!stuck[4 * tetrahedron + face]) return [];
    const [other, gluing] = [
      triangulation.neighbours[4 * tetrahedron + face],
      triangulation.gluing(tetrahedron, face),
    ];
    return discWithRank(counts, other, gluing[face], gluing[vertex], rankOf(counts, disc, face, vertex));
  });
}

function shapeOf(counts: readonly bigint[], disc: Disc): Omit<DiscShape, "count"> {
  const [tetrahedron, type] = disc;
  const arcs = arcsOf(type);
  const facets = arcs.map((_, at) => arcs[(at + 1) % arcs.length].face);
  const corners = arcs.map(({ face, vertex }, at) => {
    const to = 6 - vertex - face - facets[at];
    const points = total(counts, tetrahedron, typesAtEdge(vertex, to));
    const share = Number(((rankOf(counts, disc, face, vertex) + 1n) * PARTS) / (points + 1n)) / Number(PARTS);
    return { from: vertex, to, share: MARGIN + (1 - 2 * MARGIN) * share };
  });
  return { tetrahedron, corners, facets };
}
