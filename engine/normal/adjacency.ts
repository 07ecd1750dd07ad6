/**
 * Which extreme rays of a cone span an admissible edge with a given one, from their supports alone.
 *
 * Rays a and b are adjacent just when no third has its support within theirs. Such a third is compatible with a, so the
 * neighbours of a are those compatible rays whose supports, less that of a, are minimal under inclusion.
 */
import { addBit, countBits, lowestBit, wordsFor } from "../maths/bits.ts";
import type { Vector } from "./vectors.ts";

const NONE = -1;

export class Adjacency {
  readonly #words: number;
  /** For each ray, the set of coordinates in which it is not zero. */
  readonly #supports: Int32Array;
  /** For each coordinate that has rivals, the set of rays that use none of them. */
  readonly #tolerant: (Int32Array | undefined)[];
  readonly #everyRay: Int32Array;
  readonly #compatible: Int32Array;
  /** The compatible rays are kept in linked lists, by how many coordinates they add to the support. */
  readonly #firstAdding: Int32Array;
  readonly #next: Int32Array;
  /** The neighbours found so far are kept in lists through `#next` too, by the first coordinate that they add. */
  readonly #firstNeighbour: Int32Array;

  /** Only the `bounded` coordinates, which are those held non-negative, count towards a support. */
  constructor(rays: readonly Vector[], bounded: readonly number[], rivals: readonly (readonly number[])[]) {
    const words = (this.#words = wordsFor(rivals.length));
    const rayWords = wordsFor(rays.length);
    this.#everyRay = new Int32Array(rayWords).fill(-1);
    if (rays.length & 31) this.#everyRay[rayWords - 1] = -1 >>> (32 - (rays.length & 31));
    this.#tolerant = rivals.map((others) => (others.length > 0 ? this.#everyRay.slice() : undefined));
    this.#supports = new Int32Array(rays.length * words);
    for (let ray = 0; ray < rays.length; ray++) {
      for (const coordinate of bounded) {
        if (rays[ray][coordinate] === 0) continue;
        addBit(this.#supports, ray * words, coordinate);
        for (const rival of rivals[coordinate]) this.#tolerant[rival]![ray >> 5] &= ~(1 << ray);
      }
    }
    this.#compatible = new Int32Array(rayWords);
    this.#firstAdding = new Int32Array(rivals.length + 1);
    this.#next = new Int32Array(rays.length);
    this.#firstNeighbour = new Int32Array(rivals.length);
  }

  /** By counting dimensions, the two rays of an edge use at most `largestSupport` coordinates between them. */
  neighbours(ray: number, largestSupport: number): number[] {
    const room = largestSupport - this.#findCompatible(ray);
    this.#sortCompatible(ray, room);
    this.#firstNeighbour.fill(NONE);
    const found: number[] = [];
    for (let added = 1; added <= room && added < this.#firstAdding.length; added++) {
      for (let other = this.#firstAdding[added]; other !== NONE;) {
        const following = this.#next[other];
        if (this.#admit(ray, other)) found.push(other);
        other = following;
      }
    }
    return found;
  }

  /** Marks the rays that are compatible with a given one, and returns the size of its support. */
  #findCompatible(ray: number): number {
    const sets: Int32Array[] = [];
    let size = 0;
    for (let word = 0; word < this.#words; word++) {
      for (let rest = this.#supports[ray * this.#words + word]; rest !== 0; rest &= rest - 1, size++) {
        const tolerant = this.#tolerant[word * 32 + lowestBit(rest)];
        if (tolerant) sets.push(tolerant);
      }
    }
    while (sets.length % 4 !== 0) sets.push(this.#everyRay);
    const compatible = this.#compatible;
    compatible.set(this.#everyRay);
    // The sets are taken four at a time, to save passes over the result.
    for (let start = 0; start < sets.length; start += 4) {
      const [first, second, third, fourth] = sets.slice(start, start + 4);
      for (let at = 0; at < compatible.length; at++)
        compatible[at] &= first[at] & second[at] & third[at] & fourth[at];
    }
    return size;
  }

  #sortCompatible(ray: number, room: number): void {
    const words = this.#words;
    const supports = this.#supports;
    const firstAdding = this.#firstAdding.fill(NONE);
    for (let at = 0; at < this.#compatible.length; at++) {
      for (let rest = this.#compatible[at]; rest !== 0; rest &= rest - 1) {
        const other = at * 32 + lowestBit(rest);
        let added = 0;
        for (let word = 0; word < words; word++)
          added += countBits(supports[other * words + word] & ~supports[ray * words + word]);
        if (added > room) continue;
        this.#next[other] = firstAdding[added];
        firstAdding[added] = other;
      }
    }
  }

  /** Records `other` as a neighbour, unless one that is known adds only what it adds. */
  #admit(ray: number, other: number): boolean {
    const words = this.#words;
    const supports = this.#supports;
    let first = NONE;
    for (let word = 0; word < words; word++) {
      const added = supports[other * words + word] & ~supports[ray * words + word];
      for (let rest = added; rest !== 0; rest &= rest - 1) {
        const coordinate = word * 32 + lowestBit(rest);
        if (first === NONE) first = coordinate;
        for (let known = this.#firstNeighbour[coordinate]; known !== NONE; known = this.#next[known]) {
          let at = word;
          while (
            at < words &&
            (supports[known * words + at] & ~(supports[ray * words + at] | supports[other * words + at])) ===
              0
          )
            at++;
          if (at === words) return false;
        }
      }
    }
    this.#next[other] = this.#firstNeighbour[first];
    this.#firstNeighbour[first] = other;
    return true;
  }
}
