/**
 * Newton's method on the logarithms of the shapes (Weeks 2005, "Computation of hyperbolic structures in knot theory").
 * Steps are short, so that each logarithm can be followed continuously when a tetrahedron turns over. Each costs one
 * linear solve. The method need not converge, and its outcome says how far it can be trusted.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Equation } from "./equations.ts";
import { linearSystem, type LinearSystem } from "../maths/linear-solver.ts";
import { lobachevsky } from "./shape.ts";

/** A run that converges takes far fewer steps than this. */
const MOST_STEPS = 100;
/** No logarithm moves further in one step, so that an angle cannot jump to another branch unseen. */
const LONGEST_STEP = 0.5;
/** After a step this short the error is about its square, and one more step shows what rounding does. */
const FINAL_STEP = 1e-9;
/** Past this logarithm a shape cannot be told from 0, 1 or ∞. */
const HOPELESS_LOGARITHM = 25;
/** Equations that are out by less than this count as solved. It leaves room for rounding in long sums. */
const SOLVED_RESIDUAL = 1e-9;
/** Shapes that solve the equations but have not come to rest are near a multiple root, which is found only this well. */
const UNSETTLED_SHAPE_ERROR = 1e-4;
/** Shapes that rounding could move further than this are not at an isolated solution. */
const GREATEST_SETTLED_ERROR = 1e-7;
/** One trial of what rounding does to the shapes may be lucky, so its outcome is multiplied by this. */
const SHAPE_ERROR_MARGIN = 8;
/** A cell keeps its coordinate in a near tie, or rounding could send the choice round in a circle. */
const NEAR_TIE = 0.999;

export interface NewtonOutcome {
  /** Whether the equations hold, up to rounding. */
  readonly solved: boolean;
  /** Whether the shapes have also come to rest, as they do near an isolated solution. */
  readonly settled: boolean;
  /** An estimate of the error in the sum of the cells' volumes. */
  readonly volumeError: number;
  /** An estimate of the largest error in the logarithm of a cell's coordinate. */
  readonly shapeError: number;
}

export class Newton {
  /** The real and imaginary parts of each column's logarithm. The columns are those of `equations.ts`. */
  readonly logs: number[] = [];
  /** The derivative of each column's logarithm by that of its cell's coordinate. */
  readonly #slopes: number[] = [];
  /** The column that serves as each cell's coordinate. */
  readonly #coordinates: number[] = [];
  readonly #cells: number;

  /** Starts from regular tetrahedra. */
  constructor(cells: number) {
    this.#cells = cells;
    for (let column = 0; column < 3 * cells; column++) {
      this.logs.push(0, Math.PI / 3);
      this.#slopes.push(0.5, 0.5);
    }
    for (let cell = 0; cell < cells; cell++) this.#chooseCoordinate(cell, 3 * cell, 0.5, Math.sqrt(0.75));
  }

  get volume(): number {
    let sum = 0;
    for (let at = 1; at < this.logs.length; at += 2) sum += lobachevsky(this.logs[at]);
    return sum;
  }

  /** The largest |log |z||, which grows as a shape nears 0, 1 or ∞. */
  get degeneracy(): number {
    let largest = 0;
    for (let at = 0; at < this.logs.length; at += 2) largest = Math.max(largest, Math.abs(this.logs[at]));
    return largest;
  }

  /** Goes on from the present shapes. */
  run(equations: readonly Equation[], progress?: ProgressTracker): NewtonOutcome {
    const system = linearSystem(this.#cells);
    for (let steps = 0; ; steps++) {
      progress?.poll();
      const solved = this.#linearise(equations, system) < SOLVED_RESIDUAL;
      const step = steps < MOST_STEPS && this.degeneracy < HOPELESS_LOGARITHM ? system.solve(progress) : null;
      const length = step ? this.#lengthOf(step) : NaN;
      if (!step || !Number.isFinite(length)) return this.#unsettled(solved);
      const share = Math.min(1, LONGEST_STEP / length);
      for (let cell = 0; cell < this.#cells; cell++)
        this.#move(cell, share * step[2 * cell], share * step[2 * cell + 1]);
      if (solved && length < FINAL_STEP) return this.#atRest(equations, system, progress);
    }
  }

  /** The real part of an equation's left-hand side. */
  realPart({ columns, coefficients }: Equation): number {
    return columns.reduce((sum, column, at) => sum + coefficients[at] * this.logs[2 * column], 0);
  }

  #unsettled(solved: boolean): NewtonOutcome {
    const shapeError = solved ? UNSETTLED_SHAPE_ERROR : Infinity;
    return { solved, settled: false, volumeError: shapeError * this.#cells, shapeError };
  }

  /**
   * Rounding can make the equations hold exactly where they do not determine the shapes. So each equation is put out
   * by as much as rounding could, and the step that this calls for shows how well the shapes are known.
   */
  #atRest(equations: readonly Equation[], system: LinearSystem, progress?: ProgressTracker): NewtonOutcome {
    const residual = this.#linearise(equations, system, Number.EPSILON);
    const step = system.solve(progress);
    const shapeError = step ? SHAPE_ERROR_MARGIN * (this.#lengthOf(step) + Number.EPSILON) : NaN;
    if (!(shapeError < GREATEST_SETTLED_ERROR)) return this.#unsettled(true);
    // By Schläfli's formula, the volume moves by about a log-length for each radian that the equations are out.
    const volumeError = (residual + 4 * Number.EPSILON) * this.#cells * (1 + this.degeneracy);
    return { solved: true, settled: true, volumeError, shapeError };
  }

  /**
   * Returns the largest residual, relative to its equation's largest coefficient. Each right-hand side is disturbed
   * by `noise` times the size of its terms, in a direction that turns by a radian from one row to the next.
   */
  #linearise(equations: readonly Equation[], system: LinearSystem, noise = 0): number {
    const logs = this.logs;
    const slopes = this.#slopes;
    system.clear();
    let worst = 0;
    for (let row = 0; row < equations.length; row++) {
      const { columns, coefficients, turns } = equations[row];
      let re = 0;
      let im = 2 * Math.PI * turns;
      let scale = 1;
      for (let at = 0; at < columns.length; at++) {
        const place = 2 * columns[at];
        const coefficient = coefficients[at];
        re -= coefficient * logs[place];
        im -= coefficient * logs[place + 1];
        scale = Math.max(scale, Math.abs(coefficient));
        system.add(row, (place / 6) | 0, coefficient * slopes[place], coefficient * slopes[place + 1]);
      }
      if (noise === 0) system.add(row, this.#cells, re, im);
      else {
        const size = noise * scale * columns.length;
        system.add(row, this.#cells, re + size * Math.cos(row), im + size * Math.sin(row));
      }
      worst = Math.max(worst, (Math.abs(re) + Math.abs(im)) / scale);
    }
    return worst;
  }

  #lengthOf(step: ArrayLike<number>): number {
    let longest = 0;
    for (let at = 0; at < 2 * this.#cells; at++) longest = Math.max(longest, Math.abs(step[at]));
    return longest;
  }

  #move(cell: number, re: number, im: number): void {
    const logs = this.logs;
    const column = this.#coordinates[cell];
    const [own, next, last] = [2 * column, 2 * following(column), 2 * following(following(column))];
    const size = Math.exp((logs[own] += re));
    const x = size * Math.cos((logs[own + 1] += im));
    const y = size * Math.sin(logs[own + 1]);
    const angle = Math.atan2(y, 1 - x);
    logs[next] = -0.5 * Math.log((1 - x) * (1 - x) + y * y);
    logs[next + 1] = angle + 2 * Math.PI * Math.round((logs[next + 1] - angle) / (2 * Math.PI));
    logs[last] = -logs[own] - logs[next];
    logs[last + 1] = Math.PI - logs[own + 1] - logs[next + 1];
    this.#chooseCoordinate(cell, column, x, y);
  }

  /** Takes the parameter at the largest angle, which is the furthest from the singularity at 1. The column has x + iy. */
  #chooseCoordinate(cell: number, column: number, x: number, y: number): void {
    const opposite = (1 - x) * (1 - x) + y * y;
    if (opposite < NEAR_TIE * Math.max(1, x * x + y * y))
      return this.#chooseCoordinate(cell, following(column), (1 - x) / opposite, y / opposite);
    const slopes = this.#slopes;
    const [own, next, last] = [2 * column, 2 * following(column), 2 * following(following(column))];
    this.#coordinates[cell] = column;
    slopes[own] = 1;
    slopes[own + 1] = 0;
    slopes[next] = (1 - x) / opposite - 1;
    slopes[next + 1] = y / opposite;
    slopes[last] = (x - 1) / opposite;
    slopes[last + 1] = -y / opposite;
  }
}

/** The next column of the same cell, in the cycle z, z′, z″. */
function following(column: number): number {
  return column % 3 === 2 ? column - 2 : column + 1;
}
