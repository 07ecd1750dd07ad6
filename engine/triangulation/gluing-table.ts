import { InputError } from "../errors.ts";
import type { Permutation } from "../maths/permutation.ts";
import { capitalised, countSimplices, simplexWord } from "../words.ts";
import { TriangulationBuilder } from "./builder.ts";
import { nameFacet, spellDestination } from "./facet-names.ts";
import { BOUNDARY, type Triangulation } from "./triangulation.ts";

/** Gluings as files list them: each from both of its sides, which need not agree. */
export class GluingTable {
  readonly builder: TriangulationBuilder;
  readonly #neighbours: number[] = [];
  readonly #gluings: (Permutation | null)[] = [];

  constructor(dimension: number, size: number) {
    this.builder = new TriangulationBuilder(dimension, size);
  }

  /** Lists the next facet: those of simplex 0 in order, then those of simplex 1, and so on. */
  push(neighbour: number, gluing: Permutation | null): void {
    this.#neighbours.push(neighbour);
    this.#gluings.push(gluing);
  }

  toTriangulation(): Triangulation {
    const corners = this.builder.dimension + 1;
    this.#neighbours.forEach((neighbour, port) => {
      if (neighbour === BOUNDARY) return;
      const [simplex, facet] = [Math.floor(port / corners), port % corners];
      const gluing = this.#checkedGluing(simplex, facet, neighbour);
      if (port < neighbour * corners + gluing[facet]) this.builder.join(simplex, facet, neighbour, gluing);
    });
    return this.builder.build();
  }

  #checkedGluing(simplex: number, facet: number, neighbour: number): Permutation {
    const { dimension, size } = this.builder;
    if (neighbour < 0 || neighbour >= size) {
      const word = simplexWord(dimension);
      const all = size === 1 ? `is only one ${word}` : `are only ${countSimplices(dimension, size)}`;
      throw new InputError(
        `${capitalised(word)} ${simplex} is glued to ${word} ${neighbour}, but there ${all}.`,
      );
    }
    const port = simplex * (dimension + 1) + facet;
    const gluing = this.#gluings[port];
    if (!gluing) this.#refuse(simplex, facet, "has a gluing that is not a permutation");
    const otherPort = neighbour * (dimension + 1) + gluing[facet];
    if (otherPort === port) this.#refuse(simplex, facet, "is glued to itself");
    const back = this.#gluings[otherPort];
    if (this.#neighbours[otherPort] !== simplex || !back || !areInverse(gluing, back)) {
      const destination = spellDestination(facet, neighbour, gluing);
      this.#refuse(simplex, facet, `is glued to ${destination}, which is not glued back in the same way`);
    }
    return gluing;
  }

  #refuse(simplex: number, facet: number, fault: string): never {
    throw new InputError(`${capitalised(nameFacet(this.builder.dimension, { simplex, facet }))} ${fault}.`);
  }
}

function areInverse(first: Permutation, second: Permutation): boolean {
  for (let point = 0; point < first.length; point++) if (second[first[point]] !== point) return false;
  return true;
}
