/** The weights of `quantum-weights.ts` again, as bigints in units of 2^−bits. */
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { FIRST_TRIANGLE_BIT } from "../../triangulation/skeleton/closed-skeleton.ts";
import {
  quantumNumbers,
  racahSum,
  TRIANGLE_EDGES,
  type Colourings,
  type QuantumNumbers,
  type QuantumWeights,
} from "./quantum-weights.ts";

/** The most factors in a term of a row's weight: 9 for the tetrahedron, 5 for each triangle and 1 for each edge. */
const MOST_FACTORS = 35;
/** The most weights to keep for later sums, counted as their number times their bits. */
const MAX_KEPT_BITS = 200_000_000;
/** A poll may read the clock, which costs more than weighing one row. */
const ROWS_PER_POLL = 1024;

/** Recent weights are kept, since a census asks for the same ones again and again. */
const recent = new Map<string, PreciseWeights>();
let keptBits = 0;

export function preciseWeights(weights: QuantumWeights, bits: number): PreciseWeights {
  const key = `${weights.r}:${weights.root}:${bits}`;
  if (!recent.has(key)) recent.set(key, new PreciseWeights(weights, bits));
  return recent.get(key)!;
}

export class PreciseWeights {
  readonly #weights: QuantumWeights;
  readonly #guardBits: bigint;
  readonly #bits: bigint;
  readonly #numbers: QuantumNumbers;
  readonly #triangles = new Map<number, bigint>();
  readonly #tetrahedra = new Map<number, bigint>();
  /** The rows that have been weighed, under their colourings' pattern and `firstSeen`. */
  readonly #rows = new Map<string, bigint[]>();

  constructor(weights: QuantumWeights, bits: number) {
    const { r, root, factorBits } = weights;
    this.#weights = weights;
    // A row has fewer than r terms. Each factor brings an error of two units and each product one, which the rest magnify.
    this.#guardBits = BigInt(Math.ceil(Math.log2(4 * MOST_FACTORS * r) + MOST_FACTORS * factorBits));
    this.#bits = BigInt(bits) + this.#guardBits;
    this.#numbers = quantumNumbers(r, root, this.#bits);
    keptBits += 3 * r * Number(this.#bits);
  }

  /** For each colouring, the weight of the tetrahedron and of the faces that are first seen in it, within two units. */
  rows({ pattern, colours, weights }: Colourings, firstSeen: number, progress?: ProgressTracker): bigint[] {
    const key = `${pattern}:${firstSeen}`;
    const kept = this.#rows.get(key);
    if (kept) return kept;
    const rows = Array.from(weights, (_, row) => {
      if (row % ROWS_PER_POLL === 0) progress?.poll();
      const edges = colours.map((places) => this.#weights.colours[places[row]]);
      return this.#row(edges, firstSeen);
    });
    keptBits += rows.length * Number(this.#bits);
    if (keptBits <= MAX_KEPT_BITS) this.#rows.set(key, rows);
    else {
      for (const store of [recent, this.#rows]) store.clear();
      keptBits = 0;
    }
    return rows;
  }

  #row(edges: readonly number[], firstSeen: number): bigint {
    let weight = this.#tetrahedron(edges);
    edges.forEach((colour, side) => {
      if (firstSeen & (1 << side))
        weight = this.#times(weight, signed(colour, this.#numbers.integers[colour + 1]));
    });
    TRIANGLE_EDGES.forEach(([a, b, c], face) => {
      if (firstSeen & (1 << (FIRST_TRIANGLE_BIT + face)))
        weight = this.#times(weight, this.#triangle(edges[a], edges[b], edges[c]));
    });
    return weight >> this.#guardBits;
  }

  #triangle(a: number, b: number, c: number): bigint {
    const key = (a << 16) | (b << 8) | c;
    if (!this.#triangles.has(key)) {
      const { factorials, inverseFactorials } = this.#numbers;
      const half = (a + b + c) / 2;
      let weight = signed(half, inverseFactorials[half + 1]);
      for (const n of [half - a, half - b, half - c, 1]) weight = this.#times(weight, factorials[n]);
      this.#triangles.set(key, weight);
    }
    return this.#triangles.get(key)!;
  }

  #tetrahedron(edges: readonly number[]): bigint {
    const { factorials, inverseFactorials } = this.#numbers;
    const { triangles, quadrilaterals, first, last } = racahSum(edges, this.#weights.r);
    // The sum is symmetric in each list, and the two lists have the same total, so the last entry is not needed.
    let key = 0;
    for (const half of triangles.sort((x, y) => x - y)) key = 256 * key + half;
    for (const half of quadrilaterals.sort((x, y) => x - y).slice(0, 2)) key = 512 * key + half;
    if (!this.#tetrahedra.has(key)) {
      let sum = 0n;
      for (let z = first; z <= last; z++) {
        let term = signed(z, factorials[z + 1]);
        for (const half of triangles) term = this.#times(term, inverseFactorials[z - half]);
        for (const half of quadrilaterals) term = this.#times(term, inverseFactorials[half - z]);
        sum += term;
      }
      this.#tetrahedra.set(key, this.#times(sum, inverseFactorials[1]));
    }
    return this.#tetrahedra.get(key)!;
  }

  #times(first: bigint, second: bigint): bigint {
    return (first * second) >> this.#bits;
  }
}

function signed(exponent: number, value: bigint): bigint {
  return exponent % 2 === 0 ? value : -value;
}
