/**
 * The ten disc types in a tetrahedron, numbered as Regina numbers them:
 *
 *     0 1 2 3   triangles, about those vertices
 *     4 5 6     quadrilaterals, which part the vertices as 01/23, 02/13 and 03/12
 *     7 8 9     octagons, which part them likewise, and meet those two edges twice
 *
 * Parallel discs are numbered away from a triangle's vertex, and otherwise away from vertex 0.
 */
import type { Integer } from "../maths/integer.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export const DISC_TYPES = 10;
export const FIRST_QUAD = 4;
export const FIRST_OCTAGON = 7;

export interface NormalSurface {
  readonly triangulation: Triangulation;
  /** Each tetrahedron has ten counts. A spun surface has `Infinity` triangles about the vertices that it spins into. */
  readonly discs: readonly Integer[];
}

export const COORDINATE_SYSTEMS = {
  standard: { title: "Standard", types: [0, 1, 2, 3, 4, 5, 6] },
  quad: { title: "Quad", types: [4, 5, 6] },
  "almost-normal": { title: "Almost normal", types: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] },
  "quad-oct": { title: "Quad-oct", types: [4, 5, 6, 7, 8, 9] },
} satisfies Record<string, { title: string; types: number[] }>;

export type Coordinates = keyof typeof COORDINATE_SYSTEMS;

export const SPLITS = ["01/23", "02/13", "03/12"];

export function hasTriangles(coordinates: Coordinates): boolean {
  return COORDINATE_SYSTEMS[coordinates].types.includes(0);
}

export function hasOctagons(coordinates: Coordinates): boolean {
  return COORDINATE_SYSTEMS[coordinates].types.includes(FIRST_OCTAGON);
}

export function hasOctagonIn(discs: readonly Integer[]): boolean {
  return discs.some((count, place) => count !== 0 && place % DISC_TYPES >= FIRST_OCTAGON);
}

/** Lists where each coordinate of a system lies in a surface's `discs`. */
export function placesOf(size: number, coordinates: Coordinates): number[] {
  const { types } = COORDINATE_SYSTEMS[coordinates];
  return Array.from(
    { length: size * types.length },
    (_, at) => Math.floor(at / types.length) * DISC_TYPES + types[at % types.length],
  );
}

export function vectorOf({ triangulation, discs }: NormalSurface, coordinates: Coordinates): Integer[] {
  return placesOf(triangulation.size, coordinates).map((place) => discs[place]);
}

/** Returns the one of the three splits of a tetrahedron's vertices that keeps these two together. */
export function splitJoining(first: number, second: number): number {
  return (first ^ second) - 1;
}

/** The disc types with an arc that cuts `vertex` off in the face opposite `face`; the triangle is first. */
export function typesAtArc(face: number, vertex: number): number[] {
  const split = splitJoining(face, vertex);
  return [vertex, FIRST_QUAD + split, FIRST_OCTAGON + ((split + 1) % 3), FIRST_OCTAGON + ((split + 2) % 3)];
}

/** The disc types that meet an edge, once for each time, with the triangles about its two ends first and last. */
export function typesAtEdge(start: number, end: number): number[] {
  const split = splitJoining(start, end);
  const quads = [1, 2].map((step) => FIRST_QUAD + ((split + step) % 3));
  return [start, ...quads, ...[0, 0, 1, 2].map((step) => FIRST_OCTAGON + ((split + step) % 3)), end];
}

/** Whether the numbers of parallel discs rise away from a vertex that they cut off in some face. */
export function countsFrom(type: number, vertex: number): boolean {
  return type < FIRST_QUAD || vertex === 0 || vertex === ((type - FIRST_QUAD) % 3) + 1;
}
