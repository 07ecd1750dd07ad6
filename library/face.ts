import { boundaryComponents, whyInvalid } from "../engine/topology/manifold-conditions.ts";
import { componentsOf } from "../engine/triangulation/components.ts";
import { facetAt } from "../engine/triangulation/dual-graph.ts";
import { faceLink, type Included as IncludedValue } from "../engine/triangulation/skeleton/face-link.ts";
import { faceNumbering } from "../engine/triangulation/skeleton/face-numbering.ts";
import * as tables from "../engine/triangulation/skeleton/face-table.ts";
import { facesOf, subface } from "../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation as Value } from "../engine/triangulation/triangulation.ts";
import { checkIndex } from "../engine/checks.ts";
import { Triangulation } from "./triangulation.ts";

/** One place where a face appears. */
export interface Embedding {
  readonly simplex: number;
  /** The face's number within the simplex. */
  readonly number: number;
  /** The simplex's vertices: first those at the face's own vertices 0, 1, …, and then the others. */
  readonly vertices: number[];
}

/** A face as part of a simplex, or of a larger face. */
export interface Subface {
  readonly face: Face;
  /** The vertices of what holds it, at its own vertices 0, 1, …. */
  readonly vertices: number[];
}

/** A triangulation of lower dimension that sits inside another. */
export interface Included {
  readonly triangulation: Triangulation;
  /**
   * For each of its simplices, the simplex that holds it, and that one's vertices: first those that its own vertices
   * are at or point towards, then the others.
   */
  readonly inclusion: { readonly simplex: number; readonly vertices: number[] }[];
}

/** @internal */
export function included({ triangulation, inclusion }: IncludedValue): Included {
  return {
    triangulation: new Triangulation(triangulation),
    inclusion: inclusion.map(({ simplex, vertices }) => ({ simplex, vertices: [...vertices] })),
  };
}

/** A vertex, an edge or a larger face of a triangulation, numbered as Regina numbers it. */
export class Face {
  readonly dimension: number;
  /** Among the faces of its dimension. */
  readonly index: number;
  /** How often it appears in a simplex. */
  readonly degree: number;
  readonly #owner: Value;
  readonly #table: tables.FaceTable;

  /** @internal */
  constructor(owner: Value, dimension: number, index: number) {
    this.#owner = owner;
    this.#table = facesOf(owner, dimension);
    this.dimension = dimension;
    this.index = index;
    this.degree = tables.degree(this.#table, index);
    Object.freeze(this);
  }

  /** For a face of codimension two, in order round it. Otherwise the order may not be Regina's. */
  get embeddings(): Embedding[] {
    return tables
      .embeddingsOf(this.#table, this.index)
      .map(({ simplex, face, mapping }) => ({ simplex, number: face, vertices: [...mapping] }));
  }

  get component(): number {
    return componentsOf(this.#owner).componentOf[tables.firstEmbedding(this.#table, this.index).simplex];
  }

  /** Null in the interior. An ideal vertex is a component of its own; an invalid face may touch several. */
  get boundaryComponent(): number | null {
    return boundaryComponentsByFace(this.#owner, this.#table).get(this.index) ?? null;
  }

  /** Why it makes the triangulation invalid, or null. Above dimension 4 links are not looked at. */
  get whyInvalid(): string | null {
    return whyInvalid(this.#owner, this.dimension, this.index);
  }

  /** Whether it is glued to itself by a map other than the identity. */
  get isSelfIdentified(): boolean {
    return tables.isSelfIdentified(this.#table, this.index);
  }

  get isLinkOrientable(): boolean {
    return tables.isLinkOrientable(this.#table, this.index);
  }

  /** Its simplex i lies at `embeddings[i]`. The face must have codimension three or more. */
  link(): Included {
    return included(faceLink(this.#owner, this.dimension, this.index));
  }

  /** Its own face of a lower dimension, numbered as in a simplex. */
  subface(dimension: number, number: number): Subface {
    checkIndex("The subface's dimension", dimension, this.dimension);
    checkIndex("The subface's number", number, faceNumbering(this.dimension, dimension).masks.length);
    const { face, vertices } = subface(this.#table, this.index, facesOf(this.#owner, dimension), number);
    return { face: new Face(this.#owner, dimension, face), vertices };
  }
}

function boundaryComponentsByFace(owner: Value, table: tables.FaceTable): Map<number, number> {
  const { faceDimension, faceAt, perSimplex } = table;
  return owner.derived(`boundary components of faces ${faceDimension}`, () => {
    const { masks } = faceNumbering(owner.dimension, faceDimension);
    const found = new Map<number, number>();
    boundaryComponents(owner).forEach((component, index) => {
      if (component.kind !== "real") {
        if (faceDimension === 0) found.set(component.vertex, index);
        return;
      }
      for (const { simplex, facet } of component.ports.map((port) => facetAt(owner, port)))
        for (const [number, mask] of masks.entries())
          if (!(mask & (1 << facet))) found.set(faceAt[simplex * perSimplex + number], index);
    });
    return found;
  });
}
