/** Inputs that Facetry builds itself, the same on every run. */
import { barycentricSubdivision } from "../engine/triangulation/barycentric-subdivision.ts";
import { layeredLensSpace } from "../engine/triangulation/examples/layered.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";

/** The layered lens space L(n + 3, 1), which has n tetrahedra, subdivided: n × 24^times tetrahedra. */
export function subdividedLens(size: number, times: number): Triangulation {
  let triangulation = layeredLensSpace(size + 3, 1);
  for (let done = 0; done < times; done++) triangulation = barycentricSubdivision(triangulation);
  return triangulation;
}

/** 1,008 tetrahedra. */
export function thousandTetrahedra(): Triangulation {
  return subdividedLens(42, 1);
}
