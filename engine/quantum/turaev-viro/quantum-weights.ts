/**
 * The weights of the Turaev–Viro state sum, in the form without square roots (Turaev and Viro 1992, "State sum
 * invariants of 3-manifolds and quantum 6j-symbols", section 7). A colour is twice a spin, from 0 to r − 2, and the
 * quantum integer [n] is sin(nθ) / sin θ with θ = π × root / r.
 */

import { LimitError } from "../../errors.ts";
import { ROUNDING, type Estimate } from "../../maths/estimate.ts";
import { sinesOfMultiples } from "../../maths/fixed-point.ts";
import { identity } from "../../maths/permutation.ts";

/** A tetrahedron's edges are 01, 02, 03, 12, 13, 23. These are the edges of the triangle opposite each vertex. */
export const TRIANGLE_EDGES = [
  [3, 4, 5],
  [1, 2, 5],
  [0, 2, 4],
  [0, 1, 3],
] as const;

/** The admissible colourings of a tetrahedron, some of whose edges may be identified. Each typed array is by colouring. */
export interface Colourings {
  /** A code for which edges are identified. */
  readonly pattern: number;
  /** For each edge, its colour in each colouring, as a place in the list of colours. */
  readonly colours: readonly Uint8Array[];
  /** For each colouring, the weights of the six edges and then of the four triangles. */
  readonly faceWeights: Float64Array;
  readonly weights: Float64Array;
  /** Bounds on the rounding errors of `weights`. */
  readonly errors: Float64Array;
}

export const FACES = 10;
/** How many roundings each kind of weight has been through: one for each factor from a table, and one for each operation. */
export const ROUNDINGS = { edge: 1, triangle: 9, racahTerm: 17, vertex: 4 };

/** These tables are in units of 2^−bits, for n from 0 to r − 1. Each entry is within two units. */
export interface QuantumNumbers {
  /** The quantum integers [n]. */
  readonly integers: readonly bigint[];
  /** Factorials are products of 2 sin(nθ), which stay within 2^±51 for r up to 200, where those of [n] overflow. */
  readonly factorials: readonly bigint[];
  readonly inverseFactorials: readonly bigint[];
}

/** An inverse may magnify the error of a factorial by 2^102, and that error has itself grown by as much. */
const GUARD_BITS = 256n;
/** This many bits are enough for the tables' entries to round to the nearest double. */
const TABLE_BITS = 160n;

export function quantumNumbers(r: number, root: number, bits: bigint): QuantumNumbers {
  const working = bits + GUARD_BITS;
  const multiples = sinesOfMultiples(r, working);
  const sines = Array.from({ length: r }, (_, n) => multiples[(n * root) % (2 * r)]);
  const factorials = [1n << working];
  for (let n = 1; n < r; n++) factorials.push((2n * sines[n] * factorials[n - 1]) >> working);
  return {
    integers: sines.map((sine) => (sine << bits) / sines[1]),
    factorials: factorials.map((factorial) => factorial >> GUARD_BITS),
    inverseFactorials: factorials.map((factorial) => (1n << (working + bits)) / factorial),
  };
}

/** A colouring with its weights takes about 100 bytes, so this many take some hundreds of megabytes. */
const MAX_COLOURINGS = 4_000_000;
/** A list of colourings longer than this is not kept for later, to save memory. */
const MAX_KEPT_COLOURINGS = 20_000;

export class QuantumWeights {
  readonly r: number;
  readonly root: number;
  readonly colours: readonly number[];
  /** The weight of an edge, for each place in the list of colours. */
  readonly edgeWeights: readonly number[];
  readonly vertexWeight: Estimate;
  /** No factorial, inverse factorial or quantum integer is larger than 2 to this power. */
  readonly factorBits: number;
  readonly #factorials: readonly number[];
  readonly #colourings = new Map<number, Colourings>();
  #admissibleShare: number | undefined;

  constructor(r: number, root: number, evenOnly: boolean) {
    this.r = r;
    this.root = root;
    const { integers, factorials, inverseFactorials } = quantumNumbers(r, root, TABLE_BITS);
    const nearest = (entry: bigint): number => Number(entry) / Number(1n << TABLE_BITS);
    this.#factorials = factorials.map(nearest);
    this.colours = identity(r - 1).filter((colour) => !evenOnly || colour % 2 === 0);
    this.edgeWeights = this.colours.map((colour) => signOf(colour) * nearest(integers[colour + 1]));
    // This is one over the sum of the squares of the edge weights.
    const value = (this.#factorials[1] * this.#factorials[1]) / (evenOnly ? r : 2 * r);
    this.vertexWeight = { value, error: ROUNDINGS.vertex * ROUNDING * value, exponent: 0 };
    const sizes = [...integers, ...factorials, ...inverseFactorials].map((entry) => Math.abs(nearest(entry)));
    this.factorBits = Math.log2(Math.max(...sizes));
  }

  /** Of all triples of colours, the share that a triangle may have. */
  get admissibleShare(): number {
    if (this.#admissibleShare !== undefined) return this.#admissibleShare;
    const { colours } = this;
    let admissible = 0;
    for (const a of colours)
      for (const b of colours) for (const c of colours) if (this.#isAdmissible(a, b, c)) admissible++;
    return (this.#admissibleShare = admissible / colours.length ** 3);
  }

  /** Lists the colourings of a tetrahedron in which edges with the same number are identified. */
  colourings(edges: readonly number[]): Colourings {
    let pattern = 0;
    for (const edge of edges) pattern = 6 * pattern + edges.indexOf(edge);
    const kept = this.#colourings.get(pattern);
    if (kept) return kept;
    const found = this.#weigh(pattern, this.#enumerate(edges));
    if (found.weights.length <= MAX_KEPT_COLOURINGS) this.#colourings.set(pattern, found);
    return found;
  }

  #enumerate(edges: readonly number[]): Uint8Array[] {
    const { colours } = this;
    const columns = edges.map((): number[] => []);
    const places = edges.map(() => 0);
    const closing = edges.map((_, side) => TRIANGLE_EDGES.filter((triangle) => triangle[2] === side));
    const admits = (sides: readonly number[]): boolean =>
      this.#isAdmissible(colours[places[sides[0]]], colours[places[sides[1]]], colours[places[sides[2]]]);
    const extend = (side: number): void => {
      if (columns[0].length > MAX_COLOURINGS)
        throw new LimitError(
          `For r = ${this.r}, the colourings of a single tetrahedron would not fit in memory.`,
        );
      if (side === 6) return columns.forEach((column, at) => column.push(places[at]));
      const twin = edges.indexOf(edges[side]);
      for (let place = 0; place < colours.length; place++) {
        places[side] = place;
        if (places[twin] === place && closing[side].every(admits)) extend(side + 1);
      }
    };
    extend(0);
    return columns.map((column) => new Uint8Array(column));
  }

  #weigh(pattern: number, colours: readonly Uint8Array[]): Colourings {
    const column = (): Float64Array => new Float64Array(colours[0].length);
    const found = {
      pattern,
      colours,
      faceWeights: new Float64Array(FACES * colours[0].length),
      weights: column(),
      errors: column(),
    };
    for (let row = 0; row < colours[0].length; row++) {
      const edges = colours.map((places) => this.colours[places[row]]);
      for (let side = 0; side < 6; side++)
        found.faceWeights[FACES * row + side] = this.edgeWeights[colours[side][row]];
      TRIANGLE_EDGES.forEach(([a, b, c], face) => {
        found.faceWeights[FACES * row + 6 + face] = this.#triangle(edges[a], edges[b], edges[c]);
      });
      this.#weighTetrahedron(edges, found, row);
    }
    return found;
  }

  #isAdmissible(a: number, b: number, c: number): boolean {
    const sum = a + b + c;
    return sum % 2 === 0 && sum <= 2 * (this.r - 2) && 2 * Math.max(a, b, c) <= sum;
  }

  #triangle(a: number, b: number, c: number): number {
    const factorials = this.#factorials;
    const half = (a + b + c) / 2;
    const corners = factorials[half - a] * factorials[half - b] * factorials[half - c];
    return (signOf(half) * corners * factorials[1]) / factorials[half + 1];
  }

  #weighTetrahedron(edges: readonly number[], found: Colourings, row: number): void {
    const factorials = this.#factorials;
    const { triangles, quadrilaterals, first, last } = racahSum(edges, this.r);
    for (let z = first; z <= last; z++) {
      let term = (signOf(z) * factorials[z + 1]) / factorials[1];
      for (const half of triangles) term /= factorials[z - half];
      for (const half of quadrilaterals) term /= factorials[half - z];
      found.weights[row] += term;
      found.errors[row] += ROUNDING * (ROUNDINGS.racahTerm * Math.abs(term) + Math.abs(found.weights[row]));
    }
  }
}

/** The half-perimeters in a coloured tetrahedron. Racah's sum runs from the largest of a triangle to the least of a quadrilateral. */
export function racahSum(
  edges: readonly number[],
  r: number,
): { triangles: number[]; quadrilaterals: number[]; first: number; last: number } {
  const total = edges.reduce((sum, colour) => sum + colour);
  const triangles = TRIANGLE_EDGES.map(([a, b, c]) => (edges[a] + edges[b] + edges[c]) / 2);
  const quadrilaterals = [0, 1, 2].map((edge) => (total - edges[edge] - edges[5 - edge]) / 2);
  const [first, last] = [Math.max(...triangles), Math.min(...quadrilaterals, r - 2)];
  return { triangles, quadrilaterals, first, last };
}

function signOf(exponent: number): number {
  return exponent % 2 === 0 ? 1 : -1;
}

/** The weights last used are kept, since a census asks for the same ones again and again. */
const recentWeights = new Map<string, QuantumWeights>();
/** Each set of weights holds its lists of colourings, so this trades memory against working them out again. */
const MAX_RECENT_WEIGHTS = 16;

/** For odd r past 3, the weights that this returns have the even colours only. */
export function quantumWeights(r: number, root: number): QuantumWeights {
  const key = `${r}:${root}`;
  if (!recentWeights.has(key)) {
    if (recentWeights.size >= MAX_RECENT_WEIGHTS) recentWeights.clear();
    recentWeights.set(key, new QuantumWeights(r, root, r > 3 && r % 2 === 1));
  }
  return recentWeights.get(key)!;
}
