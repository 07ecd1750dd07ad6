import { InputError } from "../../errors.ts";
import type { SurfaceList } from "../../normal/lists.ts";
import { checkFit, quadEquations, standardEquations } from "../../normal/matching-equations.ts";
import { surfaceFrom } from "../../normal/triangles.ts";
import { evaluate, type LinearForm } from "../../normal/vectors.ts";
import type { StoredElement } from "../../packet/content.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { readSurfaceElements } from "./list-element.ts";

/** The surfaces as they stand, with the triangles that older files leave out. One that does not match up is refused. */
export function readSurfaceList(element: StoredElement, triangulation: Triangulation): SurfaceList {
  checkFit(triangulation);
  const list = readSurfaceElements(element, triangulation.size);
  const equations = [...standardEquations(triangulation), ...quadEquations(triangulation)];
  const surfaces = list.surfaces.map(({ name, coordinates, vector }, index) => {
    const { discs } = surfaceFrom(triangulation, coordinates, vector);
    const holds = (equation: LinearForm): boolean =>
      equation.some(([place]) => discs[place] === Infinity) || evaluate(equation, discs) === 0;
    if (!equations.every(holds))
      throw new InputError(
        `The discs of surface ${index} do not match up across the gluings of its triangulation.`,
      );
    return { name, vector: discs };
  });
  return { ...list, surfaces };
}
