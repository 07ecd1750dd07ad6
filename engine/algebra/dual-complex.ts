/**
 * The dual cell complex has a k-cell for each interior face of codimension k. Leaving out the cells of ideal vertices
 * gives a spine of the manifold with those vertices truncated. In each matrix here, a row is the boundary of a cell.
 */
import { sign } from "../maths/permutation.ts";
import { SparseMatrix } from "../maths/sparse-matrix.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf } from "../triangulation/components.ts";
import { maskOf } from "../triangulation/skeleton/face-numbering.ts";
import {
  embeddingAt,
  firstEmbedding,
  inBoundaryFacet,
  slotAt,
  slotsOf,
} from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

/** The dual edges outside a maximal forest, which generate the fundamental group of each component. */
export interface DualGenerators {
  /** Each generator leaves a simplex through one of these ports. */
  readonly ports: readonly number[];
  /** A port's letter is g + 1 where leaving by it is generator g, −(g + 1) where it is the inverse, and otherwise 0. */
  readonly letters: Int32Array;
}

export function dualGenerators(triangulation: Triangulation): DualGenerators {
  const { parentFacets } = componentsOf(triangulation);
  const corners = triangulation.dimension + 1;
  const leadsToParent = (port: number): boolean =>
    parentFacets[Math.floor(port / corners)] === port % corners;
  const letters = new Int32Array(triangulation.neighbours.length);
  const ports: number[] = [];
  for (let port = 0; port < letters.length; port++) {
    const other = triangulation.partnerPort(port);
    if (other < port || leadsToParent(port) || leadsToParent(other)) continue;
    letters[port] = ports.push(port);
    letters[other] = -letters[port];
  }
  return { ports, letters };
}

/** The boundaries of the 2-cells in terms of the generators: a presentation of first homology. */
export function ridgeRelations(triangulation: Triangulation, progress?: ProgressTracker): SparseMatrix {
  const { dimension } = triangulation;
  const { ports, letters } = dualGenerators(triangulation);
  const ridges = facesOf(triangulation, dimension - 2, progress);
  const { starts, embeddings, mappings, perSimplex } = ridges;
  const matrix = new SparseMatrix(ports.length);
  for (let ridge = 0; ridge < ridges.count; ridge++) {
    if (inBoundaryFacet(ridges, ridge)) continue;
    matrix.startRow();
    for (let at = starts[ridge]; at < starts[ridge + 1]; at++) {
      const slot = embeddings[at];
      const exit = mappings[slot * (dimension + 1) + dimension - 1];
      const letter = letters[Math.floor(slot / perSimplex) * (dimension + 1) + exit];
      if (letter !== 0) matrix.add(Math.abs(letter) - 1, Math.sign(letter));
    }
  }
  return matrix;
}

/**
 * The boundaries of the cells dual to the given faces, which have codimension three or more and spheres as links.
 * The columns are all the faces of one dimension more.
 */
export function cellBoundaries(
  triangulation: Triangulation,
  faceDimension: number,
  chosen: readonly number[],
): SparseMatrix {
  const faces = facesOf(triangulation, faceDimension);
  const cofaces = facesOf(triangulation, faceDimension + 1);
  const matrix = new SparseMatrix(cofaces.count);
  for (const face of chosen) {
    matrix.startRow();
    for (const slot of slotsOf(faces, face)) {
      const { simplex, mapping } = embeddingAt(faces, slot);
      const mask = maskOf(mapping.slice(0, faceDimension + 1));
      const link = mapping.slice(faceDimension + 1);
      for (const vertex of link) {
        const cofaceSlot = slotAt(cofaces, simplex, mask | (1 << vertex));
        const coface = cofaces.faceAt[cofaceSlot];
        // Each way in which the coface meets the face is counted once, at the coface's first embedding.
        if (cofaces.embeddings[cofaces.starts[coface]] !== cofaceSlot) continue;
        const cofaceLink = firstEmbedding(cofaces, coface).mapping.slice(faceDimension + 2);
        matrix.add(coface, sign(link) * sign([vertex, ...cofaceLink]));
      }
    }
  }
  return matrix;
}
