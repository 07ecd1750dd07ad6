/** Where things go in the lens's pictures. */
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
} from "../../../engine/maths/complex.ts";
import type { CuspTiling, CuspTriangle } from "../../../engine/hyperbolic/cusp-shapes.ts";

/** Lengths this close are taken as equal, so that rounding does not decide a tie. */
const TIE = 1e-9;

export interface ShapeSpot {
  readonly apex: Complex;
  readonly tetrahedra: number[];
}

/** Places each shape at the apex of its triangle, with the longest side from 0 to 1. Equal shapes share a spot. */
export function shapeSpots(shapes: readonly Complex[]): ShapeSpot[] {
  const spots = new Map<string, ShapeSpot>();
  shapes.forEach((shape, tetrahedron) => {
    const reach = (z: Complex): number => Math.max(norm(z), norm(minus(ONE, z)));
    const apex = [shape, divided(ONE, minus(ONE, shape)), minus(ONE, divided(ONE, shape))].reduce(
      (best, z) => (reach(z) < reach(best) - TIE ? z : best),
    );
    const key = `${Math.round(apex.re * 1e4)} ${Math.round(apex.im * 1e4)}`;
    if (!spots.has(key)) spots.set(key, { apex, tetrahedra: [] });
    spots.get(key)!.tetrahedra.push(tetrahedron);
  });
  return [...spots.values()];
}

/** Whether a higher spot is so near that its name would meet a name above this one. */
export function isCrowded({ apex }: ShapeSpot, spots: readonly ShapeSpot[]): boolean {
  return spots.some(
    ({ apex: { re, im } }) => im > apex.im && im - apex.im < 0.1 && Math.abs(re - apex.re) < 0.1,
  );
}

/** A cusp's tiling in the picture's own units, with y downwards. */
export interface TorusLayout {
  readonly origin: Complex;
  readonly meridian: Complex;
  readonly longitude: Complex;
  /** Each triangle appears once, translated so that its centre is in the parallelogram. */
  readonly triangles: readonly (CuspTriangle & { readonly centre: Complex; readonly inradius: number })[];
  /** The translations that fill the rest of the picture. */
  readonly copies: readonly Complex[];
}

const MARGIN_PIXELS = 38;
/** Copies of the tiling stop at this many triangles in all, so that the picture stays quick to draw. */
const MOST_TILES = 5000;

/** Fits the parallelogram of the meridian and longitude, with the longer of them level. */
export function layOutTorus({ shape, triangles }: CuspTiling, width: number, height: number): TorusLayout {
  const rotation = norm(shape) > 1 ? scaled(conjugate(shape), 1 / modulus(shape)) : ONE;
  const [first, second] = [rotation, times(rotation, shape)];
  const scale = Math.min(
    (width - 2 * MARGIN_PIXELS) / (Math.abs(first.re) + Math.abs(second.re)),
    (height - 2 * MARGIN_PIXELS) / (Math.abs(first.im) + Math.abs(second.im)),
  );
  const vector = (point: Complex): Complex => conjugate(scaled(times(rotation, point), scale));
  const origin = minus({ re: width / 2, im: height / 2 }, vector(scaled(plus(ONE, shape), 0.5)));
  const lattice = (meridians: number, longitudes: number): Complex =>
    plus(scaled(ONE, meridians), scaled(shape, longitudes));
  const coordinates = ({ re, im }: Complex): number[] => [re - (im / shape.im) * shape.re, im / shape.im];
  const placed = triangles.map((triangle) => {
    const [meridians, longitudes] = coordinates(centreOf(triangle.corners)).map((part) =>
      Math.floor(part + TIE),
    );
    const corners = triangle.corners.map((corner) =>
      plus(origin, vector(minus(corner, lattice(meridians, longitudes)))),
    );
    return { ...triangle, corners, centre: centreOf(corners), inradius: inradiusOf(corners) };
  });
  const frame = [ZERO, { re: width, im: 0 }, { re: 0, im: height }, { re: width, im: height }].map((corner) =>
    coordinates(divided(conjugate(minus(corner, origin)), scaled(rotation, scale))),
  );
  const [columns, rows] = [0, 1].map((axis) => {
    const [least, most] = [Math.min, Math.max].map((pick) =>
      Math.floor(pick(...frame.map((corner) => corner[axis]))),
    );
    return Array.from({ length: Math.min(most - least + 3, 60) }, (_, at) => Math.max(least - 1, -30) + at);
  });
  const copies = columns
    .flatMap((meridians) => rows.map((longitudes) => vector(lattice(meridians, longitudes))))
    .toSorted((a, b) => norm(a) - norm(b))
    .slice(1, Math.ceil(MOST_TILES / triangles.length));
  return { origin, meridian: vector(ONE), longitude: vector(shape), triangles: placed, copies };
}

function centreOf(corners: readonly Complex[]): Complex {
  return scaled(corners.reduce(plus), 1 / 3);
}

function inradiusOf([a, b, c]: readonly Complex[]): number {
  const sides = [minus(b, a), minus(c, b), minus(a, c)];
  return (
    Math.abs(times(conjugate(sides[0]), sides[1]).im) / sides.reduce((sum, side) => sum + modulus(side), 0)
  );
}

export function spellPoints(points: readonly Complex[]): string {
  return points.map(({ re, im }) => `${re.toFixed(2)},${im.toFixed(2)}`).join(" ");
}
