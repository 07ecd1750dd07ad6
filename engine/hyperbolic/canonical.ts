/**
 * The Epstein–Penner cell decomposition for cusps of equal area (Weeks 1993, "Convex hulls and isometries of cusped
 * hyperbolic 3-manifolds"). A face whose two tilts sum to less than zero is convex. Where the sum is zero the face
 * lies inside a cell, and where it is more, a move brings the triangulation nearer to the hull. The moves can stick,
 * and then begin again from a random triangulation. Each costs linear time. The tilts are in floating point, so the
 * result is no proof, and there is none if a sum is too near zero to call.
 */
import { PreconditionError } from "../errors.ts";
import { identity } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { facetVertices } from "../triangulation/facet-names.ts";
import { attempt } from "../triangulation/moves/editor.ts";
import { planTwoZero } from "../triangulation/moves/flatten.ts";
import { planPachner, starOf } from "../triangulation/moves/pachner.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import { faceNumbering, facetMask } from "../triangulation/skeleton/face-numbering.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { subdivideCells } from "./cell-subdivision.ts";
import { randomise } from "./retriangulate.ts";
import { edgeKind, edgeParameter, FLAT_ANGLE } from "./shape.ts";
import { ShapedEditor } from "./shaped-editor.ts";
import { solve } from "./solve.ts";
import { tiltSums } from "./tilts.ts";
import { unfolded } from "./unfold.ts";
import { findStructure } from "./volume.ts";

/** A sum of tilts is zero below the first figure, and not zero above the second. Between them no answer is given. */
const ZERO_TILT = 1e-9;
const CLEAR_TILT = 1e-7;
/** The most triangulations to start from. More would answer more often, and take longer to give up. */
const MOST_STARTS = 40;
/** The most moves from one start, for each tetrahedron, in case rounding leads them round in a circle. */
const MOVES_PER_TETRAHEDRON = 50;

interface CanonicalCells {
  /** A geometric triangulation that subdivides the cells, with the source's peripheral curves. */
  readonly triangulation: Triangulation;
  /** Whether the face at each port lies inside a cell. */
  readonly inner: readonly boolean[];
}

/** Returns null if the cells are not found, as for a manifold that is not hyperbolic. */
function canonicalCells(source: Triangulation, progress?: ProgressTracker): CanonicalCells | null {
  if (source.isFilled)
    throw new PreconditionError("Canonical cells belong to the unfilled manifold. Clear the fillings first.");
  let start = source;
  for (let seed = 1; seed <= MOST_STARTS; seed++) {
    const structure = findStructure(start, seed, progress);
    if (structure?.solution.type !== "geometric") {
      if (seed === 1) return null;
      continue;
    }
    const editor = new ShapedEditor(structure.triangulation, structure.solution.shapes);
    for (let moves = MOVES_PER_TETRAHEDRON * editor.size; moves > 0 && raise(editor); moves--)
      progress?.poll();
    const reached = editor.reached();
    const cells = confirmed(reached, seed, progress);
    if (cells) return cells;
    start = randomise(reached, seed, progress);
  }
  return null;
}

/**
 * The cells themselves if all are tetrahedra, and otherwise their subdivision by a finite vertex in each. Two
 * manifolds are isometric exactly when these triangulations are isomorphic. A subdivision has no peripheral curves.
 */
export function canonise(source: Triangulation, progress?: ProgressTracker): Triangulation | null {
  const cells = canonicalCells(source, progress);
  if (!cells) return null;
  const { triangulation, inner } = cells;
  return inner.includes(true) ? subdivideCells(triangulation, inner) : triangulation;
}

export function isometrySig(source: Triangulation, progress?: ProgressTracker): string | null {
  const canonical = canonise(source, progress);
  return canonical && isoSig(canonical, progress);
}

/** Solves afresh, so that the answer owes nothing to shapes that were carried through moves. */
function confirmed(reached: Triangulation, seed: number, progress?: ProgressTracker): CanonicalCells | null {
  const first = solve(reached, progress);
  const triangulation =
    (first.type === "nongeometric" && unfolded(reached, first.shapes, seed, progress)) || reached;
  const { type, shapes } = solve(triangulation, progress);
  if (type !== "geometric") return null;
  const tiltSum = tiltSums(triangulation, identity(triangulation.size), shapes);
  const sums = Array.from(triangulation.neighbours, (_, port) => tiltSum(port >> 2, port & 3));
  if (!sums.every((sum) => sum < -CLEAR_TILT || Math.abs(sum) < ZERO_TILT)) return null;
  return { triangulation, inner: sums.map((sum) => sum > -CLEAR_TILT) };
}

/** Makes one move towards the hull that turns no tetrahedron over. Returns whether there was one. */
function raise(editor: ShapedEditor): boolean {
  const tiltSum = tiltSums(editor, editor.simplices, editor.shapes);
  const isConcave = (tetrahedron: number, face: number): boolean => tiltSum(tetrahedron, face) > CLEAR_TILT;
  const removeEdge = (tetrahedron: number, mask: number): boolean => {
    const degree = editor.smallDegree(tetrahedron, mask, 3);
    if (degree !== 3) return degree === 2 && attempt(planTwoZero(editor, tetrahedron, mask));
    const meetsConcaveFace = starOf(editor, tetrahedron, mask)!.some(({ simplex, labels }) =>
      labels.some((label, face) => !(mask & (1 << label)) && isConcave(simplex, face)),
    );
    return meetsConcaveFace && attempt(planPachner(editor, tetrahedron, mask));
  };
  const removeFace = (tetrahedron: number, face: number): boolean =>
    isConcave(tetrahedron, face) &&
    isConvexPair(editor, tetrahedron, face) &&
    attempt(planPachner(editor, tetrahedron, facetMask(3, face)));
  const somewhere = (places: readonly number[], move: typeof removeEdge): boolean =>
    editor.simplices.some((tetrahedron) => places.some((place) => move(tetrahedron, place)));
  editor.touched.length = 0;
  return somewhere(faceNumbering(3, 1).masks, removeEdge) || somewhere(identity(4), removeFace);
}

/** Whether the two tetrahedra at a face make an angle of at most π along each of its edges. */
function isConvexPair(editor: ShapedEditor, tetrahedron: number, face: number): boolean {
  const angle = (owner: number, from: number, to: number): number => {
    const { re, im } = edgeParameter(editor.shapes[owner], edgeKind(from, to));
    return Math.atan2(Math.abs(im), re);
  };
  const [neighbour, gluing] = [editor.neighbour(tetrahedron, face), editor.gluing(tetrahedron, face)];
  return facetVertices(3, face).every(
    (vertex) =>
      angle(tetrahedron, vertex, face) + angle(neighbour, gluing[vertex], gluing[face]) <
      Math.PI + FLAT_ANGLE,
  );
}
