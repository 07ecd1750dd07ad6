/** Which faces of a triangulation lie in which of its boundary components. */
import { facetAt } from "../triangulation/dual-graph.ts";
import { faceNumbering } from "../triangulation/skeleton/face-numbering.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { boundaryComponents, type BoundaryComponent } from "./manifold-conditions.ts";

/** The faces of one dimension in a boundary component, in the order in which its facets meet them. */
export function boundaryFaces(
  triangulation: Triangulation,
  component: BoundaryComponent,
  faceDimension: number,
): number[] {
  if (component.kind !== "real") return faceDimension === 0 ? [component.vertex] : [];
  const { faceAt, perSimplex } = facesOf(triangulation, faceDimension);
  const { masks } = faceNumbering(triangulation.dimension, faceDimension);
  const faces = new Set<number>();
  for (const { simplex, facet } of component.ports.map((port) => facetAt(triangulation, port)))
    for (const [number, mask] of masks.entries())
      if (!(mask & (1 << facet))) faces.add(faceAt[simplex * perSimplex + number]);
  return [...faces];
}

/** Gives a face's boundary component, or null in the interior. An invalid face that touches several gets the last. */
export function boundaryComponentOf(
  triangulation: Triangulation,
  faceDimension: number,
  face: number,
): number | null {
  const byFace = triangulation.derived(`boundary components of faces ${faceDimension}`, () => {
    const found = new Map<number, number>();
    for (const [index, component] of boundaryComponents(triangulation).entries())
      for (const each of boundaryFaces(triangulation, component, faceDimension)) found.set(each, index);
    return found;
  });
  return byFace.get(face) ?? null;
}
