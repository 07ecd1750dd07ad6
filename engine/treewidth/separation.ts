import { addBit, countMembers, lowestBit, wordsFor } from "../maths/bits.ts";
import type { Graph } from "./graph.ts";

/** The components that are left when a set of vertices is taken out of a graph. Each `cut` overwrites the last. */
export class Separation {
  readonly words: number;
  /** The set of neighbours of each vertex. */
  readonly adjacency: Int32Array;
  readonly separator: Int32Array;
  count = 0;
  /** These three arrays describe each component in turn, in the order of their least vertices. */
  readonly components: Int32Array;
  readonly neighbours: Int32Array;
  readonly leastVertices: Int32Array;
  readonly #all: Int32Array;
  readonly #rest: Int32Array;
  readonly #reach: Int32Array;

  constructor(graph: Graph) {
    const words = (this.words = wordsFor(graph.length));
    const sets = (count: number): Int32Array => new Int32Array(count * words);
    this.adjacency = sets(graph.length);
    this.components = sets(graph.length);
    this.neighbours = sets(graph.length);
    [this.separator, this.#all, this.#rest, this.#reach] = [sets(1), sets(1), sets(1), sets(1)];
    this.leastVertices = new Int32Array(graph.length);
    graph.forEach((list, vertex) => {
      addBit(this.#all, 0, vertex);
      for (const other of list) addBit(this.adjacency, vertex * words, other);
    });
  }

  cut(source: Int32Array, start = 0): void {
    const { words, separator } = this;
    const rest = this.#rest;
    for (let word = 0; word < words; word++)
      rest[word] = this.#all[word] & ~(separator[word] = source[start + word]);
    this.count = 0;
    for (let word = 0; word < words; word++)
      while (rest[word] !== 0) this.#takeComponent(32 * word + lowestBit(rest[word]));
  }

  #takeComponent(least: number): void {
    const { words, adjacency, components, neighbours, separator } = this;
    const rest = this.#rest;
    const reach = this.#reach;
    const start = this.count * words;
    this.leastVertices[this.count++] = least;
    for (let word = 0; word < words; word++) components[start + word] = reach[word] = 0;
    addBit(reach, 0, least);
    for (let grown = true; grown;) {
      grown = false;
      for (let word = 0; word < words; word++) {
        let fresh = reach[word] & rest[word];
        if (fresh === 0) continue;
        grown = true;
        rest[word] ^= fresh;
        components[start + word] |= fresh;
        for (; fresh !== 0; fresh &= fresh - 1) {
          const row = (32 * word + lowestBit(fresh)) * words;
          for (let at = 0; at < words; at++) reach[at] |= adjacency[row + at];
        }
      }
    }
    for (let word = 0; word < words; word++) neighbours[start + word] = reach[word] & separator[word];
  }

  neighbourCount(component: number): number {
    return countMembers(this.neighbours, component * this.words, this.words);
  }

  /** A full component has the whole separator for its neighbours. Returns the first from a given one on, or −1. */
  nextFull(from: number): number {
    const { words, neighbours, separator } = this;
    for (let component = from; component < this.count; component++) {
      let word = 0;
      while (word < words && neighbours[component * words + word] === separator[word]) word++;
      if (word === words) return component;
    }
    return -1;
  }

  /** Whether every neighbour of the one component is a neighbour of the other. */
  isCoveredBy(component: number, other: number): boolean {
    const { words, neighbours } = this;
    for (let word = 0; word < words; word++)
      if ((neighbours[component * words + word] & ~neighbours[other * words + word]) !== 0) return false;
    return true;
  }

  /** Whether any two vertices of the separator are adjacent, or both next to one component. */
  isCliquish(): boolean {
    const { words, adjacency, neighbours, separator } = this;
    for (let word = 0; word < words; word++) {
      for (let rest = separator[word]; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const row = (32 * word + lowestBit(rest)) * words;
        for (let at = word; at < words; at++) {
          let missing = (at === word ? rest ^ bit : separator[at]) & ~adjacency[row + at];
          for (let start = 0; missing !== 0 && start < this.count * words; start += words)
            if ((neighbours[start + word] & bit) !== 0) missing &= ~neighbours[start + at];
          if (missing !== 0) return false;
        }
      }
    }
    return true;
  }

  /** Writes the side of a component's neighbours on which the rest of the separator lies. */
  writeFarSide(component: number, side: Int32Array): void {
    const { words } = this;
    for (let word = 0; word < words; word++)
      side[word] = this.separator[word] & ~this.neighbours[component * words + word];
    for (let other = 0; other < this.count; other++) {
      if (this.isCoveredBy(other, component)) continue;
      for (let word = 0; word < words; word++) side[word] |= this.components[other * words + word];
    }
  }
}
