/**
 * What SnapPy's decoration of a signature means: a numbering of the cusps, and each one's meridian and longitude in
 * terms of its combinatorial basis. `formats/triangulation/decorated-signature.ts` has the spelling.
 */
import { InputError } from "../errors.ts";
import { LARGEST_COEFFICIENT } from "../limits.ts";
import { sign } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { allIsomorphisms } from "../triangulation/isomorphisms/comparison.ts";
import { isOrientable } from "../triangulation/components.ts";
import { relabel, type Isomorphism } from "../triangulation/isomorphisms/isomorphism.ts";
import { turningOver } from "../triangulation/orientation.ts";
import type { Filling, Triangulation } from "../triangulation/triangulation.ts";
import { relabelledMarking } from "./carry-curves.ts";
import { combinatorialBasis, cuspsInOrder } from "./combinatorial-basis.ts";
import { cuspCover, intersections, onOtherSheet, OTHER_SHEET, vertexOfSide } from "./cusp-cover.ts";
import { markingOf, UNFILLED, withMarking, type Marking } from "./peripheral.ts";

/** The meridian is a m + b l, and the longitude c m + d l. */
export type BasisChange = readonly [a: number, b: number, c: number, d: number];

export interface Decoration {
  /** For each cusp, in order of appearance in the signature, its number. */
  readonly numbers: readonly number[];
  /** Each cusp's basis, in the order of those numbers. */
  readonly bases: readonly BasisChange[];
}

export const SAME_BASIS: BasisChange = [1, 0, 0, 1];

/** The triangulation of a signature as it was read, with the curves that a decoration gives and without fillings. */
export function withDecoration(decoded: Triangulation, { numbers, bases }: Decoration): Triangulation {
  const reference = referenceOf(decoded);
  const basis = markingOf(reference);
  basis.cusps.forEach(({ orientable }, cusp) => checkBasis(bases[numbers[cusp]], numbers[cusp], orientable));
  const isMirrored = bases.map((change) => determinant(change) < 0);
  const orientable = isOrientable(decoded);
  if (orientable && isMirrored.includes(!isMirrored[0]))
    throw new InputError("The decoration gives its cusps opposite orientations.");
  const cuspAt = basis.cuspAt.map((cusp) => numbers[cusp] ?? -1);
  const [meridian, longitude] = [0, 2].map((row) =>
    basis.meridian.map((_, side) => {
      const cusp = cuspAt[vertexOfSide(side)];
      if (cusp < 0) return 0;
      // A basis of the other hand is a positive one on the other sheet.
      const from = isMirrored[cusp] ? side ^ OTHER_SHEET : side;
      return bases[cusp][row] * basis.meridian[from] + bases[cusp][row + 1] * basis.longitude[from];
    }),
  );
  const marking = { cuspAt, meridian, longitude, fillings: basis.fillings };
  const turning = turningOver(decoded, () => orientable && isMirrored[0]);
  return withMarking(relabel(reference, turning), relabelledMarking(marking, turning));
}

/** The curves that SnapPy gives a signature without a decoration. It finds them before it orients the tetrahedra. */
export function withBareCurves(decoded: Triangulation): Triangulation {
  const turning = towardsOrientation(decoded);
  const marking = relabelledMarking(basisMarking(decoded, cuspsInOrder(decoded)), turning);
  const [meridian, longitude] = [marking.meridian, marking.longitude].map((curve) =>
    isOrientable(decoded)
      ? curve.map((strands, side) => (side & OTHER_SHEET ? 0 : strands + curve[side ^ OTHER_SHEET]))
      : curve,
  );
  return withPositiveBases(relabel(decoded, turning), { ...marking, meridian, longitude });
}

/** Each way to describe a triangulation's curves and fillings on `decoded`, which is the same but for its labels. */
export function* decorationsOf(
  source: Triangulation,
  decoded: Triangulation,
  progress?: ProgressTracker,
): Generator<Decoration & { readonly fillings: readonly Filling[] }> {
  const reference = referenceOf(decoded);
  for (const isomorphism of allIsomorphisms(source, reference, progress)) {
    const { numbers, bases } = inReferenceBasis(relabelledMarking(markingOf(source), isomorphism), reference);
    // A file's cusps may disagree about the orientation, which a decoration's may not. Reversing a meridian mends that.
    const signs = bases.map((change) =>
      isOrientable(source) ? determinant(change) * determinant(bases[0]) : 1,
    );
    yield {
      numbers,
      bases: bases.map(([a, b, c, d], cusp) => [signs[cusp] * a, signs[cusp] * b, c, d]),
      fillings: markingOf(source).fillings.map(([p, q], cusp) => [signs[cusp] * p, q]),
    };
  }
}

function inReferenceBasis(marking: Marking, reference: Triangulation): Decoration {
  const cover = cuspCover(reference);
  const basis = markingOf(reference);
  const numbers: number[] = [];
  basis.cuspAt.forEach((cusp, corner) => cusp >= 0 && (numbers[cusp] = marking.cuspAt[corner]));
  // The entries are indexed by sheet, then by place in the matrix, and then by surface.
  const entries = [false, true].map((isMoved) =>
    [marking.meridian, marking.longitude].flatMap((own) => {
      const curve = isMoved ? onOtherSheet(own) : own;
      return [intersections(cover, curve, basis.longitude), intersections(cover, basis.meridian, curve)];
    }),
  );
  const bases: BasisChange[] = [];
  basis.cusps.forEach(({ surface }, cusp) => {
    const [a, b, c, d] = entries.find((sheet) => sheet.some((entry) => entry[surface] !== 0))!;
    bases[numbers[cusp]] = [a[surface], b[surface], c[surface], d[surface]];
  });
  return { numbers, bases };
}

function determinant([a, b, c, d]: BasisChange): number {
  return a * d - b * c;
}

function checkBasis(change: BasisChange, cusp: number, orientable: boolean): void {
  if (change.some((entry) => Math.abs(entry) > LARGEST_COEFFICIENT))
    throw new InputError(`The decoration's curves on cusp ${cusp} have a coefficient past a million.`);
  if (Math.abs(determinant(change)) !== 1)
    throw new InputError(`The decoration's curves on cusp ${cusp} do not cross exactly once.`);
  if (!orientable && (change[1] !== 0 || change[2] !== 0))
    throw new InputError(`Cusp ${cusp} is a Klein bottle, so the decoration may only reverse its curves.`);
}

/** The labelling on which a decoration's matrices act, with its combinatorial basis. */
function referenceOf(decoded: Triangulation): Triangulation {
  const turning = towardsOrientation(decoded);
  const reference = relabel(decoded, turning);
  const labels = turning.vertices;
  const inOrder = cuspsInOrder(decoded);
  const cuspAt = inOrder.map((_, corner) => inOrder[(corner & ~3) + labels[corner >> 2][corner & 3]]);
  return withPositiveBases(reference, basisMarking(reference, cuspAt));
}

function basisMarking(triangulation: Triangulation, cuspAt: Int32Array): Marking {
  const [meridian, longitude] = combinatorialBasis(triangulation);
  const cusps = cuspAt.reduce((most, cusp) => Math.max(most, cusp + 1), 0);
  return { cuspAt, meridian, longitude, fillings: Array.from({ length: cusps }, () => UNFILLED) };
}

/** Reverses each meridian that its longitude crosses the wrong way. */
function withPositiveBases(triangulation: Triangulation, marking: Marking): Triangulation {
  const cover = cuspCover(triangulation);
  const signs = intersections(cover, marking.meridian, marking.longitude);
  const meridian = marking.meridian.map((strands, side) => strands * signs[cover.surfaceOf[side >> 2]]);
  return withMarking(triangulation, { ...marking, meridian });
}

/**
 * Turns tetrahedra over, breadth first from tetrahedron 0, to make the gluings odd. In a manifold that is not
 * orientable, it stops after the tetrahedron at which that shows.
 */
function towardsOrientation(decoded: Triangulation): Isomorphism {
  const isTurned = new Map([[0, false]]);
  let isConsistent = true;
  for (const [tetrahedron, turned] of isTurned) {
    for (const face of turned ? [0, 1, 3, 2] : [0, 1, 2, 3]) {
      const neighbour = decoded.neighbour(tetrahedron, face);
      const wanted = sign(decoded.gluing(tetrahedron, face)) > 0 !== turned;
      if (!isTurned.has(neighbour)) isTurned.set(neighbour, wanted);
      else if (isTurned.get(neighbour) !== wanted) isConsistent = false;
    }
    if (!isConsistent) break;
  }
  return turningOver(decoded, (tetrahedron) => isTurned.get(tetrahedron) ?? false);
}
