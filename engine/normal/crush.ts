import { PreconditionError } from "../errors.ts";
import { compose, identity, transposition } from "../maths/permutation.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { FIRST_QUAD, hasOctagonIn, type NormalSurface } from "./coordinates.ts";
import { checkCompactAndEmbedded, crossingTypes } from "./discs.ts";

/**
 * Crushes a surface (Jaco and Rubinstein 2003, "0-efficient triangulations of 3-manifolds"), in linear time: each
 * tetrahedron with a quadrilateral is flattened, which folds its faces together in pairs. For a sphere or disc in an
 * orientable manifold, that can undo connected sums, cut along discs, fill boundary spheres, and delete S³, B³, RP³,
 * L(3,1) and S² × S¹ (Burton 2014, "A new approach to crushing 3-manifold triangulations").
 */
export function crush(surface: NormalSurface): Triangulation {
  checkCompactAndEmbedded(surface);
  const { triangulation } = surface;
  const types = identity(triangulation.size).map(
    (tetrahedron) => crossingTypes(surface, tetrahedron)[0] ?? 0,
  );
  if (hasOctagonIn(surface.discs)) throw new PreconditionError("A surface with octagons cannot be crushed.");
  const kept = identity(triangulation.size).filter((tetrahedron) => !types[tetrahedron]);
  const numbers = new Map(kept.map((tetrahedron, number) => [tetrahedron, number]));
  const builder = new TriangulationBuilder(3, kept.length);
  kept.forEach((tetrahedron, number) => {
    for (let face = 0; face < 4; face++) {
      const reached = builder.isFree(number, face) && passThrough(triangulation, types, tetrahedron, face);
      if (reached) builder.join(number, face, numbers.get(reached.tetrahedron)!, reached.gluing);
    }
  });
  return builder.build();
}

/** Leaves by a face, and goes through flattened tetrahedra to a whole one, or to the boundary. */
function passThrough(
  triangulation: Triangulation,
  types: readonly number[],
  start: number,
  face: number,
): { tetrahedron: number; gluing: number[] } | null {
  let [tetrahedron, gluing] = [start, identity(4)];
  for (;;) {
    const exit = gluing[face];
    if (triangulation.neighbour(tetrahedron, exit) === BOUNDARY) return null;
    gluing = compose(triangulation.gluing(tetrahedron, exit), gluing);
    tetrahedron = triangulation.neighbour(tetrahedron, exit);
    if (!types[tetrahedron]) return { tetrahedron, gluing };
    gluing = compose(
      transposition(4, gluing[face], gluing[face] ^ (types[tetrahedron] - FIRST_QUAD + 1)),
      gluing,
    );
  }
}
