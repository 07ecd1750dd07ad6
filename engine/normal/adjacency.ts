/**
 * Which extreme rays of a cone span an admissible edge with a given one, from their supports alone.
 *
 * Rays a and b are adjacent just when no third has its support within theirs. Such a third is compatible with a, so the
 * neighbours of a are those compatible rays whose supports, less that of a, are minimal under inclusion.
 */
import type { Vector } from "./vectors.ts";

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const NONE = -1;

export class Adjacency {
  readonly #words: number;
  /** By ray, a set of coordinates. */
  readonly #supports: Int32Array;
  /** By coordinate, the set of rays that use none of its rivals; absent if it has no rival. */
  readonly #tolerant: (Int32Array | undefined)[];
  readonly #everyRay: Int32Array;
  readonly #compatible: Int32Array;
  /** Linked lists of the compatible rays, by how many coordinates they add. */
  readonly #firstAdding: Int32Array;
  readonly #next: Int32Array;
  /** What each neighbour found so far adds. */
  readonly #additions: Int32Array;

  /** Only the `bounded` coordinates, which are those held non-negative, count towards a support. */
  constructor(rays: readonly Vector[], bounded: readonly number[], rivals: readonly (readonly number[])[]) {
    const words = (this.#words = (rivals.length + 31) >> 5);
    const rayWords = (rays.length + 31) >> 5;
    this.#everyRay = new Int32Array(rayWords).fill(-1);
    if (rays.length & 31) this.#everyRay[rayWords - 1] = -1 >>> (32 - (rays.length & 31));
    this.#tolerant = rivals.map((others) => (others.length > 0 ? this.#everyRay.slice() : undefined));
    this.#supports = new Int32Array(rays.length * words);
    for (let ray = 0; ray < rays.length; ray++) {
      for (const coordinate of bounded) {
        if (rays[ray][coordinate] === 0) continue;
        this.#supports[ray * words + (coordinate >> 5)] |= 1 << coordinate;
        for (const rival of rivals[coordinate]) this.#tolerant[rival]![ray >> 5] &= ~(1 << ray);
      }
    }
    this.#compatible = new Int32Array(rayWords);
    this.#firstAdding = new Int32Array(rivals.length + 1);
    this.#next = new Int32Array(rays.length);
    this.#additions = new Int32Array(rays.length * words);
  }

  /** By counting dimensions, the two rays of an edge use at most `largestSupport` coordinates between them. */
  neighbours(ray: number, largestSupport: number): number[] {
    const room = largestSupport - this.#findCompatible(ray);
    this.#sortCompatible(ray, room);
    const words = this.#words;
    const found: number[] = [];
    for (let added = 1; added <= room && added < this.#firstAdding.length; added++) {
      for (let other = this.#firstAdding[added]; other !== NONE; other = this.#next[other]) {
        if (this.#holdsAnAddition(other, found.length)) continue;
        for (let word = 0; word < words; word++) {
          this.#additions[found.length * words + word] =
            this.#supports[other * words + word] & ~this.#supports[ray * words + word];
        }
        found.push(other);
      }
    }
    return found;
  }

  /** Returns the size of the ray's support. */
  #findCompatible(ray: number): number {
    let size = 0;
    const compatible = this.#compatible;
    compatible.set(this.#everyRay);
    for (let word = 0; word < this.#words; word++) {
      for (let rest = this.#supports[ray * this.#words + word]; rest !== 0; rest &= rest - 1) {
        size++;
        const tolerant = this.#tolerant[word * 32 + 31 - Math.clz32(rest & -rest)];
        if (tolerant) for (let at = 0; at < compatible.length; at++) compatible[at] &= tolerant[at];
      }
    }
    return size;
  }

  #sortCompatible(ray: number, room: number): void {
    const words = this.#words;
    const supports = this.#supports;
    const firstAdding = this.#firstAdding.fill(NONE);
    for (let at = 0; at < this.#compatible.length; at++) {
      for (let rest = this.#compatible[at]; rest !== 0; rest &= rest - 1) {
        const other = at * 32 + 31 - Math.clz32(rest & -rest);
        let added = 0;
        for (let word = 0; word < words; word++)
          added += countBits(supports[other * words + word] & ~supports[ray * words + word]);
        if (added > room) continue;
        this.#next[other] = firstAdding[added];
        firstAdding[added] = other;
      }
    }
  }

  #holdsAnAddition(ray: number, count: number): boolean {
    const words = this.#words;
    const supports = this.#supports;
    const additions = this.#additions;
    for (let start = 0; start < count * words; start += words) {
      let word = 0;
      while (word < words && (additions[start + word] & ~supports[ray * words + word]) === 0) word++;
      if (word === words) return true;
    }
    return false;
  }
}
