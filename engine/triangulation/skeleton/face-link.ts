import { InputError, PreconditionError } from "../../errors.ts";
import { inverse } from "../../maths/permutation.ts";
import { faceWord } from "../../words.ts";
import { TriangulationBuilder } from "../builder.ts";
import { maskOf } from "./face-numbering.ts";
import { embeddingAt, slotAt, slotsOf, type FaceTable } from "./face-table.ts";
import { spellFace } from "../facet-names.ts";
import { facesOf } from "./skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** A triangulation of lower dimension that sits inside another: a link, or a boundary component. */
export interface Included {
  readonly triangulation: Triangulation;
  /**
   * For each of its simplices, the simplex that holds it, and that one's vertices: first those that its own vertices
   * are at or point towards, then the others.
   */
  readonly inclusion: readonly { readonly simplex: number; readonly vertices: readonly number[] }[];
}

/** The link of a face of codimension three or more, with a simplex for each of the face's embeddings. */
export function faceLink(triangulation: Triangulation, faceDimension: number, face: number): Included {
  const linkDimension = triangulation.dimension - faceDimension - 1;
  const faces = facesOf(triangulation, faceDimension);
  if (!Number.isInteger(face) || face < 0 || face >= faces.count) {
    throw new InputError(`There is no ${faceWord(faceDimension)} ${face}.`);
  }
  if (linkDimension < 2)
    throw new PreconditionError("This link has dimension below 2, so it is not a triangulation.");
  const slots = Array.from(slotsOf(faces, face));
  const pieceAt = new Map(slots.map((slot, piece) => [slot, piece]));
  const inclusion = slots.map((slot) => placeInSimplex(triangulation, faces, slot));
  const builder = new TriangulationBuilder(linkDimension, slots.length);
  inclusion.forEach(({ simplex, vertices }, piece) => {
    const [own, ofFace] = [vertices.slice(0, linkDimension + 1), vertices.slice(linkDimension + 1)];
    builder.describe(piece, spellFace(simplex, ofFace));
    own.forEach((facet, side) => {
      const neighbour = triangulation.neighbour(simplex, facet);
      if (neighbour === BOUNDARY || !builder.isFree(piece, side)) return;
      const across = (vertex: number): number => triangulation.image(simplex, facet, vertex);
      const other = pieceAt.get(slotAt(faces, neighbour, maskOf(ofFace.map(across))))!;
      const toOther = inverse(inclusion[other].vertices);
      builder.join(
        piece,
        side,
        other,
        own.map((vertex) => toOther[across(vertex)]),
      );
    });
  });
  return { triangulation: builder.build(), inclusion };
}

/**
 * As in Regina, a piece of a vertex link, or of an edge link in dimension 4, is numbered like the face that it is
 * parallel to. That is the opposite face, which has the same slot.
 */
function placeInSimplex(
  triangulation: Triangulation,
  faces: FaceTable,
  slot: number,
): Included["inclusion"][number] {
  const { dimension } = triangulation;
  const { simplex, mapping } = embeddingAt(faces, slot);
  const corners = faces.faceDimension + 1;
  const own =
    corners === 1 || dimension === 4
      ? embeddingAt(facesOf(triangulation, dimension - corners), slot).mapping.slice(0, -corners)
      : mapping.slice(corners);
  return { simplex, vertices: [...own, ...mapping.slice(0, corners)] };
}
