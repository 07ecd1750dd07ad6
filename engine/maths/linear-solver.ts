/** Square complex linear systems, by Gaussian elimination: dense when small, and otherwise sparse. */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { SparseSystem } from "./sparse-solver.ts";

/** Complex numbers are stored as a real part followed by an imaginary part. */
export interface LinearSystem {
  clear(): void;
  /** Entries come a row at a time, in the same places after each `clear`. The last column is the right-hand side. */
  add(row: number, column: number, re: number, im: number): void;
  /** Solving uses up the entries. It gives null if the matrix is singular. */
  solve(progress?: ProgressTracker): ArrayLike<number> | null;
}

/** Up to this size, the cubic cost of dense elimination is less than that of planning a sparse one. */
const LARGEST_DENSE = 60;

export function linearSystem(size: number): LinearSystem {
  return size <= LARGEST_DENSE ? new DenseSystem(size) : new SparseSystem(size);
}

/** All dense systems share these arrays, since a census solves thousands of small ones in turn. */
const denseEntries = new Float64Array(2 * LARGEST_DENSE * (LARGEST_DENSE + 1));
const denseSolution = new Float64Array(2 * LARGEST_DENSE);

class DenseSystem implements LinearSystem {
  readonly #size: number;
  readonly #width: number;

  constructor(size: number) {
    this.#size = size;
    this.#width = 2 * (size + 1);
  }

  clear(): void {
    denseEntries.fill(0, 0, this.#size * this.#width);
  }

  add(row: number, column: number, re: number, im: number): void {
    denseEntries[row * this.#width + 2 * column] += re;
    denseEntries[row * this.#width + 2 * column + 1] += im;
  }

  solve(): Float64Array | null {
    const size = this.#size;
    for (let column = 0; column < size; column++) {
      if (!this.#raisePivot(column)) return null;
      for (let row = column + 1; row < size; row++) this.#eliminate(row, column);
    }
    for (let row = size - 1; row >= 0; row--) {
      const start = row * this.#width;
      let re = denseEntries[start + 2 * size];
      let im = denseEntries[start + 2 * size + 1];
      for (let at = 2 * row + 2; at < 2 * size; at += 2) {
        re -=
          denseEntries[start + at] * denseSolution[at] - denseEntries[start + at + 1] * denseSolution[at + 1];
        im -=
          denseEntries[start + at] * denseSolution[at + 1] + denseEntries[start + at + 1] * denseSolution[at];
      }
      denseSolution[2 * row] = re;
      denseSolution[2 * row + 1] = im;
    }
    return denseSolution;
  }

  /** Brings the column's largest entry to the diagonal, and divides its row by it. */
  #raisePivot(column: number): boolean {
    const width = this.#width;
    const diagonal = column * width + 2 * column;
    let best = diagonal;
    let largest = 0;
    for (let at = diagonal; at < this.#size * width; at += width) {
      const norm = denseEntries[at] * denseEntries[at] + denseEntries[at + 1] * denseEntries[at + 1];
      if (norm <= largest) continue;
      largest = norm;
      best = at;
    }
    if (largest === 0) return false;
    const re = denseEntries[best] / largest;
    const im = -denseEntries[best + 1] / largest;
    for (let at = 0; at < width - 2 * column; at += 2) {
      const x = denseEntries[best + at];
      const y = denseEntries[best + at + 1];
      denseEntries[best + at] = denseEntries[diagonal + at];
      denseEntries[best + at + 1] = denseEntries[diagonal + at + 1];
      denseEntries[diagonal + at] = x * re - y * im;
      denseEntries[diagonal + at + 1] = x * im + y * re;
    }
    return true;
  }

  #eliminate(row: number, column: number): void {
    const source = column * this.#width;
    const target = row * this.#width;
    const re = denseEntries[target + 2 * column];
    const im = denseEntries[target + 2 * column + 1];
    if (re === 0 && im === 0) return;
    for (let at = 2 * column + 2; at < this.#width; at += 2) {
      denseEntries[target + at] -= re * denseEntries[source + at] - im * denseEntries[source + at + 1];
      denseEntries[target + at + 1] -= re * denseEntries[source + at + 1] + im * denseEntries[source + at];
    }
  }
}
