/**
 * The tables of the Turaev–Viro program. A row's key packs the colours of a cluster's open edges. An edge has the same
 * bits in every key for as long as it is open, so two rows are matched with one mask and merged with another.
 */
import { facesOf } from "../triangulation/skeleton.ts";
import type { FaceTable } from "../triangulation/face-table.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { Cluster, Plan, Program } from "./contraction.ts";
import { ABSENT, KeyTable } from "./key-table.ts";
import type { QuantumWeights } from "./quantum-weights.ts";

export interface ColouringTable {
  readonly keys: KeyTable;
  readonly values: number[];
  /** The square of each value's expected rounding error, in units of the machine's precision. */
  readonly variances: number[];
}

/** By edge: a place in the keys that no other edge has while it is open. Also, how many places there are. */
export function placeEdges({ clusters }: Plan, edgeCount: number): { places: number[]; count: number } {
  const places = Array.from({ length: edgeCount }, () => 0);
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
    this.#faces = [0, 1, 2].map((dimension) => facesOf(triangulation, dimension));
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

  /** Each vertex, edge and triangle is weighed in the tetrahedron where it first appears. */
  single({ vertex: tetrahedron, open }: Cluster): ColouringTable {
    const edges = Array.from(this.#faces[1].faceAt.subarray(6 * tetrahedron, 6 * tetrahedron + 6));
    const { colours, weights, triangleWeights, magnitudes } = this.#weights.colourings(
      edges.map((edge) => edges.indexOf(edge)),
    );
    const [ownVertices, ownEdges, ownTriangles] = this.#faces.map((faces) =>
      firstAppearances(faces, tetrahedron),
    );
    const corners = this.#weights.vertexWeight ** ownVertices.length;
    const sides = open.map((edge) => edges.indexOf(edge));
    const table = this.#newTable();
    const key = this.#key;
    for (let row = 0; row < weights.length; row++) {
      let factor = corners;
      for (const side of ownEdges) factor *= this.#weights.edgeWeights[colours[6 * row + side]];
      for (const triangle of ownTriangles) factor *= triangleWeights[4 * row + triangle];
      for (let word = 0; word < key.length; word++) key[word] = 0;
      for (let at = 0; at < open.length; at++)
        key[this.#wordOf[open[at]]] |= colours[6 * row + sides[at]] << this.#shiftOf[open[at]];
      accumulate(table, key, factor * weights[row], (factor * magnitudes[row]) ** 2);
    }
    return table;
  }

  merge(
    { parts, open }: Cluster,
    first: ColouringTable,
    second: ColouringTable,
    report: (share: number) => void,
  ): ColouringTable {
    const words = this.#words;
    const shared = this.#maskOf(parts![0].open.filter((edge) => parts![1].open.includes(edge)));
    const kept = this.#maskOf(open);
    const { groups, heads, links } = this.#groupBy(second, shared);
    const table = this.#newTable();
    const key = this.#key;
    const firstKeys = first.keys.keys;
    const secondKeys = second.keys.keys;
    for (let row = 0; row < first.values.length; row++) {
      if (row % 1024 === 1023) report(row / first.values.length);
      for (let word = 0; word < words; word++) key[word] = firstKeys[row * words + word] & shared[word];
      const group = groups.find(key);
      const value = first.values[row];
      const variance = first.variances[row];
      for (let match = group === ABSENT ? ABSENT : heads[group]; match !== ABSENT; match = links[match]) {
        for (let word = 0; word < words; word++)
          key[word] = (firstKeys[row * words + word] | secondKeys[match * words + word]) & kept[word];
        const other = second.values[match];
        accumulate(
          table,
          key,
          value * other,
          variance * other * other + second.variances[match] * value * value,
        );
      }
      this.#checkRows(table.values.length);
    }
    return table;
  }

  /** Chains together the rows that agree under a mask. */
  #groupBy(
    table: ColouringTable,
    mask: readonly number[],
  ): { groups: KeyTable; heads: number[]; links: number[] } {
    const words = this.#words;
    const key = this.#key;
    const groups = new KeyTable(words);
    const heads: number[] = [];
    const links: number[] = [];
    for (let row = 0; row < table.values.length; row++) {
      for (let word = 0; word < words; word++) key[word] = table.keys.keys[row * words + word] & mask[word];
      const group = groups.add(key);
      links.push(group < heads.length ? heads[group] : ABSENT);
      heads[group] = row;
    }
    return { groups, heads, links };
  }

  #maskOf(edges: readonly number[]): number[] {
    const mask: number[] = [];
    for (let word = 0; word < this.#words; word++) mask.push(0);
    for (const edge of edges) mask[this.#wordOf[edge]] |= ((1 << this.#bits) - 1) << this.#shiftOf[edge];
    return mask;
  }

  #newTable(): ColouringTable {
    return { keys: new KeyTable(this.#words), values: [], variances: [] };
  }
}

function accumulate(
  { keys, values, variances }: ColouringTable,
  key: Int32Array,
  value: number,
  variance: number,
): void {
  const row = keys.add(key);
  if (row === values.length) {
    values.push(value);
    variances.push(variance);
  } else {
    values[row] += value;
    variances[row] += variance;
  }
}

function firstAppearances({ perSimplex, faceAt, embeddings, starts }: FaceTable, simplex: number): number[] {
  const numbers: number[] = [];
  for (let number = 0, slot = simplex * perSimplex; number < perSimplex; number++, slot++)
    if (embeddings[starts[faceAt[slot]]] === slot) numbers.push(number);
  return numbers;
}
