/**
 * The tables of the Turaev–Viro program. A row's key packs the colours of a cluster's open edges. An edge has the same
 * bits in every key for as long as it is open, so two rows are matched with one mask and merged with another.
 */
import type { Estimate } from "../../maths/estimate.ts";
import { filled, withRoom } from "../../maths/bits.ts";
import { type ClosedSkeleton } from "../../triangulation/skeleton/closed-skeleton.ts";
import type { Cluster, ContractionPlan, TableProgram } from "../contraction.ts";
import { ABSENT, KeyTable } from "../../maths/key-table.ts";
import type { Colourings, QuantumWeights } from "./quantum-weights.ts";

/** Tables up to this size are used again, since a census needs very many small ones. */
const MAX_SPARE_ROWS = 1 << 16;
const MAX_SPARE_TABLES = 32;
const spareTables: ColouringTable[] = [];
/** A report may read the clock, which costs more than merging one row. */
const ROWS_PER_REPORT = 1024;

export class ColouringTable extends KeyTable {
  /** In doubles, each row has two numbers here: its value, and a bound on that value's error. */
  sums = new Float64Array(16);
  /** In fixed point, this holds each row's value, and a bound on the sum of all their errors. */
  precise: { readonly values: bigint[]; error: bigint } | null = null;
  /** Where the rows are groups of another table's, these hold each group's last row, and each row's predecessor. */
  heads = new Int32Array(16);
  links = new Int32Array(16);

  static take(words: number, expectedSize: number): ColouringTable {
    const table = spareTables.pop() ?? new ColouringTable(words);
    table.reset(words, expectedSize);
    return table;
  }

  release(): void {
    this.precise = null;
    const small = Math.max(this.keys.length, this.links.length) <= MAX_SPARE_ROWS;
    if (small && spareTables.length < MAX_SPARE_TABLES) spareTables.push(this);
  }
}

/** An arithmetic works out the rows' values, while the program sees to their keys. */
export interface Arithmetic {
  /** A table may not grow past this many rows. */
  readonly maxRows: number;
  /** Gives a row to each colouring of a tetrahedron. Edges and triangles count only where they are first seen. */
  weigh(table: ColouringTable, colourings: Colourings, firstSeen: number): void;
  beginRow(table: ColouringTable, row: number): void;
  addProduct(
    table: ColouringTable,
    row: number,
    first: ColouringTable,
    firstRow: number,
    second: ColouringTable,
    secondRow: number,
  ): void;
  /** This is called once all the products of a merge have been added. */
  endMerge?(table: ColouringTable, first: ColouringTable, second: ColouringTable): void;
  /** Adds up the values of all the rows. */
  total(table: ColouringTable): Estimate;
}

/** Gives each edge a place in the keys that no other edge has while it is open, and counts the places. */
function placeEdges({ clusters }: ContractionPlan, edgeCount: number): { places: number[]; count: number } {
  const places = filled(edgeCount, 0);
  const takenAt: number[] = [];
  for (let at = clusters.length - 1; at >= 0; at--) {
    for (const edge of clusters[at].open) takenAt[places[edge]] = at;
    let place = 0;
    for (const edge of clusters[at].closed) {
      while (takenAt[place] === at) place++;
      takenAt[(places[edge] = place)] = at;
    }
  }
  return { places, count: takenAt.length };
}

export class ColouringProgram implements TableProgram<ColouringTable> {
  readonly #skeleton: ClosedSkeleton;
  readonly #weights: QuantumWeights;
  readonly #arithmetic: Arithmetic;
  readonly #tooLarge: () => Error;
  readonly #bits: number;
  readonly #words: number;
  /** For each edge, the word of a key that holds its colour, and the shift within that word. */
  readonly #wordOf: number[] = [];
  readonly #shiftOf: number[] = [];
  readonly #key: Int32Array;

  constructor(
    skeleton: ClosedSkeleton,
    plan: ContractionPlan,
    weights: QuantumWeights,
    arithmetic: Arithmetic,
    tooLarge: () => Error,
  ) {
    this.#skeleton = skeleton;
    this.#weights = weights;
    this.#arithmetic = arithmetic;
    this.#tooLarge = tooLarge;
    const bits = (this.#bits = 32 - Math.clz32(weights.colours.length - 1));
    const perWord = Math.floor(32 / bits);
    const { places, count } = placeEdges(plan, skeleton.edgeCount);
    this.#words = Math.ceil(count / perWord);
    for (const place of places) {
      this.#wordOf.push(Math.floor(place / perWord));
      this.#shiftOf.push((place % perWord) * bits);
    }
    this.#key = new Int32Array(this.#words);
  }

  /** Makes the table of one tetrahedron, with a row for each colouring. Its keys may repeat. */
  single({ vertex: tetrahedron, open }: Cluster): ColouringTable {
    const edges = this.#skeleton.edges[tetrahedron];
    const colourings = this.#weights.colourings(edges);
    const { colours } = colourings;
    const { length } = colours[0];
    if (length > this.#arithmetic.maxRows) throw this.#tooLarge();
    const table = ColouringTable.take(this.#words, 0);
    table.size = length;
    const keys = (table.keys = withRoom(table.keys, length * this.#words));
    for (let at = length * this.#words - 1; at >= 0; at--) keys[at] = 0;
    for (const edge of open) this.#writeColours(keys, edge, colours[edges.indexOf(edge)]);
    this.#arithmetic.weigh(table, colourings, this.#skeleton.firstSeen[tetrahedron]);
    return table;
  }

  #writeColours(keys: Int32Array, edge: number, colours: Uint8Array): void {
    const words = this.#words;
    const shift = this.#shiftOf[edge];
    for (let row = 0, at = this.#wordOf[edge]; row < colours.length; row++, at += words)
      keys[at] |= colours[row] << shift;
  }

  merge(
    { parts, open }: Cluster,
    first: ColouringTable,
    second: ColouringTable,
    report: (share: number) => void,
  ): ColouringTable {
    const words = this.#words;
    const others = this.#maskOf(parts![1].open);
    const shared = this.#maskOf(parts![0].open);
    for (let word = 0; word < words; word++) shared[word] &= others[word];
    const groups = this.#groupBy(second, shared);
    const kept = this.#maskOf(open);
    const table = ColouringTable.take(words, Math.min(first.size + second.size, MAX_SPARE_ROWS));
    const key = this.#key;
    const arithmetic = this.#arithmetic;
    const firstKeys = first.keys;
    const secondKeys = second.keys;
    const { heads, links } = groups;
    for (let row = 0; row < first.size; row++) {
      if ((row + 1) % ROWS_PER_REPORT === 0) report(row / first.size);
      for (let word = 0; word < words; word++) key[word] = firstKeys[row * words + word] & shared[word];
      const group = groups.find(key);
      if (group === ABSENT) continue;
      for (let match = heads[group]; match !== ABSENT; match = links[match]) {
        for (let word = 0; word < words; word++)
          key[word] = (firstKeys[row * words + word] | secondKeys[match * words + word]) & kept[word];
        const { size } = table;
        const at = table.add(key);
        if (at === size) {
          if (size >= arithmetic.maxRows) throw this.#tooLarge();
          arithmetic.beginRow(table, at);
        }
        arithmetic.addProduct(table, at, first, row, second, match);
      }
    }
    arithmetic.endMerge?.(table, first, second);
    for (const used of [first, second, groups]) used.release();
    return table;
  }

  /** Chains together the rows that agree under a mask. */
  #groupBy({ keys, size }: ColouringTable, mask: readonly number[]): ColouringTable {
    const words = this.#words;
    const key = this.#key;
    const groups = ColouringTable.take(words, size);
    const heads = (groups.heads = withRoom(groups.heads, size));
    const links = (groups.links = withRoom(groups.links, size));
    for (let row = 0; row < size; row++) {
      for (let word = 0; word < words; word++) key[word] = keys[row * words + word] & mask[word];
      const known = groups.size;
      const group = groups.add(key);
      links[row] = group < known ? heads[group] : ABSENT;
      heads[group] = row;
    }
    return groups;
  }

  #maskOf(edges: readonly number[]): number[] {
    const mask = filled(this.#words, 0);
    for (const edge of edges) mask[this.#wordOf[edge]] |= ((1 << this.#bits) - 1) << this.#shiftOf[edge];
    return mask;
  }
}
