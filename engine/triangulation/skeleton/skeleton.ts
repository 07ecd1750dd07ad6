import { InputError } from "../../errors.ts";
import { inverse } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { faceNumbering, maskOf, verticesOf } from "./face-numbering.ts";
import { FaceSearch } from "./face-search.ts";
import { embeddingAt, firstEmbedding, SELF_IDENTIFIED, slotAt, type FaceTable } from "./face-table.ts";
import type { Triangulation } from "../triangulation.ts";

const TABLE_KEYS = Array.from({ length: 16 }, (_, faceDimension) => `faces ${faceDimension}`);

/** The faces of one dimension below the triangulation's own. */
export function facesOf(
  triangulation: Triangulation,
  faceDimension: number,
  progress?: ProgressTracker,
): FaceTable {
  if (!Number.isInteger(faceDimension) || faceDimension < 0 || faceDimension >= triangulation.dimension) {
    throw new InputError(
      `Faces have a dimension from 0 to ${triangulation.dimension - 1}, not ${faceDimension}.`,
    );
  }
  return triangulation.derived(TABLE_KEYS[faceDimension], () =>
    new FaceSearch(triangulation, faceDimension).run(progress),
  );
}

export interface FaceSurvey {
  readonly count: number;
  /** The first face that is identified with itself by a map other than the identity, or −1. */
  readonly selfIdentified: number;
}

/** Surveys the faces of each dimension. Above dimension 4 the tables are large, so only the surveys are kept. */
export function surveyFaces(triangulation: Triangulation, progress?: ProgressTracker): FaceSurvey[] {
  const { dimension } = triangulation;
  return triangulation.derived("face survey", () => {
    progress?.stage("Finding faces");
    return Array.from({ length: dimension }, (_, faceDimension) => {
      progress?.advance(faceDimension, dimension);
      const { count, flags } = facesOf(
        dimension <= 4 ? triangulation : triangulation.bare(),
        faceDimension,
        progress,
      );
      return { count, selfIdentified: flags.findIndex((flag) => (flag & SELF_IDENTIFIED) !== 0) };
    });
  });
}

/** The number of faces of each dimension, ending with the simplices themselves. */
export function fVector(triangulation: Triangulation, progress?: ProgressTracker): number[] {
  return [...surveyFaces(triangulation, progress).map((survey) => survey.count), triangulation.size];
}

/** The Euler characteristic of the triangulation as it stands, in which an ideal vertex counts as one vertex. */
export function eulerCharacteristic(triangulation: Triangulation, progress?: ProgressTracker): number {
  return fVector(triangulation, progress).reduce((sum, count, at) => (at % 2 ? sum - count : sum + count), 0);
}

/** Which face of the triangulation is a given subface of a face, and the face's vertices at the subface's own. */
export function subface(
  faces: FaceTable,
  face: number,
  lowerFaces: FaceTable,
  number: number,
): { face: number; vertices: number[] } {
  const { simplex, mapping } = firstEmbedding(faces, face);
  const inFace = verticesOf(faceNumbering(faces.faceDimension, lowerFaces.faceDimension).masks[number]);
  const slot = slotAt(lowerFaces, simplex, maskOf(inFace.map((vertex) => mapping[vertex])));
  const toFace = inverse(mapping);
  const inSimplex = embeddingAt(lowerFaces, slot).mapping.slice(0, inFace.length);
  return { face: lowerFaces.faceAt[slot], vertices: inSimplex.map((vertex) => toFace[vertex]) };
}
