/** The dual graph has a node for each simplex and an edge for each gluing, so it may have loops and parallel edges. */
import { componentsOf } from "./components.ts";
import { BOUNDARY, type Facet, type Triangulation } from "./triangulation.ts";

export interface DualEdge {
  readonly source: Facet;
  readonly target: Facet;
}

/** Lists each edge once, directed from its lesser facet. */
export function dualEdges(triangulation: Triangulation): DualEdge[] {
  const edges: DualEdge[] = [];
  for (let port = 0; port < triangulation.neighbours.length; port++) {
    const other = triangulation.partnerPort(port);
    if (other > port)
      edges.push({ source: facetAt(triangulation, port), target: facetAt(triangulation, other) });
  }
  return edges;
}

/** The edges at a node in the order of its facets, directed out of it. A loop appears twice. */
export function incidentEdges(triangulation: Triangulation, simplex: number): DualEdge[] {
  const edges: DualEdge[] = [];
  for (let facet = 0; facet <= triangulation.dimension; facet++) {
    const target = triangulation.partner(simplex, facet);
    if (target) edges.push({ source: { simplex, facet }, target });
  }
  return edges;
}

/** The nodes next to one in the order of its facets, once for each edge. */
export function adjacentSimplices(triangulation: Triangulation, simplex: number): number[] {
  return incidentEdges(triangulation, simplex).map((edge) => edge.target.simplex);
}

export function inMaximalForest(triangulation: Triangulation, simplex: number, facet: number): boolean {
  const { parentFacets } = componentsOf(triangulation);
  const neighbour = triangulation.neighbour(simplex, facet);
  if (neighbour === BOUNDARY) return false;
  return (
    parentFacets[simplex] === facet || parentFacets[neighbour] === triangulation.image(simplex, facet, facet)
  );
}

export function facetAt({ dimension }: { dimension: number }, port: number): Facet {
  return { simplex: Math.floor(port / (dimension + 1)), facet: port % (dimension + 1) };
}

export function portOf({ dimension }: { dimension: number }, { simplex, facet }: Facet): number {
  return simplex * (dimension + 1) + facet;
}

export function countBoundaryFacets({ neighbours }: Triangulation): number {
  let count = 0;
  for (const neighbour of neighbours) if (neighbour === BOUNDARY) count++;
  return count;
}
