/**
 * The Epstein–Penner cell decomposition for cusps of equal area, by the tilts of Weeks, "Convex hulls and isometries
 * of cusped hyperbolic 3-manifolds" (1993). A face whose two tilts sum to less than zero is convex. Where the sum is
 * zero the face lies inside a cell, and where it is more, a move brings the triangulation nearer to the hull.
 */
import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { subdivideCells } from "./cell-subdivision.ts";
import { minus, modulus, ONE, type Complex } from "../maths/complex.ts";
import { EDGE_FLAGS, FACE_FLAGS, type Flag } from "./flag.ts";
import { MarkedEditor } from "./marked-editor.ts";
import { randomise } from "./retriangulate.ts";
import { edgeKind, edgeParameter, FLAT_ANGLE } from "./shape.ts";
import { solve } from "./solve.ts";
import { unfolded } from "./unfold.ts";
import { findStructure } from "./volume.ts";

/** A sum of tilts is zero below the first figure, and not zero above the second. Between them no answer is given. */
const ZERO_TILT = 1e-9;
const CLEAR_TILT = 1e-7;
/** Stands in for the height of a flat tetrahedron's triangles, whose circumradius is infinite. */
const LEAST_HEIGHT = 1e-10;
const ATTEMPTS = 40;
const MOVES_PER_TETRAHEDRON = 50;

export interface CanonicalCells {
  /** A geometric triangulation that subdivides the cells, with the source's peripheral curves. */
  readonly triangulation: Triangulation;
  /** By port: whether the face lies inside a cell. */
  readonly inner: readonly boolean[];
}

/** Null if they are not found, as for a manifold that is not hyperbolic. */
export function canonicalCells(source: Triangulation, progress?: ProgressTracker): CanonicalCells | null {
  if (source.isFilled)
    throw new PreconditionError("Canonical cells belong to the unfilled manifold. Clear the fillings first.");
  let start = source;
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const structure = findStructure(start, attempt, progress);
    if (structure?.solution.type !== "geometric") {
      if (attempt === 1) return null;
      continue;
    }
    const editor = new MarkedEditor(structure.triangulation, structure.solution.shapes);
    for (let moves = MOVES_PER_TETRAHEDRON * editor.size; moves > 0 && raise(editor); moves--)
      progress?.poll();
    const reached = editor.marked();
    const cells = confirmed(reached, attempt, progress);
    if (cells) return cells;
    start = randomise(reached, attempt, progress);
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

/** Orientation is ignored. Null if the canonical cells of either are not found. */
export function areIsometric(
  first: Triangulation,
  second: Triangulation,
  progress?: ProgressTracker,
): boolean | null {
  const signatures = [first, second].map((triangulation) => isometrySig(triangulation, progress));
  return signatures.includes(null) ? null : signatures[0] === signatures[1];
}

/** Solves afresh, so that the answer owes nothing to shapes that were carried through moves. */
function confirmed(reached: Triangulation, seed: number, progress?: ProgressTracker): CanonicalCells | null {
  const first = solve(reached, progress);
  const triangulation =
    (first.type === "nongeometric" && unfolded(reached, first.shapes, seed, progress)) || reached;
  const { type, shapes } = solve(triangulation, progress);
  if (type !== "geometric") return null;
  const tiltSum = tiltSums(new MarkedEditor(triangulation, shapes));
  const sums = Array.from(triangulation.neighbours, (_, port) => tiltSum(port >> 2, port & 3));
  if (!sums.every((sum) => sum < -CLEAR_TILT || Math.abs(sum) < ZERO_TILT)) return null;
  return { triangulation, inner: sums.map((sum) => sum > -CLEAR_TILT) };
}

/** Makes one move towards the hull that turns no tetrahedron over. Returns whether there was one. */
function raise(editor: MarkedEditor): boolean {
  const tiltSum = tiltSums(editor);
  const isConcave = ({ tetrahedron, vertices }: Flag): boolean =>
    tiltSum(tetrahedron, vertices[3]) > CLEAR_TILT;
  const somewhere = (flags: number[][], move: (flag: Flag) => unknown): boolean =>
    editor.simplices.some((tetrahedron) => flags.some((vertices) => move({ tetrahedron, vertices })));
  editor.touched.length = 0;
  return (
    somewhere(EDGE_FLAGS, (flag) => {
      const ring = editor.ring(flag, 3);
      return ring && (editor.twoZero(ring) || (ring.some(isConcave) && editor.threeTwo(ring)));
    }) ||
    somewhere(FACE_FLAGS, (flag) => isConcave(flag) && isConvexPair(editor, flag) && editor.twoThree(flag))
  );
}

function isConvexPair(editor: MarkedEditor, face: Flag): boolean {
  const angle = ({ tetrahedron, vertices }: Flag, at: number): number => {
    const { re, im } = edgeParameter(editor.shapes[tetrahedron], edgeKind(vertices[at], vertices[3]));
    return Math.atan2(Math.abs(im), re);
  };
  const beyond = editor.beyond(face);
  return [0, 1, 2].every((at) => angle(face, at) + angle(beyond, at) < Math.PI + FLAT_ANGLE);
}

/** The tilt at face f is R_f − Σ R_v cos θ_vf, where R_v is the circumradius of the cusp's triangle at v. */
function tiltSums(editor: MarkedEditor): (tetrahedron: number, face: number) => number {
  const scales = cuspScales(editor);
  const tilt = (tetrahedron: number, face: number): number => {
    const shape = editor.shapes[tetrahedron];
    let sum = scales[4 * tetrahedron + face];
    for (let kind = 0; kind < 3; kind++) {
      const parameter = edgeParameter(shape, kind);
      sum -= (scales[4 * tetrahedron + (face ^ (kind + 1))] * parameter.re) / modulus(parameter);
    }
    return (sum * sideLength(shape, 0) * sideLength(shape, 1)) / (2 * Math.max(shape.im, LEAST_HEIGHT));
  };
  return (tetrahedron, face) =>
    tilt(tetrahedron, face) +
    tilt(editor.neighbour(tetrahedron, face), editor.image(tetrahedron, face, face));
}

/** In the triangle 0, 1, z: the side opposite the corner of the given kind. */
function sideLength(shape: Complex, kind: number): number {
  return kind === 0 ? modulus(minus(ONE, shape)) : kind === 1 ? modulus(shape) : 1;
}

/** By 4 × tetrahedron + vertex: how many times larger than 0, 1, z the triangle is, in a cusp of area 1. */
function cuspScales(editor: MarkedEditor): Float64Array {
  const { shapes } = editor;
  const scales = new Float64Array(4 * shapes.length).fill(-1);
  for (const root of editor.simplices.flatMap((tetrahedron) =>
    [0, 1, 2, 3].map((vertex) => 4 * tetrahedron + vertex),
  )) {
    if (scales[root] !== -1) continue;
    scales[root] = 1;
    const corners = [root];
    let area = 0;
    for (const corner of corners) {
      const [tetrahedron, vertex] = [corner >> 2, corner & 3];
      area += (scales[corner] ** 2 * shapes[tetrahedron].im) / 2;
      for (let kind = 0; kind < 3; kind++) {
        const face = vertex ^ (kind + 1);
        const [neighbour, image] = [
          editor.neighbour(tetrahedron, face),
          editor.image(tetrahedron, face, vertex),
        ];
        if (scales[4 * neighbour + image] !== -1) continue;
        const there = sideLength(shapes[neighbour], edgeKind(image, editor.image(tetrahedron, face, face)));
        scales[4 * neighbour + image] = (scales[corner] * sideLength(shapes[tetrahedron], kind)) / there;
        corners.push(4 * neighbour + image);
      }
    }
    for (const corner of corners) scales[corner] /= Math.sqrt(area);
  }
  return scales;
}
