import { PreconditionError } from "../errors.ts";
import type { Permutation } from "../maths/permutation.ts";
import { capitalised, simplexWord } from "../words.ts";
import { checkPlace, TriangulationBuilder } from "./builder.ts";
import { nameFacet } from "./facet-names.ts";
import { BOUNDARY, type Triangulation } from "./triangulation.ts";

export const REMOVED = -1;

/** The outcome of an edit, with where each simplex went so that a picture or a selection can follow it. */
export interface Edited {
  readonly triangulation: Triangulation;
  /** For each old simplex its new number, or `REMOVED`. A simplex that no old one went to is new. */
  readonly destinations: Int32Array;
}

/** The outcome of an edit that leaves every old simplex with its number. */
export function inPlace(source: Triangulation, triangulation: Triangulation): Edited {
  return { triangulation, destinations: new Int32Array(source.size).map((_, simplex) => simplex) };
}

/** The outcome of an edit that replaces every old simplex. */
export function replaced(source: Triangulation, triangulation: Triangulation): Edited {
  return { triangulation, destinations: new Int32Array(source.size).fill(REMOVED) };
}

/** Two edits as one, where the second was made on the result of the first. */
export function followedBy(first: Edited, { triangulation, destinations }: Edited): Edited {
  return {
    triangulation,
    destinations: first.destinations.map((simplex) =>
      simplex === REMOVED ? REMOVED : destinations[simplex],
    ),
  };
}

export function addSimplices(source: Triangulation, count = 1): Edited {
  const builder = TriangulationBuilder.from(source);
  builder.addSimplices(count);
  return inPlace(source, builder.build());
}

export function describeSimplex(source: Triangulation, simplex: number, text: string): Edited {
  return inPlace(source, TriangulationBuilder.from(source).describe(simplex, text).build());
}

/** Glues a facet to a free one, in place of any gluing that it had. */
export function join(
  source: Triangulation,
  simplex: number,
  facet: number,
  neighbour: number,
  gluing: Permutation,
): Edited {
  const joined = TriangulationBuilder.from(source)
    .unjoin(simplex, facet)
    .join(simplex, facet, neighbour, gluing);
  checkFacetUnlocked(source, simplex, facet);
  checkFacetUnlocked(source, neighbour, gluing[facet]);
  return inPlace(source, joined.build());
}

export function unjoin(source: Triangulation, simplex: number, facet: number): Edited {
  checkFacetUnlocked(source, simplex, facet);
  return inPlace(source, TriangulationBuilder.from(source).unjoin(simplex, facet).build());
}

/** Frees every facet of a simplex. */
export function isolate(source: Triangulation, simplex: number): Edited {
  const builder = TriangulationBuilder.from(source);
  for (let facet = 0; facet <= source.dimension; facet++) {
    if (source.neighbour(simplex, facet) !== BOUNDARY) checkFacetUnlocked(source, simplex, facet);
    builder.unjoin(simplex, facet);
  }
  return inPlace(source, builder.build());
}

/** The simplices that are not removed keep their order. */
export function removeSimplices(source: Triangulation, simplices: readonly number[]): Edited {
  const kept = new Uint8Array(source.size).fill(1);
  for (const simplex of simplices) {
    checkPlace(source, simplex);
    checkWhollyUnlocked(source, simplex);
    kept[simplex] = 0;
  }
  const order: number[] = [];
  const destinations = Int32Array.from(kept, (keep, simplex) => (keep ? order.push(simplex) - 1 : REMOVED));
  return { triangulation: restricted(source, order, destinations), destinations };
}

/** The listed simplices alone. `numbers` gives each one's place in the list, and `REMOVED` for other neighbours. */
export function restricted(
  source: Triangulation,
  simplices: readonly number[],
  numbers: Int32Array,
): Triangulation {
  const builder = new TriangulationBuilder(source.dimension, simplices.length);
  simplices.forEach((simplex, number) => {
    builder.describe(number, source.description(simplex)).setLockMask(number, source.lockMask(simplex));
    for (let facet = 0; facet <= source.dimension; facet++) {
      const neighbour = source.neighbour(simplex, facet);
      if (neighbour !== BOUNDARY && numbers[neighbour] !== REMOVED && builder.isFree(number, facet))
        builder.join(number, facet, numbers[neighbour], source.gluing(simplex, facet));
    }
  });
  return builder.build();
}

export function checkFacetUnlocked(source: Triangulation, simplex: number, facet: number): void {
  if (source.isFacetLocked(simplex, facet)) {
    throw new PreconditionError(`${capitalised(nameFacet(source.dimension, { simplex, facet }))} is locked.`);
  }
}

/** Refuses a simplex that is locked, or that has a locked facet. */
export function checkWhollyUnlocked(source: Triangulation, simplex: number): void {
  if (source.isSimplexLocked(simplex)) {
    throw new PreconditionError(`${capitalised(simplexWord(source.dimension))} ${simplex} is locked.`);
  }
  for (let facet = 0; facet <= source.dimension; facet++) checkFacetUnlocked(source, simplex, facet);
}
