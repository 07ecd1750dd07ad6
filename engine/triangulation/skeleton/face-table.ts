import { faceNumbering } from "./face-numbering.ts";

/**
 * The faces of one dimension k in a triangulation of dimension d. Face number j of simplex s has the *slot*
 * s × perSimplex + j, and a face of the triangulation is a class of slots: its embeddings.
 *
 *     starts      0        3     5
 *                 ↓        ↓     ↓
 *     embeddings  [0 7 10 | 1 6 | …]     face 0 has degree 3, face 1 has degree 2
 */
export interface FaceTable {
  readonly dimension: number;
  readonly faceDimension: number;
  readonly count: number;
  readonly perSimplex: number;
  /** The face at each slot. */
  readonly faceAt: Int32Array;
  /**
   * For each slot, d + 1 images. The first k + 1 are the simplex's vertices at the face's own vertices 0, …, k. The
   * others orient the face's link, consistently if it is orientable.
   */
  readonly mappings: Uint8Array;
  /**
   * The slots of one face after another. Around a face of codimension two they follow its link: each is left through
   * the facet `mapping[d − 1]` and was entered through `mapping[d]`.
   */
  readonly embeddings: Int32Array;
  readonly starts: Int32Array;
  /** Each face's combination of `IN_BOUNDARY_FACET`, `SELF_IDENTIFIED` and `LINK_NOT_ORIENTABLE`. */
  readonly flags: Uint8Array;
}

export const IN_BOUNDARY_FACET = 1;
export const SELF_IDENTIFIED = 2;
export const LINK_NOT_ORIENTABLE = 4;

export interface FaceEmbedding {
  readonly simplex: number;
  /** The face's number within the simplex. */
  readonly face: number;
  readonly mapping: readonly number[];
}

export function degree({ starts }: FaceTable, face: number): number {
  return starts[face + 1] - starts[face];
}

export function degrees(table: FaceTable): number[] {
  return Array.from({ length: table.count }, (_, face) => degree(table, face));
}

export function slotsOf({ embeddings, starts }: FaceTable, face: number): Int32Array {
  return embeddings.subarray(starts[face], starts[face + 1]);
}

/** The slot of the face of a simplex that has these vertices. */
export function slotAt(table: FaceTable, simplex: number, mask: number): number {
  return simplex * table.perSimplex + faceNumbering(table.dimension, table.faceDimension).numbers[mask];
}

export function embeddingAt({ dimension, perSimplex, mappings }: FaceTable, slot: number): FaceEmbedding {
  const mapping: number[] = [];
  for (let vertex = 0; vertex <= dimension; vertex++) mapping.push(mappings[slot * (dimension + 1) + vertex]);
  return { simplex: Math.floor(slot / perSimplex), face: slot % perSimplex, mapping };
}

export function firstEmbedding(table: FaceTable, face: number): FaceEmbedding {
  return embeddingAt(table, table.embeddings[table.starts[face]]);
}

export function embeddingsOf(table: FaceTable, face: number): FaceEmbedding[] {
  return Array.from(slotsOf(table, face), (slot) => embeddingAt(table, slot));
}

export function inBoundaryFacet({ flags }: FaceTable, face: number): boolean {
  return (flags[face] & IN_BOUNDARY_FACET) !== 0;
}

/** Whether the gluings identify the face with itself by a map other than the identity. */
export function isSelfIdentified({ flags }: FaceTable, face: number): boolean {
  return (flags[face] & SELF_IDENTIFIED) !== 0;
}

export function isLinkOrientable({ flags }: FaceTable, face: number): boolean {
  return (flags[face] & LINK_NOT_ORIENTABLE) === 0;
}
