/** Reads one connected piece of a link's signature, in either generation. */
import { isOver, strandAt } from "../../link/diagram.ts";
import { ALPHABET, LARGE_SIZE } from "../../triangulation/signatures/signature-digits.ts";
import { counted, quoted } from "../../words.ts";
import { checkCodeLength, faultAt, type CodeFault } from "./tokens.ts";

interface DiagramPiece {
  readonly signs: number[];
  readonly walks: number[][];
}

const DIGIT_BITS = 6;
/** A size with more digits than this is longer than any code. */
const MAX_WIDTH = 8;

/** Reads a signature's digits as a stream of bits, lowest first. */
export class LinkSignatureReader {
  readonly #signature: string;
  /** The number of spaces before the signature. */
  readonly #indent: number;
  #bitsRead = 0;

  constructor(code: string) {
    checkCodeLength(code);
    this.#signature = code.trim();
    this.#indent = code.search(/\S|$/);
    const stray = /[^a-zA-Z\d+-]/u.exec(this.#signature);
    if (stray)
      throw faultAt(
        { position: this.#indent + stray.index + 1 },
        `${quoted(stray[0])} cannot be in a link's signature.`,
      );
  }

  get isDone(): boolean {
    return this.#bitsRead === DIGIT_BITS * this.#signature.length;
  }

  /** A refusal at the digit that was read last. */
  fault(reason: string): CodeFault {
    return faultAt({ position: this.#indent + Math.ceil(this.#bitsRead / DIGIT_BITS) }, reason);
  }

  /** A piece's number of crossings, and the number of digits that this takes. */
  size(): { size: number; width: number } {
    const first = this.number(1);
    if (first < LARGE_SIZE) return { size: first, width: 1 };
    const width = this.number(1);
    if (width === 0 || width > MAX_WIDTH) throw this.fault(`a signature's size cannot take ${width} digits.`);
    return { size: this.number(width), width };
  }

  /** Refuses a signature with fewer digits left than a piece needs, before any memory is taken for that piece. */
  expect(digits: number, size: number): void {
    const [needed, { length }] = [this.#bitsRead / DIGIT_BITS + digits, this.#signature];
    if (needed > length)
      throw this.fault(
        `with ${counted(size, "crossing")} here, a signature has ${counted(needed, "character")} or more, but this has ${length}.`,
      );
  }

  number(digits: number): number {
    return this.bits(DIGIT_BITS * digits);
  }

  bits(count: number): number {
    let value = 0;
    for (let place = 0; place < count; place++, this.#bitsRead++) {
      if (this.isDone) throw this.fault("the signature is cut short.");
      const digit = ALPHABET.indexOf(this.#signature[Math.floor(this.#bitsRead / DIGIT_BITS)]);
      if ((digit >> (this.#bitsRead % DIGIT_BITS)) & 1) value += 2 ** place;
    }
    return value;
  }

  flags(count: number): boolean[] {
    return Array.from({ length: count }, () => this.bits(1) === 1);
  }

  /** Moves on to the next whole digit. */
  endStream(): void {
    if (this.bits((DIGIT_BITS - (this.#bitsRead % DIGIT_BITS)) % DIGIT_BITS) !== 0)
      throw this.fault("this character has bits that the signature does not use.");
  }
}

/**
 * A piece of the first generation has the crossings along each component, with the number `size` between components; a
 * bit for each visit that passes over; and a bit for each that is at a positive crossing.
 */
export function firstGenerationPiece(reader: LinkSignatureReader, size: number, width: number): DiagramPiece {
  reader.expect(2 * size * width + 2 * Math.ceil(size / 3), size);
  const components: number[][] = [[]];
  for (let visits = 0; visits < 2 * size;) {
    const [crossing, component] = [reader.number(width), components.at(-1)!];
    if (crossing < size) {
      component.push(crossing);
      visits++;
    } else if (crossing === size && component.length > 0) components.push([]);
    else throw reader.fault(`there is no crossing ${crossing} among ${size}.`);
  }
  const seen = new Set<number>();
  const walks = components.map((crossings) =>
    crossings.map((crossing) => {
      const strand = strandAt(crossing, reader.bits(1) === 1);
      if (seen.has(strand))
        throw reader.fault(
          `the link passes ${isOver(strand) ? "over" : "under"} crossing ${crossing} twice.`,
        );
      seen.add(strand);
      return strand;
    }),
  );
  reader.endStream();
  const signs = Array.from({ length: size }, () => 0);
  for (const crossing of components.flat()) {
    const sign = reader.bits(1) === 1 ? 1 : -1;
    if ((signs[crossing] ||= sign) !== sign) throw reader.fault(`crossing ${crossing} is given both signs.`);
  }
  reader.endStream();
  return { signs, walks };
}

/**
 * A piece of the second generation has a bit for each visit that is the first to its crossing; a bit for each crossing
 * whose first visit passes over; a bit for each that is positive; and the crossing of each second visit. There the
 * number `size` starts a new component, at the lowest crossing that has had one visit.
 */
export function secondGenerationPiece(reader: LinkSignatureReader, size: number): DiagramPiece {
  const numberBits = size.toString(2).length;
  reader.expect(Math.ceil((size * (4 + numberBits)) / DIGIT_BITS), size);
  const isFirstVisit = reader.flags(2 * size);
  if (!isFirstVisit[0] || isFirstVisit.filter(Boolean).length !== size)
    throw reader.fault(`the signature must visit each of its ${counted(size, "crossing")} twice.`);
  const isFirstOver = reader.flags(size);
  const signs = reader.flags(size).map((isPositive) => (isPositive ? 1 : -1));
  const walks: number[][] = [[]];
  const visits = new Uint8Array(size);
  let [met, lowest] = [0, 0];
  for (const isFirst of isFirstVisit) {
    let crossing = isFirst ? met++ : reader.bits(numberBits);
    if (crossing === size) {
      walks.push([]);
      while (visits[lowest] === 2) lowest++;
      crossing = lowest;
    }
    if (!isFirst && visits[crossing] !== 1)
      throw reader.fault(`crossing ${crossing} cannot have its second visit here.`);
    visits[crossing]++;
    walks.at(-1)!.push(strandAt(crossing, isFirstOver[crossing] === isFirst));
  }
  reader.endStream();
  return { signs, walks };
}
