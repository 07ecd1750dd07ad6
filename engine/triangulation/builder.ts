import { InputError, PreconditionError } from "../errors.ts";
import { checkSize, MAX_DIMENSION, MIN_DIMENSION } from "../limits.ts";
import { isPermutation, type Permutation } from "../maths/permutation.ts";
import { capitalised, countSimplices, facetWord, simplexWord } from "../words.ts";
import { nameFacet } from "./facet-names.ts";
import { BOUNDARY, Triangulation } from "./triangulation.ts";

const NO_NEIGHBOURS = new Int32Array(0);
const NO_GLUINGS = new Uint8Array(0);

export function checkDimension(dimension: number): void {
  if (!Number.isInteger(dimension) || dimension < MIN_DIMENSION || dimension > MAX_DIMENSION) {
    throw new InputError(
      `The dimension must be from ${MIN_DIMENSION} to ${MAX_DIMENSION}, not ${dimension}.`,
    );
  }
}

/** Refuses a simplex, or a facet of one, that does not exist. */
export function checkPlace(owner: { dimension: number; size: number }, simplex: number, facet = 0): void {
  const { dimension, size } = owner;
  if (!Number.isInteger(simplex) || simplex < 0 || simplex >= size) {
    throw new InputError(
      `There is no ${simplexWord(dimension)} ${simplex} among ${countSimplices(dimension, size)}.`,
    );
  }
  if (!Number.isInteger(facet) || facet < 0 || facet > dimension) {
    throw new InputError(`A ${simplexWord(dimension)} has no ${facetWord(dimension)} ${facet}.`);
  }
}

/** Assembles a triangulation one gluing at a time, refusing any that is impossible. */
export class TriangulationBuilder {
  readonly dimension: number;
  #size = 0;
  #neighbours: Int32Array = NO_NEIGHBOURS;
  #gluings: Uint8Array = NO_GLUINGS;
  /** Whether a built triangulation has these very arrays. Over a census, copying them costs more than reading it. */
  #isShared = false;
  readonly #descriptions = new Map<number, string>();
  readonly #locks = new Map<number, number>();

  constructor(dimension: number, size = 0) {
    checkDimension(dimension);
    this.dimension = dimension;
    this.addSimplices(size);
  }

  static from(source: Triangulation): TriangulationBuilder {
    const builder = new TriangulationBuilder(source.dimension);
    builder.insert(source);
    return builder;
  }

  get size(): number {
    return this.#size;
  }

  /** Adds loose simplices, and returns the number of the first. */
  addSimplices(count = 1): number {
    if (!Number.isInteger(count) || count < 0) throw new InputError(`${count} is not a number of simplices.`);
    checkSize(this.#size + count);
    const corners = this.dimension + 1;
    this.#size += count;
    if (this.#size * corners > this.#neighbours.length) {
      const ports = Math.max(this.#size * corners, 2 * this.#neighbours.length);
      const [neighbours, gluings] = [this.#neighbours, this.#gluings];
      (this.#neighbours = new Int32Array(ports).fill(BOUNDARY)).set(neighbours);
      (this.#gluings = new Uint8Array(ports * corners)).set(gluings);
      this.#isShared = false;
    }
    return this.#size - count;
  }

  /** Adds a copy of a whole triangulation, and returns the number of its first simplex. */
  insert(source: Triangulation): number {
    if (source.dimension !== this.dimension) {
      throw new PreconditionError(`The dimensions differ: ${this.dimension} and ${source.dimension}.`);
    }
    const corners = this.dimension + 1;
    const first = this.addSimplices(source.size);
    source.neighbours.forEach((neighbour, port) => {
      if (neighbour !== BOUNDARY) this.#neighbours[first * corners + port] = first + neighbour;
    });
    this.#gluings.set(source.gluings, first * corners * corners);
    source.descriptions?.forEach((text, simplex) => this.describe(first + simplex, text));
    source.locks?.forEach((mask, simplex) => this.setLockMask(first + simplex, mask));
    return first;
  }

  isFree(simplex: number, facet: number): boolean {
    return this.#neighbours[simplex * (this.dimension + 1) + facet] === BOUNDARY;
  }

  /** Glues a facet of `simplex` to `neighbour`, so that vertex v meets vertex `gluing[v]`. */
  join(simplex: number, facet: number, neighbour: number, gluing: Permutation): this {
    this.#checkJoin(simplex, facet, neighbour, gluing);
    if (this.#isShared) this.#trim();
    const corners = this.dimension + 1;
    const port = simplex * corners + facet;
    const otherPort = neighbour * corners + gluing[facet];
    this.#neighbours[port] = neighbour;
    this.#neighbours[otherPort] = simplex;
    for (let vertex = 0; vertex < corners; vertex++) {
      this.#gluings[port * corners + vertex] = gluing[vertex];
      this.#gluings[otherPort * corners + gluing[vertex]] = vertex;
    }
    return this;
  }

  /** Frees a facet and its partner; a free facet stays as it is. */
  unjoin(simplex: number, facet: number): this {
    checkPlace(this, simplex, facet);
    if (this.isFree(simplex, facet)) return this;
    if (this.#isShared) this.#trim();
    const corners = this.dimension + 1;
    const port = simplex * corners + facet;
    for (const side of [port, this.#neighbours[port] * corners + this.#gluings[port * corners + facet]]) {
      this.#neighbours[side] = BOUNDARY;
      this.#gluings.fill(0, side * corners, (side + 1) * corners);
    }
    return this;
  }

  describe(simplex: number, text: string): this {
    checkPlace(this, simplex);
    if (text) this.#descriptions.set(simplex, text);
    else this.#descriptions.delete(simplex);
    return this;
  }

  /** The builder only records locks; edits respect them. A glued facet is built locked if either side is. */
  setLockMask(simplex: number, mask: number): this {
    checkPlace(this, simplex);
    if (mask) this.#locks.set(simplex, mask);
    else this.#locks.delete(simplex);
    return this;
  }

  build(): Triangulation {
    if (this.#neighbours.length > this.#size * (this.dimension + 1)) this.#trim();
    this.#isShared = true;
    return new Triangulation({
      dimension: this.dimension,
      neighbours: this.#neighbours,
      gluings: this.#gluings,
      descriptions: this.#descriptions.size > 0 ? new Map(this.#descriptions) : undefined,
      locks: this.#locks.size > 0 ? this.#lockTable() : undefined,
    });
  }

  /** Takes copies of the arrays, with no room to spare. */
  #trim(): void {
    const corners = this.dimension + 1;
    this.#neighbours = this.#neighbours.slice(0, this.#size * corners);
    this.#gluings = this.#gluings.slice(0, this.#size * corners * corners);
    this.#isShared = false;
  }

  #lockTable(): Uint32Array {
    const corners = this.dimension + 1;
    const table = new Uint32Array(this.#size);
    for (const [simplex, mask] of this.#locks) {
      table[simplex] |= mask;
      for (let facet = 0; facet < corners; facet++) {
        if (!(mask & (1 << facet)) || this.isFree(simplex, facet)) continue;
        const port = simplex * corners + facet;
        table[this.#neighbours[port]] |= 1 << this.#gluings[port * corners + facet];
      }
    }
    return table;
  }

  #checkJoin(simplex: number, facet: number, neighbour: number, gluing: Permutation): void {
    checkPlace(this, simplex, facet);
    checkPlace(this, neighbour);
    if (!isPermutation(gluing, this.dimension + 1)) {
      throw new InputError(
        `[${Array.from(gluing).join(", ")}] is not a permutation of 0 to ${this.dimension}.`,
      );
    }
    if (simplex === neighbour && gluing[facet] === facet)
      this.#refuse(simplex, facet, "cannot be glued to itself");
    if (!this.isFree(simplex, facet)) this.#refuse(simplex, facet, "is already glued");
    if (!this.isFree(neighbour, gluing[facet])) this.#refuse(neighbour, gluing[facet], "is already glued");
  }

  #refuse(simplex: number, facet: number, fault: string): never {
    throw new PreconditionError(`${capitalised(nameFacet(this.dimension, { simplex, facet }))} ${fault}.`);
  }
}
