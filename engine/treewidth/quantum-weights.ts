/**
 * The weights of the Turaev–Viro state sum (Turaev and Viro, 1992, section 7), in the form without square roots. A colour
 * is twice a spin, from 0 to r − 2, and the quantum integer [n] is sin(nθ) / sin θ with θ = π × root / r.
 */

/** A tetrahedron's edges are 01, 02, 03, 12, 13, 23. These are the edges of the triangle opposite each vertex. */
export const TRIANGLE_EDGES = [
  [3, 4, 5],
  [1, 2, 5],
  [0, 2, 4],
  [0, 1, 3],
] as const;

/** The admissible colourings of a tetrahedron, some of whose edges may be identified. */
export interface Colourings {
  /** Six to a colouring, as places in the list of colours. */
  readonly colours: number[];
  readonly weights: number[];
  /** Four to a colouring. */
  readonly triangleWeights: number[];
  /** The size of the terms that were summed for each weight, which is what rounding errors go by. */
  readonly magnitudes: number[];
}

export class QuantumWeights {
  readonly colours: readonly number[];
  /** By place in the list of colours. */
  readonly edgeWeights: readonly number[];
  readonly vertexWeight: number;
  /** Of all triples of colours. */
  readonly admissibleShare: number;
  readonly #r: number;
  /** Products of 2 sin(nθ), which stay near 1 where those of [n] overflow. */
  readonly #factorials = [1];
  readonly #colourings = new Map<number, Colourings>();

  constructor(r: number, root: number, evenOnly: boolean) {
    const sine = (n: number): number => 2 * Math.sin((Math.PI * ((n * root) % (2 * r))) / r);
    this.#r = r;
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

  /** `firsts` has, for each edge, the first that is identified with it. */
  colourings(firsts: readonly number[]): Colourings {
    const pattern = firsts.reduce((code, first) => 6 * code + first, 0);
    let found = this.#colourings.get(pattern);
    if (!found) {
      found = { colours: [], weights: [], triangleWeights: [], magnitudes: [] };
      this.#extend(firsts, [], found);
      this.#colourings.set(pattern, found);
    }
    return found;
  }

  #extend(firsts: readonly number[], places: number[], found: Colourings): void {
    const edge = places.length;
    const edges = places.map((place) => this.colours[place]);
    if (
      TRIANGLE_EDGES.some(([a, b, c]) => c === edge - 1 && !this.#isAdmissible(edges[a], edges[b], edges[c]))
    )
      return;
    if (edge === 6) {
      found.colours.push(...places);
      found.triangleWeights.push(
        ...TRIANGLE_EDGES.map(([a, b, c]) => this.#triangle(edges[a], edges[b], edges[c])),
      );
      return this.#addTetrahedron(edges, found);
    }
    const choices = firsts[edge] < edge ? [places[firsts[edge]]] : this.colours.keys();
    for (const place of choices) this.#extend(firsts, [...places, place], found);
  }

  #isAdmissible(a: number, b: number, c: number): boolean {
    const sum = a + b + c;
    return sum % 2 === 0 && sum <= 2 * (this.#r - 2) && 2 * Math.max(a, b, c) <= sum;
  }

  #triangle(a: number, b: number, c: number): number {
    const factorials = this.#factorials;
    const half = (a + b + c) / 2;
    const corners = factorials[half - a] * factorials[half - b] * factorials[half - c];
    return (signOf(half) * corners * factorials[1]) / factorials[half + 1];
  }

  /** Racah's sum, which runs from the largest half-perimeter of a triangle to the least of a quadrilateral. */
  #addTetrahedron(edges: readonly number[], found: Colourings): void {
    const factorials = this.#factorials;
    const total = edges.reduce((sum, colour) => sum + colour);
    const triangles = TRIANGLE_EDGES.map(([a, b, c]) => (edges[a] + edges[b] + edges[c]) / 2);
    const quadrilaterals = [0, 1, 2].map((edge) => (total - edges[edge] - edges[5 - edge]) / 2);
    let [sum, magnitude] = [0, 0];
    for (let z = Math.max(...triangles); z <= Math.min(...quadrilaterals, this.#r - 2); z++) {
      let term = (signOf(z) * factorials[z + 1]) / factorials[1];
      for (const half of triangles) term /= factorials[z - half];
      for (const half of quadrilaterals) term /= factorials[half - z];
      sum += term;
      magnitude += Math.abs(term);
    }
    found.weights.push(sum);
    found.magnitudes.push(magnitude);
  }
}

function signOf(exponent: number): number {
  return exponent % 2 === 0 ? 1 : -1;
}
