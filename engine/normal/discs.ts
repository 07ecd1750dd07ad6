/** The discs of a compact embedded surface, one by one, and how they meet. */
import { PreconditionError } from "../errors.ts";
import { add, subtract, type Integer } from "../maths/integer.ts";
import {
  countsFrom,
  DISC_TYPES,
  FIRST_OCTAGON,
  FIRST_QUAD,
  typesAtArc,
  type NormalSurface,
} from "./coordinates.ts";
import { placeAcross, type ArcPlace } from "./matching-equations.ts";

interface Disc {
  readonly tetrahedron: number;
  readonly type: number;
  /** The disc's number among its parallel copies. */
  readonly number: Integer;
}

/** An arc cuts `vertex` off in the face opposite `face`. */
interface Arc {
  readonly face: number;
  readonly vertex: number;
}

export function isCompact({ discs }: NormalSurface): boolean {
  return !discs.includes(Infinity);
}

/** Lists the types of quadrilateral and octagon that a surface has in a tetrahedron. */
export function crossingTypes({ discs }: NormalSurface, tetrahedron: number): number[] {
  return [4, 5, 6, 7, 8, 9].filter((type) => discs[tetrahedron * DISC_TYPES + type] !== 0);
}

export function isEmbedded(surface: NormalSurface): boolean {
  for (let tetrahedron = 0; tetrahedron < surface.triangulation.size; tetrahedron++)
    if (crossingTypes(surface, tetrahedron).length > 1) return false;
  return true;
}

export function checkCompactAndEmbedded(surface: NormalSurface): void {
  if (!isCompact(surface)) throw new PreconditionError("This needs a compact surface, and this one is spun.");
  if (!isEmbedded(surface)) throw new PreconditionError("This needs an embedded surface.");
}

export function* discsOf(surface: NormalSurface): Generator<Disc> {
  checkCompactAndEmbedded(surface);
  for (const [place, count] of surface.discs.entries()) {
    for (let number = 0; number < count; number++)
      yield { tetrahedron: Math.floor(place / DISC_TYPES), type: place % DISC_TYPES, number };
  }
}

/** The arcs of a disc type, in order around it. */
export function arcsOf(type: number): Arc[] {
  if (type < FIRST_QUAD) return [1, 2, 3].map((step) => ({ face: type ^ step, vertex: type }));
  const partner = ((type - FIRST_QUAD) % 3) + 1;
  const [a, b, c, d] = [0, partner, ...[1, 2, 3].filter((vertex) => vertex !== partner)];
  const [vertices, faces] =
    type < FIRST_OCTAGON
      ? [
          [a, d, b, c],
          [b, c, a, d],
        ]
      : [
          [a, a, d, d, b, b, c, c],
          [d, c, b, a, c, d, a, b],
        ];
  return vertices.map((vertex, at) => ({ face: faces[at], vertex }));
}

/** The parallel discs of one type, as their arcs lie at a corner: `count` of them, after `start` others. */
export interface DiscRun {
  readonly type: number;
  readonly start: Integer;
  readonly count: Integer;
  /** Whether the discs' numbers rise away from the corner. */
  readonly outward: boolean;
}

export function runsAt({ discs }: NormalSurface, { tetrahedron, face, vertex }: ArcPlace): DiscRun[] {
  const runs: DiscRun[] = [];
  let start: Integer = 0;
  for (const type of typesAtArc(face, vertex)) {
    const count = discs[tetrahedron * DISC_TYPES + type];
    if (count !== 0) runs.push({ type, start, count, outward: countsFrom(type, vertex) });
    start = add(start, count);
  }
  return runs;
}

/** The number of the disc whose arc is at this distance from the corner. */
export function numberAt({ start, count, outward }: DiscRun, position: Integer): Integer {
  const offset = subtract(position, start);
  return outward ? offset : subtract(subtract(count, 1), offset);
}

/** Returns the disc on the other side of an arc, with the arc as that disc has it, or null on the boundary. */
export function discAcross(surface: NormalSurface, disc: Disc, arc: Arc): { disc: Disc; arc: Arc } | null {
  const near = { tetrahedron: disc.tetrahedron, ...arc };
  const own = runsAt(surface, near).find(({ type }) => type === disc.type);
  if (!own || arc.face === arc.vertex || disc.number >= own.count)
    throw new PreconditionError("The surface has no such disc with such an arc.");
  const far = placeAcross(surface.triangulation, near);
  if (!far) return null;
  const position = add(own.start, numberAt({ ...own, start: 0 }, disc.number));
  const run = runsAt(surface, far).findLast(({ start }) => start <= position)!;
  return {
    disc: { tetrahedron: far.tetrahedron, type: run.type, number: numberAt(run, position) },
    arc: { face: far.face, vertex: far.vertex },
  };
}
