import { PreconditionError } from "../../errors.ts";
import { checkSize } from "../../limits.ts";
import { identity, type Permutation } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { TriangulationBuilder } from "../builder.ts";
import { checkWhollyUnlocked, REMOVED, type Edited } from "../edit.ts";
import { simplexMask, verticesOf } from "../skeleton/face-numbering.ts";
import { embeddingAt, slotsOf } from "../skeleton/face-table.ts";
import { gluingOnto } from "../facet-names.ts";
import { facesOf } from "../skeleton/skeleton.ts";
import { BOUNDARY, type Facet, type Triangulation } from "../triangulation.ts";
import { carrier, keyOf, movePoint, truncatedSimplex, type Point } from "./truncated-simplex.ts";

/** The pieces of a simplex, and by key the facets of pieces that lie on each set of points: one, or two inside. */
interface CutPattern {
  readonly pieces: readonly (readonly Point[])[];
  readonly facets: ReadonlyMap<number, readonly Facet[]>;
}

/**
 * Cuts away a neighbourhood of each of the given vertices, leaving its link as real boundary. Only the simplices that
 * meet them are subdivided, and an oriented triangulation stays oriented.
 */
export function truncateVertices(
  source: Triangulation,
  vertices: readonly number[],
  progress?: ProgressTracker,
): Edited {
  const { dimension, size } = source;
  if (dimension > 4) throw new PreconditionError("Facetry truncates vertices only up to dimension 4.");
  const cutCorners = cornersAt(source, vertices);
  const known: CutPattern[] = [];
  const patterns = Array.from(cutCorners, (mask) => (known[mask] ??= patternOf(dimension, mask)));
  const firsts = [0];
  patterns.forEach(({ pieces }, simplex) => firsts.push(firsts[simplex] + pieces.length));
  checkSize(firsts[size]);
  progress?.stage("Truncating");
  const truncation = { source, patterns, firsts, builder: new TriangulationBuilder(dimension, firsts[size]) };
  for (let simplex = 0; simplex < size; simplex++) {
    if (simplex % 64 === 0) progress?.advance(simplex, size);
    gluePieces(truncation, simplex);
    if (cutCorners[simplex]) continue;
    truncation.builder
      .describe(firsts[simplex], source.description(simplex))
      .setLockMask(firsts[simplex], source.lockMask(simplex));
  }
  return {
    triangulation: truncation.builder.build(),
    destinations: Int32Array.from(cutCorners, (mask, simplex) => (mask ? REMOVED : firsts[simplex])),
  };
}

/** The mask of each simplex's corners that are among the vertices. */
function cornersAt(source: Triangulation, vertices: readonly number[]): Uint8Array {
  const table = facesOf(source, 0);
  const masks = new Uint8Array(source.size);
  for (const vertex of vertices) {
    for (const slot of slotsOf(table, vertex)) {
      const { simplex, mapping } = embeddingAt(table, slot);
      checkWhollyUnlocked(source, simplex);
      masks[simplex] |= 1 << mapping[0];
    }
  }
  return masks;
}

function patternOf(dimension: number, cutCorners: number): CutPattern {
  const pieces = truncatedSimplex(dimension, cutCorners);
  const facets = new Map<number, Facet[]>();
  pieces.forEach((points, simplex) => {
    for (let facet = 0; facet <= dimension; facet++) {
      const key = keyOf(points.toSpliced(facet, 1));
      facets.set(key, [...(facets.get(key) ?? []), { simplex, facet }]);
    }
  });
  return { pieces, facets };
}

interface Truncation {
  readonly source: Triangulation;
  /** Each old simplex's pattern, and the number of its first piece. */
  readonly patterns: readonly CutPattern[];
  readonly firsts: readonly number[];
  readonly builder: TriangulationBuilder;
}

function gluePieces({ source, patterns, firsts, builder }: Truncation, simplex: number): void {
  const unmoved = identity(source.dimension + 1);
  for (const [near, inner] of patterns[simplex].facets.values()) {
    const piece = firsts[simplex] + near.simplex;
    if (!builder.isFree(piece, near.facet)) continue;
    const points = patterns[simplex].pieces[near.simplex].toSpliced(near.facet, 1);
    const glue = (owner: number, gluing: Permutation): void => {
      const images = points.map((point) => movePoint(point, gluing));
      const far = inner ?? patterns[owner].facets.get(keyOf(images))![0];
      const corners = images.map((image) => patterns[owner].pieces[far.simplex].indexOf(image));
      builder.join(piece, near.facet, firsts[owner] + far.simplex, gluingOnto(near.facet, corners));
    };
    // What is neither inside nor in an old facet is one of the cuts.
    const [oldFacet] = verticesOf(simplexMask(source.dimension) ^ carrier(points));
    if (inner) glue(simplex, unmoved);
    else if (oldFacet !== undefined && source.neighbour(simplex, oldFacet) !== BOUNDARY)
      glue(source.neighbour(simplex, oldFacet), source.gluing(simplex, oldFacet));
  }
}
