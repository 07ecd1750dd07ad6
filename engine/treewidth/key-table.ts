import { withRoom } from "./bits.ts";

export const ABSENT = -1;

/**
 * Numbers keys 0, 1, … as they arrive. A key is a fixed number of 32-bit words, such as a set of vertices or a packed
 * colouring; to compare keys on a part of their contents, mask them first. Values live in the caller's arrays.
 */
export class KeyTable {
  readonly words: number;
  /** One key after another. Adding a key may replace this array. */
  keys: Int32Array;
  size = 0;
  /** Open addressing; each entry is a key's number plus one. */
  #slots: Int32Array;

  constructor(words: number, capacity = 8) {
    this.words = words;
    this.keys = new Int32Array(capacity * words);
    this.#slots = new Int32Array(1 << (33 - Math.clz32(capacity - 1)));
  }

  find(source: Int32Array, start = 0): number {
    return this.#slots[this.#slotOf(source, start)] - 1;
  }

  /** The key's number, which is the old `size` if the key is new. */
  add(source: Int32Array, start = 0): number {
    const slot = this.#slotOf(source, start);
    if (this.#slots[slot] !== 0) return this.#slots[slot] - 1;
    const { words, size } = this;
    if (this.keys.length < (size + 1) * words) this.keys = withRoom(this.keys, (size + 1) * words);
    for (let word = 0; word < words; word++) this.keys[size * words + word] = source[start + word];
    this.#slots[slot] = ++this.size;
    if (2 * this.size > this.#slots.length) this.#grow();
    return size;
  }

  #slotOf(source: Int32Array, start: number): number {
    const { words, keys } = this;
    const slots = this.#slots;
    let hash = 0;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ source[start + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 1;
    for (let slot = Math.imul(hash, 0x85ebca6b) >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const held = (slots[slot] - 1) * words;
      let word = 0;
      while (word < words && keys[held + word] === source[start + word]) word++;
      if (word === words) return slot;
    }
  }

  #grow(): void {
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let key = 0; key < this.size; key++)
      this.#slots[this.#slotOf(this.keys, key * this.words)] = key + 1;
  }
}
