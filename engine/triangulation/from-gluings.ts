import type { Permutation } from "../maths/permutation.ts";
import { TriangulationBuilder } from "./builder.ts";
import { dualEdges } from "./dual-graph.ts";
import type { Triangulation } from "./triangulation.ts";

export type Gluing = readonly [simplex: number, facet: number, neighbour: number, images: Permutation];

/** Each gluing is listed from one of its sides only. */
export function fromGluings(dimension: number, size: number, gluings: Iterable<Gluing>): Triangulation {
  const builder = new TriangulationBuilder(dimension, size);
  for (const gluing of gluings) builder.join(...gluing);
  return builder.build();
}

export function listGluings(triangulation: Triangulation): Gluing[] {
  return dualEdges(triangulation).map(({ source: { simplex, facet }, target }) => [
    simplex,
    facet,
    target.simplex,
    triangulation.gluing(simplex, facet),
  ]);
}
