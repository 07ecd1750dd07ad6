import { InputError } from "../../errors.ts";
import type { SurfaceList } from "../../normal/lists.ts";
import { checkFit, matchesUp } from "../../normal/matching-equations.ts";
import { surfaceFrom } from "../../normal/triangles.ts";
import type { StoredElement } from "../../packet/content.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { readSurfaceElements } from "./list-element.ts";

/** The surfaces as they stand, with the triangles that older files leave out. One that does not match up is refused. */
export function readSurfaceList(element: StoredElement, triangulation: Triangulation): SurfaceList {
  checkFit(triangulation);
  const list = readSurfaceElements(element, triangulation.size);
  const matches = matchesUp(triangulation);
  const surfaces = list.surfaces.map(({ name, coordinates, vector }, index) => {
    const { discs } = surfaceFrom(triangulation, coordinates, vector);
    if (!matches(discs))
      throw new InputError(
        `The discs of surface ${index} do not match up across the gluings of its triangulation.`,
      );
    return { name, vector: discs };
  });
  return { ...list, surfaces };
}
