import { pointAt, type Point } from "../maths/point.ts";

/**
 * The simplices of a triangulation of dimension 2 or 3, placed in space with straight edges so that none overlaps
 * another. Triangles lie in the plane z = 0. A typical edge is about `TYPICAL_EDGE` long, however many there are.
 */
export interface Shape {
  /** The x, y and z of each corner of each simplex. Corners are numbered as ports are. */
  readonly corners: Float64Array;
  /** For each port, 1 if the gluing is made, so that the facet lies on its partner corner to corner. */
  readonly stuck: Uint8Array;
}

/** The edge of a regular tetrahedron whose corners are at distance one from its centre. */
export const TYPICAL_EDGE = Math.sqrt(8 / 3);

export function cornersIn({ corners }: Shape, dimension: number, simplex: number): Point[] {
  const points: Point[] = [];
  for (let corner = 0; corner <= dimension; corner++)
    points.push(pointAt(corners, simplex * (dimension + 1) + corner));
  return points;
}
