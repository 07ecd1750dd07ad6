/** Meridians and longitudes: those that a SnapPea triangulation carries, or new ones. */
import { InputError, PreconditionError } from "../errors.ts";
import { LARGEST_COEFFICIENT } from "../limits.ts";
import { gcd } from "../maths/integer.ts";
import { componentsOf } from "../triangulation/components.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Filling, Peripheral, Triangulation } from "../triangulation/triangulation.ts";
import { isCusp, vertexLinks } from "../triangulation/skeleton/vertex-links.ts";
import { counted } from "../words.ts";
import {
  addLoop,
  cuspCover,
  intersections,
  onOtherSheet,
  tidied,
  type Curve,
  type CuspCover,
} from "./cusp-cover.ts";
import { checkCusped } from "./suitability.ts";

/** The data of `Peripheral`, with the meridians of all the cusps as one curve and the longitudes as another. */
export interface Marking {
  readonly cuspAt: Int32Array;
  readonly meridian: Curve;
  readonly longitude: Curve;
  readonly fillings: readonly Filling[];
}

export interface Cusp {
  readonly vertex: number;
  readonly orientable: boolean;
  /** The surface of the cover that the cusp's curves run on. */
  readonly surface: number;
  /** The intersection number of its meridian and longitude: 1, unless a file has them the other way round. */
  readonly handedness: number;
}

export interface CheckedMarking extends Marking {
  readonly cusps: readonly Cusp[];
}

export const UNFILLED: Filling = [0, 0];

export function isFilled([meridians, longitudes]: Filling): boolean {
  return meridians !== 0 || longitudes !== 0;
}

/** What the fillings make: a slope with a common factor gives an orbifold, and one with a fraction a cone manifold. */
export type FilledSpace = "manifold" | "orbifold" | "cone manifold";

export function filledSpace(fillings: readonly Filling[]): FilledSpace {
  if (!fillings.flat().every(Number.isInteger)) return "cone manifold";
  return fillings.some((filling) => gcd(...filling) > 1) ? "orbifold" : "manifold";
}

/** Throws the reason if the triangulation is not cusped, or its own curves or fillings are unsound. */
export function markingOf(triangulation: Triangulation): CheckedMarking {
  return triangulation.derived("marking", () => {
    checkCusped(triangulation);
    const { peripheral } = triangulation;
    return peripheral ? checked(triangulation, unpacked(peripheral)) : newMarking(triangulation);
  });
}

export function hasFiniteVertices(triangulation: Triangulation): boolean {
  return markingOf(triangulation).cuspAt.includes(-1);
}

export function withMarking(triangulation: Triangulation, marking: Marking): Triangulation {
  return triangulation.withPeripheral(packed(marking));
}

/** The same triangulation, with the trivial loops taken out of the curves that it carries. */
export function withTidyCurves(triangulation: Triangulation): Triangulation {
  const marking = unpacked(triangulation.peripheral!);
  const cover = cuspCover(triangulation);
  const [meridian, longitude] = [tidied(cover, marking.meridian), tidied(cover, marking.longitude)];
  return withMarking(triangulation, { ...marking, meridian, longitude });
}

/** How far a side's longitude stands after its meridian in `Peripheral.curves`. */
export const LONGITUDE = 32;

/** The place of a side's meridian in `Peripheral.curves`. */
export function packedSide(side: number): number {
  return side + (side & ~31);
}

export function packed({ cuspAt, meridian, longitude, fillings }: Marking): Peripheral {
  const curves = new Int32Array(2 * meridian.length);
  for (let side = 0; side < meridian.length; side++) {
    curves[packedSide(side)] = meridian[side];
    curves[packedSide(side) + LONGITUDE] = longitude[side];
  }
  return { cuspAt, curves, fillings };
}

function unpacked({ cuspAt, curves, fillings }: Peripheral): Marking {
  const [meridian, longitude] = [new Int32Array(curves.length / 2), new Int32Array(curves.length / 2)];
  for (let side = 0; side < meridian.length; side++) {
    meridian[side] = curves[packedSide(side)];
    longitude[side] = curves[packedSide(side) + LONGITUDE];
  }
  return { cuspAt, meridian, longitude, fillings };
}

/** The same triangulation and curves, with one filling for each cusp. */
export function withFillings(triangulation: Triangulation, fillings: readonly Filling[]): Triangulation {
  const { cusps, ...marking } = markingOf(triangulation);
  if (fillings.length !== cusps.length)
    throw new InputError(
      `Each cusp needs one filling, but this has ${counted(fillings.length, "filling")} for ${counted(cusps.length, "cusp")}.`,
    );
  const reason = whyNotFillings(cusps, fillings);
  if (reason) throw new InputError(reason);
  return withMarking(triangulation, { ...marking, fillings });
}

function whyNotFillings(cusps: readonly Cusp[], fillings: readonly Filling[]): string | null {
  for (const [cusp, filling] of fillings.entries()) {
    if (!filling.every((coefficient) => Math.abs(coefficient) <= LARGEST_COEFFICIENT))
      return `The filling of cusp ${cusp} must be two numbers, of size at most a million.`;
    if (!cusps[cusp].orientable && filling[1] !== 0)
      return `Cusp ${cusp} is a Klein bottle, which can be filled only along its meridian: (m, 0).`;
  }
  return null;
}

function checked(triangulation: Triangulation, marking: Marking): CheckedMarking {
  const unsound = (what: string): PreconditionError =>
    new PreconditionError(
      `The SnapPea data is unsound: ${what}. Convert it to a plain triangulation to get new curves.`,
    );
  const { cuspAt, meridian, longitude, fillings } = marking;
  const cover = cuspCover(triangulation);
  const [links, { faceAt }] = [vertexLinks(triangulation), facesOf(triangulation, 0)];
  const vertices = fillings.map(() => -1);
  cuspAt.forEach((cusp, corner) => {
    if (cusp >= 0 && vertices[cusp] < 0) vertices[cusp] = faceAt[corner];
    if (isCusp(links[faceAt[corner]]) ? vertices[cusp] !== faceAt[corner] : cusp >= 0)
      throw unsound("its cusps are not the ideal vertices");
  });
  if (links.filter(isCusp).length !== fillings.length) throw unsound("its cusps are not the ideal vertices");
  if (!isClosed(cover, meridian) || !isClosed(cover, longitude))
    throw unsound("a peripheral curve does not close up");
  const surfaces = fillings.map((): number[] => []);
  const crossings = intersections(cover, meridian, longitude);
  cover.order.forEach((triangle) => {
    const [surface, cusp] = [cover.surfaceOf[triangle], cuspAt[4 * (triangle >> 3) + (triangle & 3)]];
    if (cover.toParent[triangle] < 0 && crossings[surface] !== 0) surfaces[cusp].push(surface);
  });
  const cusps = vertices.map((vertex, cusp) => {
    const [surface, ...others] = surfaces[cusp];
    if (others.length > 0 || Math.abs(crossings[surface]) !== 1)
      throw unsound(`the curves of cusp ${cusp} do not cross exactly once`);
    return { vertex, orientable: links[vertex].orientable, surface, handedness: crossings[surface] };
  });
  const reason = whyNotFillings(cusps, fillings);
  if (reason) throw new PreconditionError(reason);
  return { ...marking, cusps };
}

function isClosed({ across }: CuspCover, curve: Curve): boolean {
  return curve.every((strands, side) =>
    across[side] < 0
      ? strands === 0 && curve[side ^ 1] + curve[side ^ 2] + curve[side ^ 3] === 0
      : strands + curve[across[side]] === 0,
  );
}

/** Cusps are in the order of their vertices. In an oriented triangulation the curves are on right-handed sheets. */
function newMarking(triangulation: Triangulation): CheckedMarking {
  const cover = cuspCover(triangulation);
  const { faceAt, embeddings, starts } = facesOf(triangulation, 0);
  const cusps: Cusp[] = [];
  const numbers = vertexLinks(triangulation).map((link, vertex) => {
    if (!isCusp(link)) return -1;
    const corner = embeddings[starts[vertex]];
    const sheet = componentsOf(triangulation).orientations[corner >> 2] > 0 ? 0 : 1;
    const surface = cover.surfaceOf[8 * (corner >> 2) + 4 * sheet + (corner & 3)];
    return cusps.push({ vertex, orientable: link.orientable, surface, handedness: 1 }) - 1;
  });
  const loops = (coefficients: (cusp: Cusp) => readonly number[]): Curve => {
    const curve = new Int32Array(cover.across.length);
    for (const cusp of cusps)
      coefficients(cusp).forEach((strands, at) => {
        if (strands !== 0) addLoop(cover, curve, cover.generators[cusp.surface][at], strands);
      });
    return curve;
  };
  let [meridian, longitude] = [loops(() => [1, 0]), loops(() => [0, 1])];
  if (cusps.some(({ orientable }) => !orientable)) {
    const images = [meridian, longitude].map((curve) => tidied(cover, onOtherSheet(curve)));
    meridian = loops((cusp) => (cusp.orientable ? [1, 0] : eigenvector(cover, cusp, images, -1)));
    longitude = loops((cusp) => (cusp.orientable ? [0, 1] : eigenvector(cover, cusp, images, 1)));
  }
  const signs = intersections(cover, meridian, longitude);
  for (let side = 0; side < longitude.length; side++) longitude[side] *= signs[cover.surfaceOf[side >> 2]];
  const cuspAt = faceAt.map((vertex) => numbers[vertex]);
  return { cuspAt, meridian, longitude, fillings: cusps.map(() => UNFILLED), cusps };
}

/**
 * Exchanging the sheets of a Klein bottle's cover reverses its meridian and keeps its longitude. Given the images of
 * the two generating loops, this finds the primitive class with the eigenvalue −1 or 1.
 */
function eigenvector(
  cover: CuspCover,
  { surface }: Cusp,
  images: readonly Curve[],
  eigenvalue: number,
): number[] {
  const [first, second] = images
    .map((image, loop) =>
      cover.generators[surface].map((side, at) => Number(at === loop) - eigenvalue * image[side]),
    )
    .find((vector) => vector.some(Boolean))!;
  const divisor = Number(gcd(first, second));
  return [first / divisor, second / divisor];
}
