/**
 * Other ideal triangulations of the same manifold, with the same peripheral curves and fillings. This is the ordinary
 * simplifier, run in an editor that carries the curves. It is seeded, and need not find the fewest tetrahedra.
 */
import { PreconditionError } from "../errors.ts";
import { Random } from "../maths/random.ts";
import { UnionFind } from "../maths/union-find.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { inPlace, replaced, type Edited } from "../triangulation/edit.ts";
import { RandomWalk } from "../triangulation/moves/random-walk.ts";
import { simplifyIn } from "../triangulation/moves/simplify.ts";
import { faceNumbering, simplexMask, verticesOf } from "../triangulation/skeleton/face-numbering.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { MarkedEditor } from "./marked-editor.ts";
import { hasFiniteVertices, markingOf, withTidyCurves } from "./peripheral.ts";

/** The 2-3 moves that randomising tries for each tetrahedron. More would stray further, and take longer to undo. */
const CLIMBS_PER_TETRAHEDRON = 3;
/** The simplifier's effort, which is low because the search for a structure simplifies dozens of times. */
const EFFORT = 0.25;

/** For each edge vw of a tetrahedron, an order (v, w, a, b) of its vertices. */
const EDGE_ORDERS = faceNumbering(3, 1).masks.map((mask) => [
  ...verticesOf(mask),
  ...verticesOf(simplexMask(3) ^ mask),
]);

/** The triangulation itself if it is ideal; otherwise a small one without finite vertices. */
export function withoutFiniteVertices(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): Triangulation {
  if (!hasFiniteVertices(triangulation)) return triangulation;
  return triangulation.derived("without finite vertices", () => {
    const editor = new MarkedEditor(triangulation);
    absorbFiniteVertices(editor, triangulation);
    return simplified(editor, new Random(1), progress);
  });
}

/** Looks for fewer tetrahedra with the same curves and fillings. Failing that, the result holds the source. */
export function simplifyWithCurves(source: Triangulation, progress?: ProgressTracker): Edited {
  checkUnlocked(source);
  const editor = new MarkedEditor(withoutFiniteVertices(source, progress));
  const simplest = simplified(editor, new Random(1), progress);
  return simplest.size < source.size ? replaced(source, simplest) : inPlace(source, source);
}

/** Refuses a triangulation with locks, since `MarkedEditor` would drop them. */
export function checkUnlocked({ locks }: Triangulation): void {
  if (locks) throw new PreconditionError("This replaces every tetrahedron, so unlock them all first.");
}

/** Makes random moves, and then simplifies. The result has no finite vertices. */
export function randomise(
  triangulation: Triangulation,
  seed: number,
  progress?: ProgressTracker,
): Triangulation {
  const editor = new MarkedEditor(withoutFiniteVertices(triangulation, progress));
  const random = new Random(seed);
  new RandomWalk(editor, random, progress).scramble(CLIMBS_PER_TETRAHEDRON * editor.size);
  return simplified(editor, random, progress);
}

function simplified(editor: MarkedEditor, random: Random, progress?: ProgressTracker): Triangulation {
  return withTidyCurves(simplifyIn(editor, random, EFFORT, progress).edited.triangulation);
}

/** Drills a tunnel to each finite vertex from a cusp, or from a vertex that has one already. */
function absorbFiniteVertices(editor: MarkedEditor, source: Triangulation): void {
  const { count, faceAt } = facesOf(source, 0);
  const { cusps } = markingOf(source);
  // The cusps come first, so that each stands for all that it has absorbed.
  const names = Array.from({ length: count }, (_, vertex) => cusps.length + vertex);
  cusps.forEach(({ vertex }, cusp) => (names[vertex] = cusp));
  faceAt.forEach((vertex, corner) => (editor.cuspAt[corner] = names[vertex]));
  const merged = new UnionFind(cusps.length + count);
  for (let tetrahedron = 0; tetrahedron < source.size; tetrahedron++) {
    for (const vertices of EDGE_ORDERS) {
      const [from, to] = vertices.map((vertex) => merged.find(editor.cuspAt[4 * tetrahedron + vertex]));
      if (Math.max(from, to) >= cusps.length && merged.unite(from, to)) editor.tunnel(tetrahedron, vertices);
    }
  }
  editor.cuspAt.forEach((name, corner) => (editor.cuspAt[corner] = merged.find(name)));
}
