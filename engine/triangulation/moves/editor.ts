import { checkSize } from "../../limits.ts";
import type { Permutation } from "../../maths/permutation.ts";
import { simplexWord } from "../../words.ts";
import { countBoundaryFacets } from "../dual-graph.ts";
import { REMOVED, type Edited } from "../edit.ts";
import { verticesOf } from "../skeleton/face-numbering.ts";
import { nameFacet } from "../facet-names.ts";
import { BOUNDARY, Triangulation, type Peripheral } from "../triangulation.ts";

/**
 * What a move comes to at one place: the reason that it is illegal, as the end of a sentence, or the function that
 * performs it. A plan holds only until the editor next changes.
 */
export type Plan<Result = unknown> = string | (() => Result);

/** Makes a move if it is legal, and returns whether it was. */
export function attempt(plan: Plan): boolean {
  if (typeof plan === "string") return false;
  plan();
  return true;
}

/** A simplex of a ball that a move replaces, with the ball's label for each of its vertices. */
export interface BallCell {
  readonly simplex: number;
  readonly labels: readonly number[];
  /** The same labels as a mask. */
  readonly mask: number;
}

const GONE = -1;

/**
 * A triangulation that changes in place, for long runs of moves. It trusts its caller. A simplex keeps its number
 * until it is removed, and then the number is used again; `finish` closes the gaps.
 *
 * A subclass can carry data through the moves, by overriding `transfer` and supplying the optional methods.
 */
export class Editor {
  readonly source: Triangulation;
  readonly dimension: number;
  readonly corners: number;
  /** The present simplices, in no order. */
  readonly simplices: number[] = [];
  /** The simplices whose gluings have changed, with repeats, until a caller empties the list. */
  readonly touched: number[] = [];
  boundaryFacets: number;
  /** These two are laid out as in `TriangulationData`, with room to spare. */
  protected neighbours: Int32Array;
  protected gluings: Uint8Array;
  /** Each simplex's place in `simplices`, or `GONE`. */
  readonly #positions: number[] = [];
  readonly #locks: number[] = [];
  readonly #unused: number[] = [];
  /** Whether each simplex of the source has been removed, even if its number is in use again. */
  readonly #removed: Uint8Array;

  constructor(source: Triangulation) {
    this.source = source;
    this.dimension = source.dimension;
    this.corners = source.dimension + 1;
    this.neighbours = source.neighbours.slice();
    this.gluings = source.gluings.slice();
    this.#removed = new Uint8Array(source.size);
    for (let simplex = 0; simplex < source.size; simplex++) {
      this.#positions.push(this.simplices.push(simplex) - 1);
      this.#locks.push(source.lockMask(simplex));
    }
    this.boundaryFacets = countBoundaryFacets(source);
  }

  get size(): number {
    return this.simplices.length;
  }

  has(simplex: number): boolean {
    return this.#positions[simplex] !== GONE;
  }

  neighbour(simplex: number, facet: number): number {
    return this.neighbours[simplex * this.corners + facet];
  }

  image(simplex: number, facet: number, vertex: number): number {
    return this.gluings[(simplex * this.corners + facet) * this.corners + vertex];
  }

  gluing(simplex: number, facet: number): number[] {
    const images: number[] = [];
    for (let vertex = 0; vertex < this.corners; vertex++) images.push(this.image(simplex, facet, vertex));
    return images;
  }

  lockMask(simplex: number): number {
    return this.#locks[simplex];
  }

  addSimplex(): number {
    checkSize(this.size + 1);
    const simplex = this.#unused.pop() ?? this.#positions.length;
    if (simplex * this.corners >= this.neighbours.length) this.grow(2 * simplex + this.corners);
    this.#positions[simplex] = this.simplices.push(simplex) - 1;
    this.#locks[simplex] = 0;
    for (let facet = 0; facet < this.corners; facet++)
      this.neighbours[simplex * this.corners + facet] = BOUNDARY;
    this.boundaryFacets += this.corners;
    return simplex;
  }

  removeSimplex(simplex: number): void {
    for (let facet = 0; facet < this.corners; facet++) this.unjoin(simplex, facet);
    const last = this.simplices.pop()!;
    if (last !== simplex) this.simplices[(this.#positions[last] = this.#positions[simplex])] = last;
    this.#positions[simplex] = GONE;
    this.#unused.push(simplex);
    if (simplex < this.source.size) this.#removed[simplex] = 1;
    this.boundaryFacets -= this.corners;
  }

  /** Lists the simplices by number, so that `finish` keeps new ones in the order in which they were added. */
  sortSimplices(): void {
    this.simplices.sort((first, second) => first - second);
    this.simplices.forEach((simplex, position) => (this.#positions[simplex] = position));
  }

  /** Glues two free facets. The result is locked if either was. */
  join(simplex: number, facet: number, neighbour: number, gluing: Permutation): void {
    const { corners, gluings } = this;
    const port = simplex * corners + facet;
    const otherPort = neighbour * corners + gluing[facet];
    this.neighbours[port] = neighbour;
    this.neighbours[otherPort] = simplex;
    for (let vertex = 0; vertex < corners; vertex++) {
      gluings[port * corners + vertex] = gluing[vertex];
      gluings[otherPort * corners + gluing[vertex]] = vertex;
    }
    const locked = ((this.#locks[simplex] >> facet) | (this.#locks[neighbour] >> gluing[facet])) & 1;
    if (locked) this.lockFacet(simplex, facet);
    this.boundaryFacets -= 2;
    this.changed(simplex, neighbour);
  }

  /** Frees a facet and its partner. A lock stays on both sides. */
  unjoin(simplex: number, facet: number): void {
    const neighbour = this.neighbour(simplex, facet);
    if (neighbour === BOUNDARY) return;
    this.neighbours[neighbour * this.corners + this.image(simplex, facet, facet)] = BOUNDARY;
    this.neighbours[simplex * this.corners + facet] = BOUNDARY;
    this.boundaryFacets += 2;
    this.changed(simplex, neighbour);
  }

  lockFacet(simplex: number, facet: number): void {
    this.#locks[simplex] |= 1 << facet;
    const neighbour = this.neighbour(simplex, facet);
    if (neighbour !== BOUNDARY) this.#locks[neighbour] |= 1 << this.image(simplex, facet, facet);
  }

  /** Hands a facet's gluing and lock over to a free facet of `heir`, in which vertex v stands at `map[v]`. */
  transfer(simplex: number, facet: number, heir: number, map: Permutation): void {
    if (this.#locks[simplex] & (1 << facet)) this.lockFacet(heir, map[facet]);
    const neighbour = this.neighbour(simplex, facet);
    if (neighbour === BOUNDARY) return;
    for (let vertex = 0; vertex < this.corners; vertex++)
      images[map[vertex]] = this.image(simplex, facet, vertex);
    this.unjoin(simplex, facet);
    this.join(heir, map[facet], neighbour, images);
  }

  /** A move calls this once the new cells are glued in place of the old, and before it removes those. */
  afterReplacing?(old: readonly BallCell[], made: readonly BallCell[]): void;

  /** A 2-0 move calls this before it flattens the pillow around the face of `simplex` with the vertices in `mask`. */
  beforeFlattening?(simplex: number, mask: number): void;

  /** The triangulation as it stands: the source's simplices that remain, in their order, and then the new ones. */
  finish(): Edited {
    const order: number[] = [];
    const destinations = new Int32Array(this.source.size);
    for (let simplex = 0; simplex < destinations.length; simplex++)
      destinations[simplex] = this.#removed[simplex] ? REMOVED : order.push(simplex) - 1;
    for (const simplex of this.simplices)
      if (simplex >= destinations.length || this.#removed[simplex]) order.push(simplex);
    const descriptions = new Map<number, string>();
    this.source.descriptions?.forEach((text, simplex) => {
      if (destinations[simplex] !== REMOVED) descriptions.set(destinations[simplex], text);
    });
    const locked = this.source.locks && order.some((simplex) => this.#locks[simplex]);
    const triangulation = new Triangulation({
      dimension: this.dimension,
      ...this.#gluingsInOrder(order),
      descriptions: descriptions.size > 0 ? descriptions : undefined,
      locks: locked ? Uint32Array.from(order, (simplex) => this.#locks[simplex]) : undefined,
      peripheral: this.peripheralInOrder?.(order),
    });
    return { triangulation, destinations };
  }

  /** The curves that `finish` gives its result, whose simplices are those listed. */
  protected peripheralInOrder?(order: readonly number[]): Peripheral;

  protected grow(capacity: number): void {
    const { neighbours, gluings, corners } = this;
    (this.neighbours = new Int32Array(capacity * corners)).set(neighbours);
    (this.gluings = new Uint8Array(capacity * corners * corners)).set(gluings);
  }

  protected changed(simplex: number, neighbour: number): void {
    this.touched.push(simplex, neighbour);
  }

  #gluingsInOrder(order: readonly number[]): { neighbours: Int32Array; gluings: Uint8Array } {
    const { corners } = this;
    const numbers = this.#positions.slice();
    order.forEach((simplex, number) => (numbers[simplex] = number));
    const neighbours = new Int32Array(order.length * corners).fill(BOUNDARY);
    const gluings = new Uint8Array(neighbours.length * corners);
    for (let port = 0; port < neighbours.length; port++) {
      const old = order[Math.floor(port / corners)] * corners + (port % corners);
      if (this.neighbours[old] === BOUNDARY) continue;
      neighbours[port] = numbers[this.neighbours[old]];
      for (let vertex = 0; vertex < corners; vertex++)
        gluings[port * corners + vertex] = this.gluings[old * corners + vertex];
    }
    return { neighbours, gluings };
  }
}

const images = new Uint8Array(16);

/** Why a simplex may not be removed along with the facets in a mask, or null. */
export function whyLocked(editor: Editor, simplex: number, facets: number): string | null {
  const locks = editor.lockMask(simplex);
  if (locks >> editor.corners) return `${simplexWord(editor.dimension)} ${simplex} is locked`;
  if (!(locks & facets)) return null;
  return `${nameFacet(editor.dimension, { simplex, facet: verticesOf(locks & facets)[0] })} is locked`;
}
