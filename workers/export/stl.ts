/** Solids as binary STL for a 3-D printer: in millimetres, with z upwards, standing on the plane z = 0. */
import { PreconditionError } from "../../engine/errors.ts";
import { withLength, type Point } from "../../engine/maths/point.ts";
import type { ConvexSolid } from "../shared/solid-picture.ts";
import { boundsOf } from "./meshes.ts";
import { outerSurface } from "./outer-surface.ts";
import { areaVector } from "./pieces.ts";

/** The model's longest side in millimetres, which fits any printer's bed. */
const LONGEST_SIDE = 100;
const [HEADER_BYTES, TRIANGLE_BYTES] = [80, 50];

export function solidsStl(solids: readonly ConvexSolid[]): Uint8Array<ArrayBuffer> {
  const triangles = outerSurface(onTheBed(solids));
  if (triangles.length === 0)
    throw new PreconditionError("No tetrahedron is shown, so there is nothing to print.");
  const file = new Uint8Array(HEADER_BYTES + 4 + TRIANGLE_BYTES * triangles.length);
  // A header that began with "solid" would be taken for the format's text form.
  new TextEncoder().encodeInto("Facetry, in millimetres".padEnd(HEADER_BYTES), file);
  const view = new DataView(file.buffer);
  view.setUint32(HEADER_BYTES, triangles.length, true);
  triangles.forEach((triangle, at) => {
    const start = HEADER_BYTES + 4 + TRIANGLE_BYTES * at;
    const numbers = [withLength(areaVector(triangle), 1), ...triangle].flat();
    numbers.forEach((number, place) => view.setFloat32(start + 4 * place, number, true));
  });
  return file;
}

/** The stage's y is upwards, so the solids are turned, and not reflected. */
function onTheBed(solids: readonly ConvexSolid[]): ConvexSolid[] {
  const { min, max } = boundsOf(solids.flat(2));
  const scale = LONGEST_SIDE / (Math.max(...max.map((end, axis) => end - min[axis])) || 1);
  const placed = ([x, y, z]: Point): Point => [
    scale * (x - min[0]),
    scale * (max[2] - z),
    scale * (y - min[1]),
  ];
  return solids.map((solid) => solid.map((face) => face.map(placed)));
}
