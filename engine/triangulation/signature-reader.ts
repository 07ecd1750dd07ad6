import { InputError, isRefusal } from "../errors.ts";
import { factorial, identity, permutationAt } from "../maths/permutation.ts";
import { quoted } from "../words.ts";
import { TriangulationBuilder } from "./builder.ts";
import {
  ALPHABET,
  CODES,
  gluingDigits,
  KIND_BOUNDARY,
  KIND_MET,
  LARGE_SIZE,
  lockDigits,
  LOCKS_MARK,
} from "./signature-digits.ts";
import type { Triangulation } from "./triangulation.ts";

const DIGITS = new Int8Array(128).fill(-1);
CODES.forEach((code, digit) => (DIGITS[code] = digit));

/** The triangulation that a signature describes. The signature need not be the least one. */
export function fromIsoSig(signature: string, dimension: number): Triangulation {
  return new SignatureReader(signature.trim(), dimension).read();
}

/** The size of the first component, which does not depend on the dimension. */
export function isoSigComponentSize(signature: string): number {
  return new SignatureReader(signature.trim(), 3).readSize().size;
}

class SignatureReader {
  readonly #text: string;
  readonly #builder: TriangulationBuilder;
  #position = 0;

  constructor(text: string, dimension: number) {
    this.#text = text;
    this.#builder = new TriangulationBuilder(dimension);
  }

  read(): Triangulation {
    if (this.#text === ALPHABET[0]) return this.#builder.build();
    try {
      do this.#readComponent();
      while (this.#position < this.#text.length);
    } catch (error) {
      if (isRefusal(error, "precondition")) this.#refuse("its gluings contradict each other");
      throw error;
    }
    return this.#builder.build();
  }

  readSize(): { size: number; digits: number } {
    const first = this.#readNumber(1);
    if (first < LARGE_SIZE) return { size: first, digits: 1 };
    const digits = this.#readNumber(1);
    return { size: this.#readNumber(digits), digits };
  }

  #readComponent(): void {
    const { dimension } = this.#builder;
    const { size, digits } = this.readSize();
    if (size === 0) this.#refuse("it has a component with no simplices");
    // Checked before allocating: a ruled line of dashes reads as an enormous size.
    if (size * (dimension + 1) > 6 * (this.#text.length - this.#position)) this.#refuse("it ends too soon");
    const kinds = this.#readKinds(size * (dimension + 1));
    const returns = kinds.filter((kind) => kind === KIND_MET);
    const destinations = returns.map(() => this.#readNumber(digits));
    const rankDigits = gluingDigits(dimension);
    const ranks = returns.map(() => this.#readNumber(rankDigits));
    const first = this.#builder.addSimplices(size);
    this.#glue(first, kinds, destinations, ranks);
    if (this.#text[this.#position] === LOCKS_MARK) this.#readLocks(first);
  }

  #readKinds(ports: number): number[] {
    const kinds: number[] = [];
    let covered = 0;
    while (covered < ports) {
      for (let digit = this.#readNumber(1), left = 3; left > 0; left--, digit >>= 2) {
        const kind = digit & 3;
        if (kind > KIND_MET || (covered >= ports && kind !== 0)) this.#refuseCharacter(this.#position - 1);
        if (covered >= ports) continue;
        kinds.push(kind);
        covered += kind === KIND_BOUNDARY ? 1 : 2;
      }
    }
    if (covered > ports) this.#refuse("it describes more facets than its simplices have");
    return kinds;
  }

  #glue(first: number, kinds: number[], destinations: number[], ranks: number[]): void {
    const builder = this.#builder;
    const corners = builder.dimension + 1;
    const straight = identity(corners);
    const rankLimit = factorial(corners);
    let [met, nextKind, nextReturn] = [first + 1, 0, 0];
    for (let simplex = first; simplex < builder.size; simplex++) {
      if (simplex >= met) this.#refuse("one of its components is not connected");
      for (let facet = 0; facet < corners; facet++) {
        if (!builder.isFree(simplex, facet)) continue;
        const kind = kinds[nextKind++];
        if (kind === KIND_BOUNDARY) continue;
        if (kind !== KIND_MET) {
          if (met >= builder.size) this.#refuse("it uses more simplices than it has");
          builder.join(simplex, facet, met++, straight);
          continue;
        }
        const neighbour = first + destinations[nextReturn];
        const position = ranks[nextReturn++];
        if (position >= rankLimit) this.#refuse("one of its gluings is not a permutation");
        const gluing = permutationAt(corners, position);
        const comesLater = neighbour * corners + gluing[facet] > simplex * corners + facet;
        if (neighbour >= met || !comesLater) this.#refuse("its gluings contradict each other");
        builder.join(simplex, facet, neighbour, gluing);
      }
    }
  }

  #readLocks(first: number): void {
    const { dimension, size } = this.#builder;
    this.#position++;
    for (let simplex = first; simplex < size; simplex++) {
      const mask = this.#readNumber(lockDigits(dimension));
      if (mask >> (dimension + 2)) this.#refuse("it locks a facet that does not exist");
      this.#builder.setLockMask(simplex, mask);
    }
  }

  #readNumber(digits: number): number {
    let value = 0;
    for (let count = 0, weight = 1; count < digits; count++, weight *= 64) {
      if (this.#position >= this.#text.length) this.#refuse("it ends too soon");
      const code = this.#text.charCodeAt(this.#position++);
      if (code >= DIGITS.length || DIGITS[code] < 0) this.#refuseCharacter(this.#position - 1);
      value += DIGITS[code] * weight;
    }
    return value;
  }

  #refuseCharacter(position: number): never {
    this.#refuse(`${quoted(this.#text[position])} cannot stand at position ${position + 1}`);
  }

  #refuse(cause: string): never {
    throw new InputError(
      `${quoted(this.#text)} is not a signature in dimension ${this.#builder.dimension}: ${cause}.`,
    );
  }
}
