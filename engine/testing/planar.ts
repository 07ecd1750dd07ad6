/** A check of a drawing in the plane, which shares no code with the layout. */
import { expect } from "vitest";
import { cornersIn, type Shape } from "../shapes/shape.ts";
import type { Point } from "../maths/point.ts";
import { facetVertices } from "../triangulation/facet-names.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export function signedArea([first, second, third]: readonly Point[]): number {
  return (
    ((second[0] - first[0]) * (third[1] - first[1]) - (second[1] - first[1]) * (third[0] - first[0])) / 2
  );
}

/** Two triangles have no inner point in common exactly when the line of some edge separates them. */
function overlap(first: Point[], second: Point[]): boolean {
  const separates = (own: Point[], other: Point[]): boolean =>
    own.some((from, at) =>
      other.every(
        (point) => Math.sign(signedArea(own)) * signedArea([from, own[(at + 1) % 3], point]) < 1e-11,
      ),
    );
  return !separates(first, second) && !separates(second, first);
}

/** No triangle is flat, no two overlap, and the gluings that are made meet corner to corner. */
export function expectEmbedded(surface: Triangulation, shape: Shape): void {
  const triangles = Array.from({ length: surface.size }, (_, at) => cornersIn(shape, 2, at));
  const faults: string[] = [];
  triangles.forEach((corners, at) => {
    if (!(Math.abs(signedArea(corners)) > 1e-9) || corners.some(([, , z]) => z !== 0))
      faults.push(`${at} is flat`);
    for (let other = 0; other < at; other++)
      if (overlap(corners, triangles[other])) faults.push(`${at} overlaps ${other}`);
    for (const facet of [0, 1, 2].filter((each) => shape.stuck[3 * at + each])) {
      const meets = (corner: number): boolean =>
        corners[corner].join() ===
        triangles[surface.neighbour(at, facet)]?.[surface.image(at, facet, corner)].join();
      if (!shape.stuck[surface.partnerPort(3 * at + facet)] || !facetVertices(2, facet).every(meets))
        faults.push(`${at} is apart from its neighbour`);
    }
  });
  expect(faults).toEqual([]);
}
