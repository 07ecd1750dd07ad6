/**
 * A small presentation of first homology, made from the gluings in time linear in the number of simplices. Each
 * interior ridge says that the facets around it sum to zero. The facets of a spanning forest are zero, and so is the
 * last unknown facet around a ridge; taking ridges outwards from a root, that disposes of most facets before any matrix
 * is made.
 */
import { SparseMatrix } from "../maths/sparse-matrix.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";

export function collapsedRelations(triangulation: Triangulation, progress?: ProgressTracker): SparseMatrix {
  const collapse = new Collapse(triangulation);
  const order = collapse.spanForest();
  for (let done = 0; done < order.length; done++) {
    progress?.advance(done, order.length);
    collapse.walkRidgesOf(order[done]);
  }
  return collapse.matrix();
}

const END_OF_RELATION = -1;

class Collapse {
  readonly #triangulation: Triangulation;
  readonly #corners: number;
  /** For each port, this says whether crossing it is known to be zero in homology. */
  readonly #isZero: Uint8Array;
  /** For each port, bit f says that the ridge which it shares with facet f has been walked. */
  readonly #walked: Uint16Array;
  /** The ports that each remaining relation leaves by, one relation after another. */
  readonly #crossings: number[] = [];

  constructor(triangulation: Triangulation) {
    this.#triangulation = triangulation;
    this.#corners = triangulation.dimension + 1;
    this.#isZero = new Uint8Array(triangulation.neighbours.length);
    this.#walked = new Uint16Array(triangulation.neighbours.length);
  }

  /** Sets the facets of a spanning forest to zero, and returns the simplices in breadth-first order. */
  spanForest(): number[] {
    const { size, neighbours } = this.#triangulation;
    const isMet = new Uint8Array(size);
    const order: number[] = [];
    for (let root = 0; root < size; root++) {
      if (isMet[root]) continue;
      isMet[root] = 1;
      for (let at = order.push(root) - 1; at < order.length; at++) {
        const first = order[at] * this.#corners;
        for (let port = first; port < first + this.#corners; port++) {
          if (neighbours[port] === BOUNDARY || isMet[neighbours[port]]) continue;
          isMet[neighbours[port]] = 1;
          order.push(neighbours[port]);
          this.#setZero(port);
        }
      }
    }
    return order;
  }

  walkRidgesOf(simplex: number): void {
    const crossings = this.#crossings;
    for (let exit = 1; exit < this.#corners; exit++) {
      for (let entry = 0; entry < exit; entry++) {
        if (this.#walked[simplex * this.#corners + exit] & (1 << entry)) continue;
        const start = crossings.length;
        if (!this.#walkAround(simplex, entry, exit)) crossings.length = start;
        if (crossings.length === start + 1) this.#setZero(crossings.pop()!);
        if (crossings.length > start) crossings.push(END_OF_RELATION);
      }
    }
  }

  matrix(): SparseMatrix {
    // A port's letter is g + 1 where leaving by it is generator g, and −(g + 1) where it is the inverse.
    const letters = new Int32Array(this.#isZero.length);
    let count = 0;
    for (let port = 0; port < letters.length; port++) {
      const other = this.#isZero[port] ? BOUNDARY : this.#triangulation.partnerPort(port);
      if (other > port) letters[other] = -(letters[port] = ++count);
    }
    const matrix = new SparseMatrix(count);
    let startsRow = true;
    for (const port of this.#crossings) {
      if (startsRow) matrix.startRow();
      startsRow = port === END_OF_RELATION;
      if (!startsRow && letters[port] !== 0)
        matrix.add(Math.abs(letters[port]) - 1, Math.sign(letters[port]));
    }
    return matrix;
  }

  /** Notes the unknown facets around the ridge where two facets meet. Returns whether the walk closes up. */
  #walkAround(simplex: number, entry: number, exit: number): boolean {
    const { neighbours, gluings } = this.#triangulation;
    const corners = this.#corners;
    const firstPort = simplex * corners + exit;
    const firstEntry = entry;
    let port = firstPort;
    do {
      this.#walked[port] |= 1 << entry;
      this.#walked[simplex * corners + entry] |= 1 << exit;
      simplex = neighbours[port];
      if (simplex === BOUNDARY) return false;
      if (!this.#isZero[port]) this.#crossings.push(port);
      const arrival = gluings[port * corners + exit];
      exit = gluings[port * corners + entry];
      entry = arrival;
      port = simplex * corners + exit;
    } while (!(this.#walked[port] & (1 << entry)));
    // A walk that does not end at its start has met an earlier walk, which ran into the boundary.
    return port === firstPort && entry === firstEntry;
  }

  #setZero(port: number): void {
    this.#isZero[port] = this.#isZero[this.#triangulation.partnerPort(port)] = 1;
  }
}
