/**
 * The tables of the Turaev–Viro program. A row's key packs the colours of a cluster's open edges. An edge has the same
 * bits in every key for as long as it is open, so two rows are matched with one mask and merged with another.
 */
import { filled, lowestBit, withRoom } from "./bits.ts";
import type { ClosedSkeleton } from "./closed-skeleton.ts";
import type { Cluster, Plan, Program } from "./contraction.ts";
import { ABSENT, KeyTable } from "./key-table.ts";
import { FACES, type QuantumWeights } from "./quantum-weights.ts";

/** Tables up to this size are used again, since a census needs very many small ones. */
const MAX_SPARE_ROWS = 1 << 16;
const MAX_SPARE_TABLES = 32;
const spareTables: ColouringTable[] = [];

export class ColouringTable extends KeyTable {
  /** Two to a row: its value, and the square of that value's expected rounding error in units of the machine's precision. */
  sums = new Float64Array(16);
  /** Used when the rows are groups of another table's: the last row of each group, and for each row the one before. */
  heads = new Int32Array(16);
  links = new Int32Array(16);

  static take(words: number, expectedSize: number): ColouringTable {
    const table = spareTables.pop() ?? new ColouringTable(words);
    table.reset(words, expectedSize);
    return table;
  }

  release(): void {
    const small = Math.max(this.keys.length, this.links.length) <= MAX_SPARE_ROWS;
    if (small && spareTables.length < MAX_SPARE_TABLES) spareTables.push(this);
  }
}

/** A tetrahedron that is a whole component meets no merge to add its rows up. */
function totalled(table: ColouringTable): ColouringTable {
  for (let at = 2; at < 2 * table.size; at++) table.sums[at & 1] += table.sums[at];
  table.size = 1;
  return table;
}

/** By edge: a place in the keys that no other edge has while it is open. Also, how many places there are. */
export function placeEdges({ clusters }: Plan, edgeCount: number): { places: number[]; count: number } {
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

export class ColouringProgram implements Program<ColouringTable> {
  readonly #skeleton: ClosedSkeleton;
  /** Each tetrahedron takes an equal share of the weight of the vertices, so that no partial product underflows. */
  readonly #vertexShare: number;
  readonly #weights: QuantumWeights;
  readonly #checkRows: (rows: number) => void;
  readonly #bits: number;
  readonly #words: number;
  /** By edge. */
  readonly #wordOf: number[] = [];
  readonly #shiftOf: number[] = [];
  readonly #key: Int32Array;

  constructor(
    skeleton: ClosedSkeleton,
    plan: Plan,
    weights: QuantumWeights,
    checkRows: (rows: number) => void,
  ) {
    this.#skeleton = skeleton;
    this.#vertexShare = weights.vertexWeight ** (skeleton.vertexCount / skeleton.edges.length);
    this.#weights = weights;
    this.#checkRows = checkRows;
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

  /** Each edge and triangle is weighed in the tetrahedron where it is first seen. Keys may repeat. */
  single({ vertex: tetrahedron, open }: Cluster): ColouringTable {
    const edges = this.#skeleton.edges[tetrahedron];
    const { colours, faceWeights, weights, magnitudes } = this.#weights.colourings(edges);
    const { length } = weights;
    const table = ColouringTable.take(this.#words, 0);
    table.size = length;
    const keys = (table.keys = withRoom(table.keys, length * this.#words));
    for (let at = length * this.#words - 1; at >= 0; at--) keys[at] = 0;
    for (const edge of open) this.#writeColours(keys, edge, colours[edges.indexOf(edge)]);
    if (table.sums.length < 2 * length) table.sums = new Float64Array(4 * length);
    const { sums } = table;
    const vertexShare = this.#vertexShare;
    const firstSeen = this.#skeleton.firstSeen[tetrahedron];
    for (let row = 0; row < length; row++) {
      let factor = vertexShare;
      for (let rest = firstSeen; rest !== 0; rest &= rest - 1)
        factor *= faceWeights[FACES * row + lowestBit(rest)];
      sums[2 * row] = factor * weights[row];
      sums[2 * row + 1] = factor * factor * magnitudes[row] * magnitudes[row];
    }
    return open.length > 0 ? table : totalled(table);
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
    const { keys: firstKeys, sums: firstSums } = first;
    const { keys: secondKeys, sums: secondSums } = second;
    const { heads, links } = groups;
    for (let row = 0; row < first.size; row++) {
      if ((row & 1023) === 1023) report(row / first.size);
      for (let word = 0; word < words; word++) key[word] = firstKeys[row * words + word] & shared[word];
      const group = groups.find(key);
      if (group === ABSENT) continue;
      const value = firstSums[2 * row];
      const variance = firstSums[2 * row + 1];
      for (let match = heads[group]; match !== ABSENT; match = links[match]) {
        for (let word = 0; word < words; word++)
          key[word] = (firstKeys[row * words + word] | secondKeys[match * words + word]) & kept[word];
        const { size } = table;
        const at = 2 * table.add(key);
        if (at === 2 * size) this.#beginRow(table, at);
        const other = secondSums[2 * match];
        table.sums[at] += value * other;
        table.sums[at + 1] += variance * other * other + secondSums[2 * match + 1] * value * value;
      }
    }
    for (const used of [first, second, groups]) used.release();
    return table;
  }

  #beginRow(table: ColouringTable, at: number): void {
    if (at === table.sums.length) {
      this.#checkRows(table.size);
      table.sums = withRoom(table.sums, at + 2);
    }
    table.sums[at] = table.sums[at + 1] = 0;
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
