import { countBits, hasBit } from "../maths/bits.ts";

/** A leaf splits when it has more sets than this; fewer are quicker to scan than to branch among. */
const LEAF_SIZE = 24;

/** A binary tree that splits on one vertex at a time. Every node knows what all of its sets have, and what any has. */
interface SieveNode {
  /** The words of the union of the node's sets, and then those of their intersection. */
  readonly bounds: number[];
  /** A leaf lists each of its blocks here, as the block's number followed by its words. */
  entries: number[];
  split: { readonly vertex: number; readonly sides: readonly [SieveNode, SieveNode] } | null;
}

/** A sieve holds connected sets, and finds those that contain a given one with few enough neighbours between them. */
export class BlockSieve {
  readonly #words: number;
  readonly #bagSize: number;
  /** There is one tree for each number of neighbours that a set may have. */
  readonly #roots: SieveNode[];

  constructor(words: number, bagSize: number) {
    this.#words = words;
    this.#bagSize = bagSize;
    this.#roots = Array.from({ length: bagSize }, () => this.#emptyNode());
  }

  add(block: number, set: Int32Array, neighbourCount: number): void {
    this.#insert(this.#roots[neighbourCount], block, set, 0);
  }

  /** A neighbour of the inner set lies in the block or among its neighbours, so only the first kind adds to those. */
  around(inner: Int32Array, innerNeighbours: Int32Array): number[] {
    const found: number[] = [];
    this.#roots.forEach((root, count) =>
      this.#collect(root, inner, innerNeighbours, this.#bagSize - count, found),
    );
    return found;
  }

  #collect(
    node: SieveNode,
    inner: Int32Array,
    neighbours: Int32Array,
    margin: number,
    found: number[],
  ): void {
    const words = this.#words;
    let extra = 0;
    for (let word = 0; word < words; word++) {
      if ((inner[word] & ~node.bounds[word]) !== 0) return;
      extra += countBits(neighbours[word] & node.bounds[words + word]);
    }
    if (extra > margin) return;
    if (node.split) {
      this.#collect(node.split.sides[0], inner, neighbours, margin, found);
      return this.#collect(node.split.sides[1], inner, neighbours, margin, found);
    }
    const { entries } = node;
    for (let at = 0; at < entries.length; at += words + 1) {
      let word = 0;
      for (extra = 0; word < words && (inner[word] & ~entries[at + 1 + word]) === 0; word++)
        extra += countBits(neighbours[word] & entries[at + 1 + word]);
      if (word === words && extra > 0 && extra <= margin) found.push(entries[at]);
    }
  }

  #emptyNode(): SieveNode {
    const bounds = Array.from({ length: 2 * this.#words }, (_, word) => (word < this.#words ? 0 : -1));
    return { bounds, entries: [], split: null };
  }

  #insert(node: SieveNode, block: number, set: Int32Array, start: number): void {
    const words = this.#words;
    for (let word = 0; word < words; word++) {
      node.bounds[word] |= set[start + word];
      node.bounds[words + word] &= set[start + word];
    }
    if (node.split)
      return this.#insert(node.split.sides[+hasBit(set, start, node.split.vertex)], block, set, start);
    node.entries.push(block);
    for (let word = 0; word < words; word++) node.entries.push(set[start + word]);
    if (node.entries.length > LEAF_SIZE * (words + 1)) this.#divide(node);
  }

  #divide(node: SieveNode): void {
    const stride = this.#words + 1;
    const entries = Int32Array.from(node.entries);
    let [vertex, leastImbalance] = [0, Infinity];
    for (let candidate = 0; candidate < 32 * this.#words; candidate++) {
      let balance = 0;
      for (let at = 1; at < entries.length; at += stride) balance += hasBit(entries, at, candidate) ? 1 : -1;
      if (Math.abs(balance) < leastImbalance) [vertex, leastImbalance] = [candidate, Math.abs(balance)];
    }
    node.split = { vertex, sides: [this.#emptyNode(), this.#emptyNode()] };
    node.entries = [];
    for (let at = 0; at < entries.length; at += stride) this.#insert(node, entries[at], entries, at + 1);
  }
}
