/**
 * The rotation that best carries some vectors onto others, as a unit quaternion (Horn 1987, "Closed-form solution of
 * absolute orientation using unit quaternions"). It is the leading eigenvector of a symmetric 4 × 4 matrix, which is found
 * here by squaring. Where several rotations are equally good, it gives one of them.
 */
import { add, cross, dot, scaled, type Point } from "../../engine/maths/point.ts";

export type Rotation = readonly [w: number, x: number, y: number, z: number];

/** The matrix is raised to the power 2¹⁰, which tells apart eigenvalues that differ by one in a hundred. */
const SQUARINGS = 10;

export function bestRotation(from: readonly Point[], to: readonly Point[]): Rotation {
  let [matrix, square] = [hornMatrix(from, to), new Array<number>(16)];
  // The shift makes every eigenvalue positive, so that the largest is also the largest in size.
  const shift = Math.hypot(...matrix) || 1;
  for (let at = 0; at < 16; at += 5) matrix[at] += shift;
  for (let round = 0; round < SQUARINGS; round++) {
    const trace = matrix[0] + matrix[5] + matrix[10] + matrix[15];
    for (let at = 0; at < 16; at++) {
      let sum = 0;
      for (let step = 0; step < 4; step++) sum += matrix[(at & 12) + step] * matrix[4 * step + (at & 3)];
      square[at] = sum / (trace * trace);
    }
    [matrix, square] = [square, matrix];
  }
  const row = [0, 1, 2, 3].reduce((best, other) => (matrix[5 * other] > matrix[5 * best] ? other : best));
  const [w, x, y, z] = matrix.slice(4 * row, 4 * row + 4);
  const length = Math.hypot(w, x, y, z) * (w < 0 ? -1 : 1);
  return [w / length, x / length, y / length, z / length];
}

function hornMatrix(from: readonly Point[], to: readonly Point[]): number[] {
  const sums = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  from.forEach((point, at) => {
    for (let entry = 0; entry < 9; entry++) sums[entry] += point[Math.floor(entry / 3)] * to[at][entry % 3];
  });
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = sums;
  return [
    [xx + yy + zz, yz - zy, zx - xz, xy - yx],
    [yz - zy, xx - yy - zz, xy + yx, zx + xz],
    [zx - xz, xy + yx, yy - xx - zz, yz + zy],
    [xy - yx, zx + xz, yz + zy, zz - xx - yy],
  ].flat();
}

export function rotated(point: Point, [w, x, y, z]: Rotation): Point {
  const twice = scaled(cross([x, y, z], point), 2);
  return add(add(point, twice, w), cross([x, y, z], twice));
}

export function angleOf([w]: Rotation): number {
  return 2 * Math.acos(Math.min(1, w));
}

/** The rotation about the same axis by a multiple of the angle. The multiple −1 gives the inverse. */
export function multipleOf(rotation: Rotation, multiple: number): Rotation {
  const [, x, y, z] = rotation;
  const half = (multiple * angleOf(rotation)) / 2;
  const factor = Math.sin(half) / (Math.hypot(x, y, z) || 1);
  return [Math.cos(half), factor * x, factor * y, factor * z];
}

/** The map that best carries some vectors onto others, among rotations and reflections. It prefers a rotation. */
export function bestIsometry(from: readonly Point[], to: readonly Point[]): (point: Point) => Point {
  const [direct, mirrored] = [1, -1].map((sign) => {
    const rotation = bestRotation(
      from.map((point) => scaled(point, sign)),
      to,
    );
    const map = (point: Point): Point => rotated(scaled(point, sign), rotation);
    return { map, agreement: from.reduce((sum, point, at) => sum + dot(map(point), to[at]), 0) };
  });
  return mirrored.agreement > 1.001 * direct.agreement ? mirrored.map : direct.map;
}
