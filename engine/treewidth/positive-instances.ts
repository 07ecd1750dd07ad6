/**
 * Decides whether a connected graph has at most a given treewidth (Tamaki 2017, "Positive-instance driven dynamic
 * programming for treewidth"). The cost is exponential in the width, and it throws `LimitError` when out of room.
 *
 * Some narrowest decomposition has only *potential maximal cliques* for bags: cliquish sets with no full component.
 * Of the full components of a minimal separator, the one with the least vertex is *outbound*, and the root lies that
 * way; the others are *inbound*. A connected set is *feasible* if it and its neighbours can be decomposed with all the
 * neighbours in one bag. Only feasible inbound sets are ever built, each from smaller ones, and there are few of them.
 */
import { LimitError } from "../errors.ts";
import { addBit, countMembers, lowestBit, membersOf } from "../maths/bits.ts";
import { BlockSieve } from "./block-sieve.ts";
import type { Bag } from "./decomposition.ts";
import type { Graph } from "./graph.ts";
import { ABSENT, KeyTable } from "../maths/key-table.ts";
import { Separation } from "./separation.ts";

/** The search may hold this many words, which is some hundreds of megabytes. Tables add an overhead to each set. */
const MAX_WORDS = 60_000_000;
const OVERHEAD_WORDS = 6;
const NONE = -1;

export class WidthSearch {
  readonly #graph: Graph;
  readonly #width: number;
  readonly #words: number;
  readonly #cut: Separation;
  /** The potential maximal cliques that have been found. */
  readonly #bags: KeyTable;
  /** The inbound sets that are feasible, or that some bag waits for. */
  readonly #inbound: KeyTable;
  /** For each inbound set, the bag at its top, once the set is known to be feasible. */
  readonly #topBags: number[] = [];
  readonly #waiting = new Map<number, number[]>();
  /** Feasible sets wait here, by size, to be combined. The largest go first, which finds an answer soonest. */
  readonly #queues: number[][];
  /** An outlet is the neighbours of a union of feasible sets. The sieve holds the component that each leaves open. */
  readonly #outlets: KeyTable;
  readonly #sieve: BlockSieve;
  readonly #scratch: Int32Array;
  #root = NONE;

  constructor(graph: Graph, width: number) {
    this.#graph = graph;
    this.#width = width;
    this.#cut = new Separation(graph);
    const words = (this.#words = this.#cut.words);
    this.#bags = new KeyTable(words);
    this.#inbound = new KeyTable(words);
    this.#outlets = new KeyTable(words);
    this.#queues = graph.map(() => []);
    this.#sieve = new BlockSieve(words, width + 1);
    this.#scratch = new Int32Array(words);
  }

  /** Pauses after each small step. Returns the bags of a decomposition, or null if there is none so narrow. */
  *run(): Generator<void, Bag[] | null> {
    for (let vertex = 0; vertex < this.#graph.length; vertex++) {
      const closed = this.#cut.adjacency.slice(vertex * this.#words, (vertex + 1) * this.#words);
      addBit(closed, 0, vertex);
      this.#tryBag(closed);
      yield;
    }
    while (this.#root === NONE) {
      const feasible = this.#queues.findLast((queue) => queue.length > 0)?.pop();
      if (feasible === undefined) return null;
      this.#combine(feasible);
      this.#checkMemory();
      yield;
    }
    return this.#collectBags();
  }

  #combine(feasible: number): void {
    const words = this.#words;
    const set = this.#inbound.keys.slice(feasible * words, (feasible + 1) * words);
    const neighbours = this.#neighboursOf(set);
    const partners = this.#sieve.around(set, neighbours);
    if (this.#outlets.find(neighbours) === ABSENT) {
      this.#cut.cut(neighbours);
      this.#addOutlet(this.#cut.nextFull(0));
    }
    const union = new Int32Array(words);
    for (const outlet of partners) {
      for (let word = 0; word < words; word++)
        union[word] = neighbours[word] | this.#outlets.keys[outlet * words + word];
      if (this.#bags.find(union) === ABSENT && this.#outlets.find(union) === ABSENT) this.#tryUnion(union);
    }
    for (const bag of this.#waiting.get(feasible) ?? []) {
      this.#cut.cut(this.#bags.keys, bag * words);
      this.#settle(bag);
    }
    this.#waiting.delete(feasible);
  }

  #neighboursOf(set: Int32Array): Int32Array {
    const words = this.#words;
    const neighbours = new Int32Array(words);
    for (const vertex of membersOf(set, 0, words))
      for (let word = 0; word < words; word++)
        neighbours[word] |= this.#cut.adjacency[vertex * words + word] & ~set[word];
    return neighbours;
  }

  #tryUnion(union: Int32Array): void {
    const cut = this.#cut;
    cut.cut(union);
    const full = cut.nextFull(0);
    if (full === NONE) this.#offerBag();
    else if (cut.nextFull(full + 1) === NONE && cut.neighbourCount(full) <= this.#width)
      this.#addOutlet(full);
  }

  /** Records the separator just cut, and tries the bags that add one of its vertices' neighbours on the open side. */
  #addOutlet(component: number): void {
    const words = this.#words;
    const { components, adjacency } = this.#cut;
    const separator = this.#cut.separator.slice();
    const open = components.slice(component * words, (component + 1) * words);
    this.#sieve.add(this.#outlets.add(separator), open, this.#cut.neighbourCount(component));
    const bag = new Int32Array(words);
    for (const vertex of membersOf(separator, 0, words)) {
      for (let word = 0; word < words; word++)
        bag[word] = separator[word] | (adjacency[vertex * words + word] & open[word]);
      this.#tryBag(bag);
    }
  }

  #tryBag(bag: Int32Array): void {
    if (countMembers(bag, 0, this.#words) > this.#width + 1 || this.#bags.find(bag) !== ABSENT) return;
    this.#cut.cut(bag);
    if (this.#cut.nextFull(0) === NONE) this.#offerBag();
  }

  #offerBag(): void {
    if (this.#cut.isCliquish()) this.#settle(this.#bags.add(this.#cut.separator));
  }

  /** The bag just cut waits for a set below it; or, if all are feasible, so is their union with the bag. */
  #settle(bag: number): void {
    const outbound = this.#outboundComponent();
    for (const below of this.#setsBelow(outbound)) {
      if (this.#topBags[below] !== NONE) continue;
      if (!this.#waiting.get(below)?.push(bag)) this.#waiting.set(below, [bag]);
      return;
    }
    if (outbound === NONE) {
      this.#root = bag;
      return;
    }
    this.#cut.writeFarSide(outbound, this.#scratch);
    const set = this.#numberOf(this.#scratch, 0);
    if (this.#topBags[set] !== NONE) return;
    this.#topBags[set] = bag;
    this.#queues[countMembers(this.#scratch, 0, this.#words)].push(set);
  }

  /** The neighbourhoods of a bag's outbound components are nested. This is the one with the largest, if any. */
  #outboundComponent(): number {
    const cut = this.#cut;
    let best = NONE;
    for (let component = 0; component < cut.count; component++) {
      if (best !== NONE && cut.isCoveredBy(component, best)) continue;
      cut.writeFarSide(component, this.#scratch);
      const word = this.#scratch.findIndex((bits) => bits !== 0);
      if (cut.leastVertices[component] < 32 * word + lowestBit(this.#scratch[word])) best = component;
    }
    return best;
  }

  #setsBelow(outbound: number): number[] {
    const cut = this.#cut;
    const sets: number[] = [];
    for (let component = 0; component < cut.count; component++) {
      if (outbound === NONE || !cut.isCoveredBy(component, outbound))
        sets.push(this.#numberOf(cut.components, component * this.#words));
    }
    return sets;
  }

  #numberOf(source: Int32Array, start: number): number {
    const set = this.#inbound.add(source, start);
    if (set === this.#topBags.length) this.#topBags.push(NONE);
    return set;
  }

  #collectBags(): Bag[] {
    const bags = [this.#root];
    for (const bag of bags) {
      this.#cut.cut(this.#bags.keys, bag * this.#words);
      for (const below of this.#setsBelow(this.#outboundComponent())) bags.push(this.#topBags[below]);
    }
    return bags.map((bag) => membersOf(this.#bags.keys, bag * this.#words, this.#words));
  }

  #checkMemory(): void {
    const sets = this.#bags.size + this.#inbound.size + 3 * this.#outlets.size;
    if (sets * (this.#words + OVERHEAD_WORDS) > MAX_WORDS)
      throw new LimitError(`The search for a decomposition of width ${this.#width} would not fit in memory.`);
  }
}
