/** Inputs that Facetry builds itself, the same on every run. */
import { identity } from "../engine/maths/permutation.ts";
import { Random } from "../engine/maths/random.ts";
import { barycentricSubdivision } from "../engine/triangulation/barycentric-subdivision.ts";
import { layeredLensSpace } from "../engine/triangulation/examples/layered.ts";
import { relabel } from "../engine/triangulation/isomorphism.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";

/** The layered lens space L(n + 3, 1), which has n tetrahedra, subdivided: n × 24^times tetrahedra. */
export function subdividedLens(size: number, times: number): Triangulation {
  let triangulation = layeredLensSpace(size + 3, 1);
  for (let done = 0; done < times; done++) triangulation = barycentricSubdivision(triangulation);
  return triangulation;
}

export function shuffled(triangulation: Triangulation, random = new Random(1)): Triangulation {
  const simplices = random.shuffled(identity(triangulation.size));
  return relabel(triangulation, {
    simplices,
    vertices: simplices.map(() => random.shuffled(identity(triangulation.dimension + 1))),
  });
}
