import { boundaryComponentOf } from "../engine/topology/boundary-faces.ts";
import { whyInvalid } from "../engine/topology/manifold-conditions.ts";
import { componentsOf } from "../engine/triangulation/components.ts";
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
  /** The vertices of the holder that lie at the subface's own vertices 0, 1, …. */
  readonly vertices: number[];
}

/** A triangulation of lower dimension that sits inside another. */
export interface Included {
  readonly triangulation: Triangulation;
  /**
   * Each included simplex has an entry with the simplex that holds it, and the holder's vertices: first those that
   * its own vertices are at or point towards, then the others.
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
  /** The face's number among those of its dimension. */
  readonly index: number;
  /** The number of times that the face appears in a simplex. */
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

  /** The face's embeddings are in order round it in codimension two. Otherwise the order may not be Regina's. */
  get embeddings(): Embedding[] {
    return tables
      .embeddingsOf(this.#table, this.index)
      .map(({ simplex, face, mapping }) => ({ simplex, number: face, vertices: [...mapping] }));
  }

  get component(): number {
    return componentsOf(this.#owner).componentOf[tables.firstEmbedding(this.#table, this.index).simplex];
  }

  /**
   * The number of the face's boundary component, or null in the interior. An ideal vertex is a component of its own; an
   * invalid face may touch several.
   */
  get boundaryComponent(): number | null {
    return boundaryComponentOf(this.#owner, this.dimension, this.index);
  }

  /** The reason why the face makes the triangulation invalid, or null. Above dimension 4 links are not looked at. */
  get whyInvalid(): string | null {
    return whyInvalid(this.#owner, this.dimension, this.index);
  }

  /** Whether the face is glued to itself by a map other than the identity. */
  get isSelfIdentified(): boolean {
    return tables.isSelfIdentified(this.#table, this.index);
  }

  get isLinkOrientable(): boolean {
    return tables.isLinkOrientable(this.#table, this.index);
  }

  /** Builds the face's link, whose simplex i lies at `embeddings[i]`. The face must have codimension three or more. */
  link(): Included {
    return included(faceLink(this.#owner, this.dimension, this.index));
  }

  /** Finds one of this face's own faces of a lower dimension, which are numbered as in a simplex. */
  subface(dimension: number, number: number): Subface {
    checkIndex("The subface's dimension", dimension, this.dimension);
    checkIndex("The subface's number", number, faceNumbering(this.dimension, dimension).masks.length);
    const { face, vertices } = subface(this.#table, this.index, facesOf(this.#owner, dimension), number);
    return { face: new Face(this.#owner, dimension, face), vertices };
  }
}
