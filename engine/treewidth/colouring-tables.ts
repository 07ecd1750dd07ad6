/**
 * The tables of the Turaev–Viro program. A row's key packs the colours of a cluster's open edges. An edge has the same
 * bits in every key for as long as it is open, so two rows are matched with one mask and merged with another.
 */
import { facesOf } from "../triangulation/skeleton.ts";
import type { FaceTable } from "../triangulation/face-table.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { withRoom } from "./bits.ts";
import type { Cluster, Plan, Program } from "./contraction.ts";
import { ABSENT, KeyTable } from "./key-table.ts";
import type { QuantumWeights } from "./quantum-weights.ts";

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
  const places = new Array<number>(edgeCount).fill(0);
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
  readonly #triangulation: Triangulation;
  readonly #faces: readonly FaceTable[];
  readonly #weights: QuantumWeights;
  readonly #checkRows: (rows: number) => void;
  readonly #bits: number;
  readonly #words: number;
  /** By edge. */
  readonly #wordOf: number[];
  readonly #shiftOf: number[];
  readonly #key: Int32Array;

  constructor(
    triangulation: Triangulation,
    plan: Plan,
    weights: QuantumWeights,
    checkRows: (rows: number) => void,
  ) {
    this.#faces = [0, 1].map((dimension) => facesOf(triangulation, dimension));
    this.#triangulation = triangulation;
    this.#weights = weights;
    this.#checkRows = checkRows;
    const bits = (this.#bits = 32 - Math.clz32(weights.colours.length - 1));
    const perWord = Math.floor(32 / bits);
    const { places, count } = placeEdges(plan, this.#faces[1].count);
    this.#words = Math.ceil(count / perWord);
    this.#wordOf = places.map((place) => Math.floor(place / perWord));
    this.#shiftOf = places.map((place) => (place % perWord) * bits);
    this.#key = new Int32Array(this.#words);
  }

  /** Each vertex, edge and triangle is weighed in the tetrahedron where it first appears. Keys may repeat. */
  single({ vertex: tetrahedron, open }: Cluster): ColouringTable {
    const { faceAt } = this.#faces[1];
    const edges: number[] = [];
    for (let side = 0; side < 6; side++) edges.push(faceAt[6 * tetrahedron + side]);
    const colourings = this.#weights.colourings(edges);
    const { length } = colourings.weights;
    const table = ColouringTable.take(this.#words, 0);
    table.size = length;
    table.keys = withRoom(table.keys, length * this.#words).fill(0, 0, length * this.#words);
    for (const edge of open) this.#writeColours(table.keys, edge, colourings.colours[edges.indexOf(edge)]);
    const sums = (table.sums = withRoom(table.sums, 2 * length));
    sums.fill(
      this.#weights.vertexWeight ** firstAppearances(this.#faces[0], tetrahedron).length,
      0,
      2 * length,
    );
    for (const side of firstAppearances(this.#faces[1], tetrahedron))
      multiplyValues(sums, colourings.edgeWeights[side]);
    for (let face = 0, port = 4 * tetrahedron; face < 4; face++, port++)
      if (port < this.#triangulation.partnerPort(port))
        multiplyValues(sums, colourings.triangleWeights[face]);
    for (let row = 0; row < length; row++) {
      const size = sums[2 * row] * colourings.magnitudes[row];
      sums[2 * row] *= colourings.weights[row];
      sums[2 * row + 1] = size * size;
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
    const shared = this.#maskOf(parts![0].open).map((bits, word) => bits & others[word]);
    const groups = this.#groupBy(second, shared);
    const kept = this.#maskOf(open);
    const table = ColouringTable.take(words, first.size);
    const key = this.#key;
    for (let row = 0; row < first.size; row++) {
      if ((row & 1023) === 1023) report(row / first.size);
      for (let word = 0; word < words; word++) key[word] = first.keys[row * words + word] & shared[word];
      const group = groups.find(key);
      if (group === ABSENT) continue;
      const value = first.sums[2 * row];
      const variance = first.sums[2 * row + 1];
      for (let match = groups.heads[group]; match !== ABSENT; match = groups.links[match]) {
        for (let word = 0; word < words; word++)
          key[word] = (first.keys[row * words + word] | second.keys[match * words + word]) & kept[word];
        const { size } = table;
        const at = 2 * table.add(key);
        if (at === 2 * size) this.#beginRow(table, at);
        const other = second.sums[2 * match];
        table.sums[at] += value * other;
        table.sums[at + 1] += variance * other * other + second.sums[2 * match + 1] * value * value;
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
    const groups = ColouringTable.take(words, size >> 1);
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
    const mask: number[] = [];
    for (let word = 0; word < this.#words; word++) mask.push(0);
    for (const edge of edges) mask[this.#wordOf[edge]] |= ((1 << this.#bits) - 1) << this.#shiftOf[edge];
    return mask;
  }
}

function multiplyValues(sums: Float64Array, factors: Float64Array): void {
  for (let row = 0; row < factors.length; row++) sums[2 * row] *= factors[row];
}

function firstAppearances({ perSimplex, faceAt, embeddings, starts }: FaceTable, simplex: number): number[] {
  const numbers: number[] = [];
  for (let number = 0, slot = simplex * perSimplex; number < perSimplex; number++, slot++)
    if (embeddings[starts[faceAt[slot]]] === slot) numbers.push(number);
  return numbers;
}
