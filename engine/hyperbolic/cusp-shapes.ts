/** The Euclidean structure of a complete cusp, found by laying its triangles out in the plane. */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import {
  conjugate,
  divided,
  minus,
  modulus,
  norm,
  ONE,
  plus,
  scaled,
  times,
  ZERO,
  type Complex,
} from "../maths/complex.ts";
import { cuspCover, nextCorner, OTHER_SHEET, vertexOfSide, type Curve } from "./cusp-cover.ts";
import { isFilled, markingOf, withMarking } from "./peripheral.ts";
import { placesWithin } from "./places.ts";
import { edgeKind, edgeParameter, mirrored } from "./shape.ts";
import { findStructure, type Structure } from "./volume.ts";

/** Symmetric cusps have exact ties between curves, which rounding of less than this must not decide. */
const TIE = 1e-9;

export interface CuspTriangle {
  readonly tetrahedron: number;
  readonly vertex: number;
  readonly corners: readonly Complex[];
}

/** A fundamental domain of the torus, or of the torus that covers a Klein bottle. The meridian translates it by 1. */
export interface CuspTiling {
  /** The translation of the longitude. As in SnapPea, the cusp is seen from inside the manifold. */
  readonly shape: Complex;
  readonly triangles: readonly CuspTriangle[];
}

export interface MeasuredTiling extends CuspTiling {
  /** An estimate of how many decimal places of the shape are right. */
  readonly places: number;
}

/** Each cusp's tiling for the shapes of a solution, or null if the cusp is filled. */
export function cuspTilings(triangulation: Triangulation, shapes: readonly Complex[]): (CuspTiling | null)[] {
  const { across, surfaceOf, order } = cuspCover(triangulation);
  const { cusps, meridian, longitude, fillings } = markingOf(triangulation);
  const positions = develop(triangulation, shapes);
  const triangles = new Map(cusps.map(({ surface }): [number, number[]] => [surface, []]));
  for (const triangle of order) triangles.get(surfaceOf[triangle])?.push(triangle);
  return cusps.map(({ surface }, cusp) => {
    if (isFilled(fillings[cusp])) return null;
    const own = triangles.get(surface)!;
    // Crossing a side leads to a copy of the next triangle, which is moved from where that one was laid.
    const translation = (curve: Curve): Complex =>
      own.flatMap(cornersOf).reduce((sum, side) => {
        const gap = minus(positions[nextCorner(side)], positions[nextCorner(nextCorner(across[side]))]);
        return curve[side] < 0 ? plus(sum, scaled(gap, -curve[side])) : sum;
      }, ZERO);
    const unit = translation(meridian);
    const placed = (point: Complex): Complex => conjugate(divided(point, unit));
    return {
      shape: placed(translation(longitude)),
      triangles: own.map((triangle) => ({
        tetrahedron: triangle >> 3,
        vertex: triangle & 3,
        corners: cornersOf(triangle).map((corner) => placed(positions[corner])),
      })),
    };
  });
}

function cornersOf(triangle: number): number[] {
  return [1, 2, 3].map((step) => 4 * triangle + ((triangle & 3) ^ step));
}

/** The place of each corner, as seen from the cusp, with each triangle laid against its parent. */
function develop(triangulation: Triangulation, shapes: readonly Complex[]): Complex[] {
  const { across, order, toParent } = cuspCover(triangulation);
  const positions = new Array<Complex>(across.length).fill(ZERO);
  for (const triangle of order) {
    const isRoot = toParent[triangle] < 0;
    const apex = isRoot ? cornersOf(triangle)[0] : toParent[triangle];
    const from = nextCorner(apex);
    const to = nextCorner(from);
    positions[from] = isRoot ? ZERO : positions[nextCorner(nextCorner(across[apex]))];
    positions[to] = isRoot ? ONE : positions[nextCorner(across[apex])];
    const parameter = edgeParameter(shapes[triangle >> 3], edgeKind(triangle & 3, from & 3));
    const side = minus(positions[to], positions[from]);
    positions[apex] = plus(
      positions[from],
      times(side, from & OTHER_SHEET ? mirrored(parameter) : parameter),
    );
  }
  return positions;
}

/** The tilings, with how many places of each cusp's shape stay when the tetrahedra's are moved by their error. */
export function measuredTilings({ triangulation, solution }: Structure): (MeasuredTiling | null)[] {
  const { shapes, shapeError } = solution;
  const trials = [1, 2].map((step) =>
    cuspTilings(
      triangulation,
      shapes.map((shape, at) =>
        times(shape, { re: 1 + shapeError * Math.cos(step * at), im: shapeError * Math.sin(step * at) }),
      ),
    ),
  );
  return cuspTilings(triangulation, shapes).map((tiling, cusp) => {
    if (!tiling) return null;
    const moves = trials.map((trial) => modulus(minus(trial[cusp]!.shape, tiling.shape)));
    return { ...tiling, places: placesWithin(Math.max(shapeError * modulus(tiling.shape), ...moves)) };
  });
}

/**
 * The same tetrahedra, with the curves that they have, or else new ones. On a torus these are the shortest curve and
 * the next shortest, where the equations have a solution that tells.
 */
export function withCurves(triangulation: Triangulation, progress?: ProgressTracker): Triangulation {
  const marking = markingOf(triangulation);
  if (triangulation.peripheral) return triangulation;
  const structure = findStructure(triangulation, 1, progress);
  if (!structure) return withMarking(triangulation, marking);
  const bases = cuspTilings(structure.triangulation, structure.solution.shapes).map((tiling, cusp) =>
    marking.cusps[cusp].orientable
      ? shortestBasis(tiling!.shape)
      : [
          [1, 0],
          [0, 1],
        ],
  );
  const [meridian, longitude] = [0, 1].map((curve) =>
    marking.meridian.map((strands, side) => {
      const basis = bases[marking.cuspAt[vertexOfSide(side)]];
      return basis ? basis[curve][0] * strands + basis[curve][1] * marking.longitude[side] : 0;
    }),
  );
  return withMarking(triangulation, { ...marking, meridian, longitude });
}

/** Gauss's reduction of the lattice of 1 and τ. Ties go to −½ < Re τ ≤ ½, and to Re τ ≥ 0 on the unit circle. */
function shortestBasis(shape: Complex): number[][] {
  let [first, second, ratio] = [[1, 0], [0, 1], shape];
  for (;;) {
    const shift = Math.round(ratio.re - TIE);
    second = [second[0] - shift * first[0], second[1] - shift * first[1]];
    ratio = { re: ratio.re - shift, im: ratio.im };
    if (!(norm(ratio) < (ratio.re < -TIE ? 1 + TIE : 1 - TIE))) return [first, second];
    [first, second, ratio] = [second, [-first[0], -first[1]], divided({ re: -1, im: 0 }, ratio)];
  }
}
