/** Peripheral curves and fillings, carried through the changes that are not made of moves. */
import { barycentricSubdivision } from "../triangulation/constructions/barycentric-subdivision.ts";
import { allPermutations, rank, sign, swap } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf, isOrientable } from "../triangulation/components.ts";
import { relabel, type Isomorphism } from "../triangulation/isomorphisms/isomorphism.ts";
import { reflect, turningOver } from "../triangulation/orientation.ts";
import type { Filling, Triangulation } from "../triangulation/triangulation.ts";
import { cuspCover, onOtherSheet, OTHER_SHEET, sideAt, type Curve } from "./cusp-cover.ts";
import { markingOf, withMarking, type Marking } from "./peripheral.ts";

const PIECES_PER_TETRAHEDRON = 24;

/** The same curves under other labels. An odd relabelling of a tetrahedron exchanges its sheets. */
export function relabelledMarking(marking: Marking, { simplices, vertices }: Isomorphism): Marking {
  const cuspAt = new Int32Array(marking.cuspAt.length);
  const [meridian, longitude] = [0, 1].map(() => new Int32Array(marking.meridian.length));
  simplices.forEach((image, tetrahedron) => {
    const labels = vertices[tetrahedron];
    const turned = Number(sign(labels) < 0);
    for (let vertex = 0; vertex < 4; vertex++)
      cuspAt[4 * image + labels[vertex]] = marking.cuspAt[4 * tetrahedron + vertex];
    for (let side = 32 * tetrahedron; side < 32 * tetrahedron + 32; side++) {
      const place = sideAt(image, ((side >> 4) & 1) ^ turned, labels[(side >> 2) & 3], labels[side & 3]);
      meridian[place] = marking.meridian[side];
      longitude[place] = marking.longitude[side];
    }
  });
  return { cuspAt, meridian, longitude, fillings: marking.fillings };
}

export function relabelWithCurves(source: Triangulation, relabelling: Isomorphism): Triangulation {
  return withMarking(relabel(source, relabelling), relabelledMarking(markingOf(source), relabelling));
}

/** Takes the orientation in which the first cusp's curves are on right-handed sheets. */
export function orientWithCurves(source: Triangulation): Triangulation {
  const { orientable, orientations } = componentsOf(source);
  if (!orientable[0]) return source;
  const first = markingOf(source).meridian.findIndex(Boolean);
  const kept = first & OTHER_SHEET ? -orientations[first >> 5] : orientations[first >> 5];
  return relabelWithCurves(
    source,
    turningOver(source, (tetrahedron) => orientations[tetrahedron] !== kept),
  );
}

/** The mirror image. Its meridians are reversed so that each basis stays positive, and the fillings follow. */
export function reflectWithCurves(source: Triangulation): Triangulation {
  const turned = relabelledMarking(
    markingOf(source),
    turningOver(source, () => true),
  );
  if (!isOrientable(source)) return withMarking(reflect(source), turned);
  return withMarking(reflect(source), {
    cuspAt: turned.cuspAt,
    meridian: onOtherSheet(turned.meridian).map((strands) => -strands),
    longitude: onOtherSheet(turned.longitude),
    fillings: turned.fillings.map(([meridians, longitudes]): Filling => [0 - meridians, longitudes]),
  });
}

/** Each triangle of a cusp becomes six round its centre: those of the pieces that have its vertex first. */
export function subdivideWithCurves(source: Triangulation, progress?: ProgressTracker): Triangulation {
  const subdivided = barycentricSubdivision(source, progress);
  const marking = markingOf(source);
  const cuspAt = new Int32Array(4 * subdivided.size).fill(-1);
  const orders = allPermutations(4);
  for (let piece = 0; piece < subdivided.size; piece++) {
    const [vertex] = orders[piece % PIECES_PER_TETRAHEDRON];
    cuspAt[4 * piece + vertex] = marking.cuspAt[4 * Math.floor(piece / PIECES_PER_TETRAHEDRON) + vertex];
  }
  const [meridian, longitude] = [marking.meridian, marking.longitude].map((curve) => {
    const carried = new Int32Array(32 * subdivided.size);
    for (let triangle = 0; triangle < 8 * source.size; triangle++)
      subdivideStrands(source, curve, triangle, carried);
    return carried;
  });
  return withMarking(subdivided, { cuspAt, meridian, longitude, fillings: marking.fillings });
}

/** Strands enter through one half of each old side, and go on round the centre until they leave. */
function subdivideStrands(source: Triangulation, curve: Curve, triangle: number, carried: Curve): void {
  const { across } = cuspCover(source);
  const [tetrahedron, sheet, vertex] = [triangle >> 3, (triangle >> 2) & 1, triangle & 3];
  const order = [vertex, vertex ^ 1, vertex ^ 2, vertex ^ 3];
  let strands = 0;
  for (let step = 0; step < 6; step++) {
    const sideOf = (face: number): number =>
      sideAt(PIECES_PER_TETRAHEDRON * tetrahedron + rank(order), sheet, vertex, face);
    const old = 4 * triangle + order[3];
    // Both neighbours, on both sheets, must choose the same half, so the one with the lesser side chooses.
    const chooses = (old & ~OTHER_SHEET) < (across[old] & ~OTHER_SHEET);
    const label = (at: number): number =>
      chooses ? order[at] : source.image(tetrahedron, order[3], order[at]);
    const entering = label(1) < label(2) ? curve[old] : 0;
    const [ahead, behind] = step % 2 === 0 ? [1, 2] : [2, 1];
    carried[sideOf(order[3])] = entering;
    carried[sideOf(order[behind])] = strands;
    strands += entering;
    carried[sideOf(order[ahead])] = -strands;
    swap(order, ahead, ahead + 1);
  }
}
