/**
 * Reads isomorphism signatures of both generations. The second, which Regina 8 writes, describes the same walk through
 * the facets as the first, but as a stream of bits: six to a digit, the lowest first, and padded with zeros.
 */
import { InputError, isRefusal } from "../../errors.ts";
import { checkSize } from "../../limits.ts";
import { factorial, identity, permutationAt, sign, transposition } from "../../maths/permutation.ts";
import { quoted } from "../../words.ts";
import { TriangulationBuilder } from "../builder.ts";
import {
  ALPHABET,
  CODES,
  gluingDigits,
  KIND_BOUNDARY,
  KIND_MET,
  KIND_NEW,
  LARGE_SIZE,
  lockDigits,
  LOCKS_MARK,
} from "./signature-digits.ts";
import type { Triangulation } from "../triangulation.ts";

const DIGITS = new Int8Array(128).fill(-1);
CODES.forEach((code, digit) => (DIGITS[code] = digit));

/** The two lowest bits after a size in the second generation. The first has no facet of this kind. */
const SECOND_GENERATION = 3;

/** The triangulation that a signature describes. The signature need not be the least one. */
export function fromIsoSig(signature: string, dimension: number): Triangulation {
  return new SignatureReader(signature.trim(), dimension).read();
}

/** The size of the first component, which does not depend on the dimension. */
export function isoSigComponentSize(signature: string): number {
  return new SignatureReader(signature.trim(), 3).readSize().size;
}

function bitLength(value: number): number {
  return value.toString(2).length;
}

/** Indices follow the lexicographic order, but of 2i and 2i + 1 the even one is the even permutation. */
function rankOfIndex(corners: number, index: number): number {
  if (index >= factorial(corners)) return index;
  const isOdd = index % 2 === 1;
  if (sign(permutationAt(corners, index)) < 0 === isOdd) return index;
  return isOdd ? index - 1 : index + 1;
}

class SignatureReader {
  readonly #text: string;
  readonly #builder: TriangulationBuilder;
  #position = 0;
  /** The first component decides for them all. */
  #isSecondGeneration: boolean | undefined;
  /** The bits of the last digit that are still to be read, and their number. */
  #spareBits = 0;
  #spareCount = 0;
  #locks: Map<number, number> | undefined;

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
    const triangulation = this.#builder.build();
    // The builder locks both sides of a facet if either is locked.
    this.#locks?.forEach((mask, simplex) => {
      if (triangulation.lockMask(simplex) !== mask) this.#refuse("it locks a facet on one side only");
    });
    return triangulation;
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
    this.#isSecondGeneration ??= (DIGITS[this.#text.charCodeAt(this.#position)] & 3) === SECOND_GENERATION;
    const first = this.#builder.size;
    checkSize(first + size);
    if (this.#isSecondGeneration) this.#readSecondGeneration(size);
    else this.#readFirstGeneration(size, digits);
    if (this.#text[this.#position] === LOCKS_MARK) this.#readLocks(first);
  }

  #readFirstGeneration(size: number, digits: number): void {
    const { dimension } = this.#builder;
    const kinds = this.#readKinds(size * (dimension + 1));
    const returns = kinds.filter((kind) => kind === KIND_MET);
    const destinations = returns.map(() => this.#readNumber(digits));
    const rankDigits = gluingDigits(dimension);
    const ranks = returns.map(() => this.#readNumber(rankDigits));
    this.#glue(this.#builder.addSimplices(size), kinds, destinations, ranks);
  }

  /** The stream has the destinations, then a bit for each facet in reverse order, and then the gluings. */
  #readSecondGeneration(size: number): void {
    const corners = this.#builder.dimension + 1;
    if (this.#readBits(2) !== SECOND_GENERATION) this.#refuseCharacter(this.#position - 1);
    const areOdd = this.#readBits(1);
    const listed = this.#readDestinations(size);
    const bits = Array.from({ length: size - 1 + listed.length }, () => this.#readBits(1)).reverse();
    let next = 0;
    const kinds = bits.map((bit) =>
      bit === 0 ? KIND_NEW : listed[next++] === size ? KIND_BOUNDARY : KIND_MET,
    );
    if (next !== listed.length) this.#refuse("its gluings contradict each other");
    const destinations = listed.filter((destination) => destination !== size);
    const width = bitLength(factorial(corners) - 1) - areOdd;
    const ranks = destinations.map(() => rankOfIndex(corners, this.#readBits(width) * (1 + areOdd) + areOdd));
    this.#endBits();
    this.#glue(this.#builder.addSimplices(size), kinds, destinations, ranks);
  }

  /** One for each facet that does not lead to a new simplex. The size itself stands for the boundary. */
  #readDestinations(size: number): number[] {
    const [ports, width] = [size * (this.#builder.dimension + 1), bitLength(size)];
    const destinations: number[] = [];
    let covered = 2 * (size - 1);
    while (covered < ports) {
      const destination = this.#readBits(width);
      destinations.push(destination);
      covered += destination === size ? 1 : 2;
    }
    if (covered > ports) this.#refuse("it describes more facets than its simplices have");
    return destinations;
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
    const toNew = this.#isSecondGeneration ? transposition(corners, 0, 1) : identity(corners);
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
          builder.join(simplex, facet, met++, toNew);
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
      const mask = this.#isSecondGeneration
        ? this.#readBits(dimension + 2)
        : this.#readNumber(lockDigits(dimension));
      if (mask >> (dimension + 2)) this.#refuse("it locks a facet that does not exist");
      this.#builder.setLockMask(simplex, mask);
      (this.#locks ??= new Map()).set(simplex, mask);
    }
    this.#endBits();
  }

  #readBits(count: number): number {
    let value = 0;
    for (let at = 0, weight = 1; at < count; at++, weight *= 2) {
      if (this.#spareCount === 0) [this.#spareBits, this.#spareCount] = [this.#readNumber(1), 6];
      value += (this.#spareBits & 1) * weight;
      this.#spareBits >>= 1;
      this.#spareCount--;
    }
    return value;
  }

  #endBits(): void {
    if (this.#spareBits !== 0) this.#refuseCharacter(this.#position - 1);
    this.#spareCount = 0;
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
