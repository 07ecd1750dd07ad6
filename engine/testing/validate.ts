import { GluingTable } from "../triangulation/gluing-table.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { facetAt } from "../triangulation/dual-graph.ts";

/** Throws unless the two sides of every gluing agree. Returns the same gluings, built afresh. */
export function validate(triangulation: Triangulation): Triangulation {
  const table = new GluingTable(triangulation.dimension, triangulation.size);
  triangulation.neighbours.forEach((neighbour, port) => {
    const { simplex, facet } = facetAt(triangulation, port);
    table.push(neighbour, neighbour === BOUNDARY ? null : triangulation.gluing(simplex, facet));
  });
  return table.toTriangulation();
}
