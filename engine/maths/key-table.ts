import { withRoom } from "./bits.ts";

export const ABSENT = -1;

/** 2³² divided by the golden ratio, which spreads keys over the high bits of a product. */
const GOLDEN = 0x9e3779b1 | 0;

/**
 * Numbers keys 0, 1, … as they arrive. A key is a fixed number of 32-bit words, such as a set of vertices or a packed
 * colouring; to compare keys on a part of their contents, mask them first. Values live in the caller's arrays.
 */
export class KeyTable {
  words = 0;
  /** The keys lie here one after another. Adding a key may replace this array. */
  keys = new Int32Array(16);
  size = 0;
  /** The first `mask + 1` slots are a hash table with open addressing. Each holds a key's number plus one. */
  #slots = new Int32Array(16);
  #mask = 15;

  constructor(words: number) {
    this.words = words;
  }

  /** Empties the table but keeps its memory, which for a small table costs more to get than to fill. */
  reset(words: number, expectedSize: number): void {
    this.words = words;
    this.size = 0;
    this.#clearSlots(1 << (33 - Math.clz32(expectedSize + 3)));
  }

  find(source: Int32Array): number {
    return this.#slots[this.#slotOf(source, 0)] - 1;
  }

  /** Returns the key's number, which is the old `size` if the key is new. */
  add(source: Int32Array, start = 0): number {
    const slot = this.#slotOf(source, start);
    const held = this.#slots[slot];
    if (held !== 0) return held - 1;
    const { words } = this;
    const end = this.size++ * words;
    if (this.keys.length < end + words) this.keys = withRoom(this.keys, end + words);
    for (let word = 0; word < words; word++) this.keys[end + word] = source[start + word];
    this.#slots[slot] = this.size;
    if (2 * this.size > this.#mask) this.#grow();
    return this.size - 1;
  }

  #slotOf(source: Int32Array, start: number): number {
    const { words, keys } = this;
    const slots = this.#slots;
    const mask = this.#mask;
    const first = source[start];
    let hash = Math.imul(first, GOLDEN);
    for (let word = 1; word < words; word++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ source[start + word], GOLDEN);
    for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const held = (slots[slot] - 1) * words;
      if (held < 0) return slot;
      if (keys[held] !== first) continue;
      let word = 1;
      while (word < words && keys[held + word] === source[start + word]) word++;
      if (word === words) return slot;
    }
  }

  #grow(): void {
    this.#clearSlots(2 * (this.#mask + 1));
    for (let key = 0; key < this.size; key++)
      this.#slots[this.#slotOf(this.keys, key * this.words)] = key + 1;
  }

  #clearSlots(count: number): void {
    if (count > this.#slots.length) this.#slots = new Int32Array(count);
    else this.#slots.fill(0, 0, count);
    this.#mask = count - 1;
  }
}
