import { boundaryComponents } from "../engine/topology/manifold-conditions.ts";
import { checkPlace } from "../engine/triangulation/builder.ts";
import { componentsOf, simplicesOfComponent } from "../engine/triangulation/components.ts";
import { splitIntoComponents } from "../engine/triangulation/constructions/disjoint-union.ts";
import { dualEdges, facetAt, incidentEdges, inMaximalForest } from "../engine/triangulation/dual-graph.ts";
import { faceNumbering, verticesOf } from "../engine/triangulation/skeleton/face-numbering.ts";
import { embeddingAt } from "../engine/triangulation/skeleton/face-table.ts";
import { movesAt } from "../engine/triangulation/moves/moves.ts";
import { buildBoundary } from "../engine/triangulation/skeleton/real-boundary.ts";
import { facesOf } from "../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation as Value } from "../engine/triangulation/triangulation.ts";
import { checkCount, checkIndex } from "../engine/checks.ts";
import type { Move } from "./edit.ts";
import { Face, included, type Included, type Subface } from "./face.ts";
import { Triangulation, type Facet } from "./triangulation.ts";

export interface Component {
  /** The component's simplices are in ascending order. */
  readonly simplices: number[];
  /** The component on its own: its simplex i is `simplices[i]`. */
  readonly triangulation: Triangulation;
}

/** A boundary component is made of unglued facets, or else is one vertex with a closed link. */
export type BoundaryComponent =
  | {
      readonly kind: "real";
      /** The facets are in the order of their numbers as faces, which may not be the order of Regina's list. */
      readonly facets: Facet[];
      /** Builds the component, whose dimension must be at least 2, as a triangulation with `facets[i]` as simplex i. */
      readonly build: () => Included;
    }
  | { readonly kind: "ideal" | "invalid"; readonly vertex: number };

/** A gluing, as an edge of the dual graph. */
export interface DualEdge {
  readonly source: Facet;
  readonly target: Facet;
  /** Whether the edge is in the maximal forest that the fundamental group is read from. */
  readonly inForest: boolean;
}

/** The faces, components and dual graph of a triangulation. Each part is found when it is first asked for. */
export class Skeleton {
  readonly #value: Value;

  /** @internal */
  constructor(value: Value) {
    this.#value = value;
  }

  /** Lists the faces of a dimension below the triangulation's own. */
  faces(dimension: number): Face[] {
    const { count } = facesOf(this.#value, dimension);
    return Array.from({ length: count }, (_, index) => new Face(this.#value, dimension, index));
  }

  /** Lists the vertices of each face of this dimension within one simplex, by its number there. */
  numbering(dimension: number): number[][] {
    checkIndex("The face's dimension", dimension, this.#value.dimension);
    return faceNumbering(this.#value.dimension, dimension).masks.map(verticesOf);
  }

  /** Finds which face of the triangulation is a given face of a simplex. */
  faceAt(simplex: number, dimension: number, number: number): Subface {
    checkPlace(this.#value, simplex);
    const table = facesOf(this.#value, dimension);
    const slot = simplex * table.perSimplex + checkIndex("The face's number", number, table.perSimplex);
    return {
      face: new Face(this.#value, dimension, table.faceAt[slot]),
      vertices: embeddingAt(table, slot).mapping.slice(0, dimension + 1),
    };
  }

  /** Lists the connected components in order of their least simplices. */
  components(): Component[] {
    const components = componentsOf(this.#value);
    return splitIntoComponents(this.#value).map((part, index) => ({
      simplices: Array.from(simplicesOfComponent(components, index).toSorted()),
      triangulation: new Triangulation(part),
    }));
  }

  /** Lists the boundary components. The real ones come first, and above dimension 4 they are the only ones. */
  boundaryComponents(): BoundaryComponent[] {
    return boundaryComponents(this.#value).map((component) =>
      component.kind === "real"
        ? {
            kind: "real",
            facets: component.ports.map((port) => facetAt(this.#value, port)),
            build: () => included(buildBoundary(this.#value, component.ports)),
          }
        : component,
    );
  }

  /** Gives a simplex's orientation, 1 or −1. Orientations agree across every gluing of an orientable component. */
  orientation(simplex: number): number {
    checkPlace(this.#value, simplex);
    return componentsOf(this.#value).orientations[simplex];
  }

  /** Lists each dual edge once; or, for a simplex, those that leave it in the order of its facets, with a loop twice. */
  dualEdges(simplex?: number): DualEdge[] {
    if (simplex !== undefined) checkPlace(this.#value, simplex);
    const edges = simplex === undefined ? dualEdges(this.#value) : incidentEdges(this.#value, simplex);
    return edges.map(({ source, target }) => ({
      source,
      target,
      inForest: inMaximalForest(this.#value, source.simplex, source.facet),
    }));
  }

  /** Lists the moves that `edit` can make at a face, or at a simplex if `dimension` is the triangulation's own. */
  movesAt(dimension: number, index: number): Move[] {
    checkCount("The face's dimension", dimension, this.#value.dimension);
    return movesAt(this.#value, dimension, index).map(({ move }) => move);
  }
}

export function skeleton(triangulation: Triangulation): Skeleton {
  return new Skeleton(Triangulation.unwrap(triangulation));
}
