/**
 * The canonical labelling is the one whose gluing table is least: read facet by facet, first the neighbour (with the
 * boundary after every simplex) and then the images of the gluing. A start, which is a simplex with a numbering of its
 * vertices, fixes the rest, since it is least to number each new simplex next and to glue it by the identity. The
 * cost and the limit on the dimension are those of a signature, whose order on starts is a different one.
 */
import { PreconditionError } from "../../errors.ts";
import { MAX_SIGNATURE_DIMENSION } from "../../limits.ts";
import { compareVectors } from "../../maths/order.ts";
import { advance, factorial, identity, inverse } from "../../maths/permutation.ts";
import { UnionFind } from "../../maths/union-find.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { simplicesByComponent } from "../components.ts";
import type { Isomorphism } from "../isomorphisms/isomorphism.ts";
import { imageOfMask } from "../skeleton/face-numbering.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** One start's labelling of a component. */
interface Labelling {
  /** The old simplex with each new number, and for each of those the old vertex with each new number. */
  readonly simplices: number[];
  readonly vertices: number[][];
  /** The gluing table, and then the locks, which break ties. */
  readonly table: number[];
}

/**
 * Triangulations are isomorphic just when this relabels them to identical ones. Components go in order of size, and
 * then of their tables.
 */
export function canonicalLabelling(source: Triangulation, progress?: ProgressTracker): Isomorphism {
  if (source.dimension > MAX_SIGNATURE_DIMENSION && source.size > 0) {
    throw new PreconditionError(
      `A canonical labelling tries every numbering of each simplex; Facetry stops at dimension ${MAX_SIGNATURE_DIMENSION}.`,
    );
  }
  progress?.stage("Trying every numbering");
  const search = new LabellingSearch(source, progress);
  const labellings = simplicesByComponent(source)
    .map((component) => search.least(component))
    .sort((first, second) => compareVectors(first.table, second.table));
  const simplices = new Array<number>(source.size);
  const vertices = new Array<number[]>(source.size);
  let next = 0;
  for (const labelling of labellings) {
    labelling.simplices.forEach((simplex, number) => {
      simplices[simplex] = next++;
      vertices[simplex] = inverse(labelling.vertices[number]);
    });
  }
  return { simplices, vertices };
}

/** Compares as much of `first` as there is, from the given place. */
function compare(first: readonly number[], second: readonly number[], from = 0): number {
  for (let at = from; at < first.length; at++) if (first[at] !== second[at]) return first[at] - second[at];
  return 0;
}

class LabellingSearch {
  readonly #source: Triangulation;
  readonly #progress: ProgressTracker | undefined;
  /** The new number of each old simplex. An entry counts only if the labelling in hand agrees with it. */
  readonly #numbers: Int32Array;
  /** Simplices that the automorphisms found so far exchange, of which only one need be tried. */
  readonly #orbits: UnionFind;
  #tried = 0;

  constructor(source: Triangulation, progress: ProgressTracker | undefined) {
    this.#source = source;
    this.#progress = progress;
    this.#numbers = new Int32Array(source.size);
    this.#orbits = new UnionFind(source.size);
  }

  least(component: readonly number[]): Labelling {
    const corners = this.#source.dimension + 1;
    const starts = this.#source.size * factorial(corners);
    let best = this.#walk(component[0], identity(corners), null)!;
    for (const simplex of component) {
      const order = identity(corners);
      do {
        if (this.#tried++ % 64 === 0) this.#progress?.advance(this.#tried, starts);
        const found = this.#orbits.find(simplex) === simplex && this.#walk(simplex, [...order], best);
        if (!found) continue;
        const verdict = compare(found.table, best.table);
        if (verdict < 0) best = found;
        if (verdict === 0) found.simplices.forEach((old, at) => this.#orbits.unite(old, best.simplices[at]));
      } while (advance(order));
    }
    return best;
  }

  /** Labels a component from one start. Returns null as soon as the table is seen to be greater than the rival's. */
  #walk(simplex: number, order: number[], rival: Labelling | null): Labelling | null {
    const labelling: Labelling = { simplices: [simplex], vertices: [order], table: [] };
    const { simplices, vertices, table } = labelling;
    this.#numbers[simplex] = 0;
    let verdict = 0;
    for (let number = 0; number < simplices.length; number++) {
      const from = table.length;
      for (const facet of vertices[number]) this.#addEntry(labelling, number, facet);
      if (rival) verdict ||= compare(table, rival.table, from);
      if (verdict > 0) return null;
    }
    simplices.forEach((old, at) =>
      table.push(imageOfMask(this.#source.lockMask(old), inverse(vertices[at]))),
    );
    return labelling;
  }

  #addEntry({ simplices, vertices, table }: Labelling, number: number, facet: number): void {
    const source = this.#source;
    const simplex = simplices[number];
    const neighbour = source.neighbour(simplex, facet);
    if (neighbour === BOUNDARY) {
      table.push(source.size, ...vertices[number].map(() => 0));
      return;
    }
    const images = vertices[number].map((vertex) => source.image(simplex, facet, vertex));
    if (simplices[this.#numbers[neighbour]] !== neighbour) {
      this.#numbers[neighbour] = simplices.push(neighbour) - 1;
      vertices.push(images);
    }
    const other = this.#numbers[neighbour];
    table.push(other);
    for (const image of images) table.push(vertices[other].indexOf(image));
  }
}
