/**
 * The weights of the Turaev–Viro state sum (Turaev and Viro, 1992, section 7), in the form without square roots. A colour
 * is twice a spin, from 0 to r − 2, and the quantum integer [n] is sin(nθ) / sin θ with θ = π × root / r.
 */

import { LimitError } from "../errors.ts";

/** A tetrahedron's edges are 01, 02, 03, 12, 13, 23. These are the edges of the triangle opposite each vertex. */
export const TRIANGLE_EDGES = [
  [3, 4, 5],
  [1, 2, 5],
  [0, 2, 4],
  [0, 1, 3],
] as const;

/** The admissible colourings of a tetrahedron, some of whose edges may be identified. Each typed array is by colouring. */
export interface Colourings {
  /** By edge, as places in the list of colours. */
  readonly colours: readonly Uint8Array[];
  /** For each colouring, the weights of the six edges and then of the four triangles. */
  readonly faceWeights: Float64Array;
  readonly weights: Float64Array;
  /** The size of the terms that were summed for each weight, which is what rounding errors go by. */
  readonly magnitudes: Float64Array;
}

export const FACES = 10;

const MAX_COLOURINGS = 4_000_000;
/** Longer lists of colourings are not kept. */
const MAX_KEPT_COLOURINGS = 20_000;

export class QuantumWeights {
  readonly r: number;
  readonly colours: readonly number[];
  /** By place in the list of colours. */
  readonly edgeWeights: readonly number[];
  readonly vertexWeight: number;
  /** Of all triples of colours. */
  readonly admissibleShare: number;
  /** Products of 2 sin(nθ), which stay near 1 where those of [n] overflow. */
  readonly #factorials = [1];
  readonly #colourings = new Map<number, Colourings>();

  constructor(r: number, root: number, evenOnly: boolean) {
    const sine = (n: number): number => 2 * Math.sin((Math.PI * ((n * root) % (2 * r))) / r);
    this.r = r;
    for (let n = 1; n < r; n++) this.#factorials.push(this.#factorials[n - 1] * sine(n));
    const colours = Array.from({ length: r - 1 }, (_, colour) => colour).filter(
      (colour) => !evenOnly || colour % 2 === 0,
    );
    this.colours = colours;
    this.edgeWeights = colours.map((colour) => (signOf(colour) * sine(colour + 1)) / sine(1));
    this.vertexWeight = 1 / this.edgeWeights.reduce((sum, weight) => sum + weight * weight, 0);
    let admissible = 0;
    for (const a of colours)
      for (const b of colours) for (const c of colours) if (this.#isAdmissible(a, b, c)) admissible++;
    this.admissibleShare = admissible / colours.length ** 3;
  }

  /** Edges with the same name are identified. */
  colourings(edges: readonly number[]): Colourings {
    let pattern = 0;
    for (const edge of edges) pattern = 6 * pattern + edges.indexOf(edge);
    const kept = this.#colourings.get(pattern);
    if (kept) return kept;
    const found = this.#weigh(this.#enumerate(edges));
    if (found.weights.length <= MAX_KEPT_COLOURINGS) this.#colourings.set(pattern, found);
    return found;
  }

  #enumerate(edges: readonly number[]): Uint8Array[] {
    const { colours } = this;
    const columns = edges.map((): number[] => []);
    const places = edges.map(() => 0);
    const closing = edges.map((_, side) => TRIANGLE_EDGES.filter((triangle) => triangle[2] === side));
    const admits = (triangle: readonly number[]): boolean =>
      this.#isAdmissible(
        colours[places[triangle[0]]],
        colours[places[triangle[1]]],
        colours[places[triangle[2]]],
      );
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

  #weigh(colours: readonly Uint8Array[]): Colourings {
    const column = (): Float64Array => new Float64Array(colours[0].length);
    const found = {
      colours,
      faceWeights: new Float64Array(FACES * colours[0].length),
      weights: column(),
      magnitudes: column(),
    };
    for (let row = 0; row < colours[0].length; row++) {
      const edges = colours.map((places) => this.colours[places[row]]);
      for (let side = 0; side < 6; side++)
        found.faceWeights[FACES * row + side] = this.edgeWeights[colours[side][row]];
      TRIANGLE_EDGES.forEach((sides, face) => {
        found.faceWeights[FACES * row + 6 + face] = this.#triangle(
          edges[sides[0]],
          edges[sides[1]],
          edges[sides[2]],
        );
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

  /** Racah's sum, which runs from the largest half-perimeter of a triangle to the least of a quadrilateral. */
  #weighTetrahedron(edges: readonly number[], found: Colourings, row: number): void {
    const factorials = this.#factorials;
    const total = edges.reduce((sum, colour) => sum + colour);
    const triangles = TRIANGLE_EDGES.map(([a, b, c]) => (edges[a] + edges[b] + edges[c]) / 2);
    const quadrilaterals = [0, 1, 2].map((edge) => (total - edges[edge] - edges[5 - edge]) / 2);
    for (let z = Math.max(...triangles); z <= Math.min(...quadrilaterals, this.r - 2); z++) {
      let term = (signOf(z) * factorials[z + 1]) / factorials[1];
      for (const half of triangles) term /= factorials[z - half];
      for (const half of quadrilaterals) term /= factorials[half - z];
      found.weights[row] += term;
      found.magnitudes[row] += Math.abs(term);
    }
  }
}

function signOf(exponent: number): number {
  return exponent % 2 === 0 ? 1 : -1;
}
