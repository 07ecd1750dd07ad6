/** The dodecahedral spaces (Weber and Seifert 1933, "Die beiden Dodekaederräume"). */
import { identity } from "../../maths/permutation.ts";
import { TriangulationBuilder } from "../builder.ts";
import { orient } from "../orientation.ts";
import type { Triangulation } from "../triangulation.ts";

/** The vertices are four rings of five, from the top down, with each of the lower two a tenth of a turn ahead. */
function vertex(ring: number, place: number): number {
  return 5 * ring + (place % 5);
}

function antipode(of: number): number {
  const ring = Math.floor(of / 5);
  return vertex(3 - ring, of + (ring < 2 ? 2 : 3));
}

/** The top face and the five around it, each anticlockwise from outside. */
function upperFaces(): number[][] {
  const around = identity(5).map((at) => [
    vertex(0, at),
    vertex(1, at),
    vertex(2, at),
    vertex(1, at + 1),
    vertex(0, at + 1),
  ]);
  return [identity(5), ...around];
}

/**
 * A dodecahedron with each face glued to the opposite one after an odd number of tenths of a turn. One tenth gives
 * the Poincaré sphere, three the Weber–Seifert space, and five RP³. Each side of each face has a tetrahedron: its
 * vertices are the two ends of the side, the centre of the face and the centre of the solid.
 */
export function dodecahedralSpace(tenths: 1 | 3 | 5): Triangulation {
  const upper = upperFaces();
  const faces = [...upper, ...upper.map((face) => face.map(antipode).reverse())];
  const sides = faces.flatMap((face) => face.map((start, at) => [start, face[(at + 1) % 5]]));
  const along = (start: number, end: number): number =>
    sides.findIndex((side) => side[0] === start && side[1] === end);
  const builder = new TriangulationBuilder(3, sides.length);
  const turnOver = [1, 0, 2, 3];
  sides.forEach(([start, end], side) => {
    const later = (steps: number): number => side - (side % 5) + ((side + steps) % 5);
    builder.join(side, 0, later(1), turnOver);
    if (start < end) builder.join(side, 2, along(end, start), turnOver);
    // The antipodal map is five tenths of a turn, and each step around a face is two more.
    const [from, to] = sides[later((tenths + 5) / 2)];
    if (builder.isFree(side, 3)) builder.join(side, 3, along(antipode(to), antipode(from)), turnOver);
  });
  return orient(builder.build());
}
