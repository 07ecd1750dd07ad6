/**
 * Triangulates the mapping torus of any class: a tetrahedron is laid on the surface for each flip, and the top is glued
 * to the bottom. The cost is that of simplifying the result. A class of more than `MAX_FLIPS` flips is refused.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { simplify } from "../triangulation/moves/simplify.ts";
import { orient } from "../triangulation/orientation.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { MappingClass } from "./mapping-class.ts";
import { expanded, flipOf, surfaceAfter, type Flip, type Move } from "./moves.ts";
import { conjugated } from "./short-twists.ts";
import { isFlippable, previous, trianglesOf, type Surface } from "./surface.ts";

/** A face of a tetrahedron as one of its sides sees it: the side's start and end, the apex, and the vertex left out. */
interface LayerFace {
  readonly tetrahedron: number;
  readonly vertices: readonly number[];
}

/** The result is ideal, simplified and oriented, with a cusp for each cycle of punctures. */
export function mappingTorus(mappingClass: MappingClass, progress?: ProgressTracker): Triangulation {
  return orient(simplify(layered(mappingClass), {}, progress).triangulation);
}

function layered({ surface, moves }: MappingClass): Triangulation {
  const builder = new TriangulationBuilder(3);
  const bottom: LayerFace[] = [];
  // Each side has the face on top there, or the side of the first surface while that is still bare.
  let top: (LayerFace | number)[] = [...surface.next.keys()];
  const glue = (lower: LayerFace, upper: LayerFace): void => {
    const gluing = [0, 1, 2, 3].map((vertex) => upper.vertices[lower.vertices.indexOf(vertex)]);
    builder.join(lower.tetrahedron, lower.vertices[3], upper.tetrahedron, gluing);
  };
  const cover = (sides: readonly number[], face: LayerFace): void => {
    const lower = top[sides[0]];
    if (typeof lower !== "number") glue(lower, face);
    else sides.forEach((side, at) => (bottom[top[side] as number] = turned(face, at)));
  };
  for (const move of expanded([...thickening(surface), ...moves])) {
    if (move.kind === "relabel") {
      const before = top;
      top = [];
      move.images.forEach((image, side) => (top[image] = before[side]));
      continue;
    }
    // The corners P, Q, R and S of the flip are vertices 0 to 3.
    const tetrahedron = builder.addSimplices();
    const [e, a, b, c, d] = move.sides;
    cover([e, a, b], { tetrahedron, vertices: [0, 1, 2, 3] });
    cover([e ^ 1, c, d], { tetrahedron, vertices: [1, 0, 3, 2] });
    const up = move.clockwise ? e ^ 1 : e;
    [up, b, c].forEach((side, at) => (top[side] = turned({ tetrahedron, vertices: [3, 2, 0, 1] }, at)));
    [up ^ 1, d, a].forEach((side, at) => (top[side] = turned({ tetrahedron, vertices: [2, 3, 1, 0] }, at)));
  }
  for (const [side] of trianglesOf(surface)) glue(top[side] as LayerFace, bottom[side]);
  return builder.build();
}

function turned({ tetrahedron, vertices }: LayerFace, steps: number): LayerFace {
  return { tetrahedron, vertices: [...[0, 1, 2].map((at) => vertices[(at + steps) % 3]), vertices[3]] };
}

/** Flips each edge and flips it back. Along an edge that was never flipped, the layers would have no thickness. */
function thickening(surface: Surface): Move[] {
  return surface.next.flatMap((after, side) => {
    if (isFlippable(surface, side)) return side % 2 === 0 ? conjugated([flipOf(surface, side)], []) : [];
    if (after !== (side ^ 1)) return [];
    const unfold: Flip = flipOf(surface, previous(surface, side));
    return conjugated([unfold, flipOf(surfaceAfter(surface, unfold), side)], []);
  });
}
