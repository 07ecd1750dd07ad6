/**
 * Decides whether linear equations have a non-negative solution, by the dual simplex method in exact integers. It
 * always ends (Bland 1977, "New finite pivoting rules for the simplex method"), and a pivot costs rows times columns.
 */
import { add, lcm, multiply, negate, quotient, subtract, type Integer } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { combine, makePrimitive, zeros, type LinearForm, type Vector } from "./vectors.ts";

/** Bland's rule cannot cycle, but is slow; it takes over after so many pivots by the steepest rule. */
const GREEDY_PIVOTS = 200;

export class Tableau {
  /** Each row ends with its right-hand side. Rows are replaced and never changed, so copies of a tableau share them. */
  #rows: Vector[] = [];
  /** For each row, the variable that is in no other row, and has a positive coefficient in this one. */
  #basis: number[] = [];
  /** For each variable, how much has been taken off it by `raise`. */
  #floors: Integer[];
  #contradictory = false;
  readonly #width: number;

  constructor(variables: number) {
    this.#width = variables;
    this.#floors = zeros(variables);
  }

  copy(): Tableau {
    const copy = new Tableau(this.#width);
    copy.#rows = this.#rows.slice();
    copy.#basis = this.#basis.slice();
    copy.#floors = this.#floors.slice();
    copy.#contradictory = this.#contradictory;
    return copy;
  }

  /** Adds an equation. All equations must be added before any variable is forbidden or raised. */
  require(form: LinearForm, value = 0): this {
    let row = zeros(this.#width + 1).with(this.#width, value);
    for (const [variable, coefficient] of form) row[variable] = add(row[variable], coefficient);
    this.#basis.forEach((variable, at) => {
      if (row[variable] !== 0) row = eliminate(row, this.#rows[at], variable);
    });
    this.#rows.push(row);
    this.#rebase(this.#rows.length - 1);
    return this;
  }

  /** Holds a variable at zero. */
  forbid(variable: number): this {
    if (this.#floors[variable] !== 0) this.#contradictory = true;
    this.#rows = this.#rows.map((row) => (row[variable] === 0 ? row : row.with(variable, 0)));
    if (this.#basis.includes(variable)) this.#rebase(this.#basis.indexOf(variable));
    return this;
  }

  /** Holds a variable, which must not be forbidden, at one or more. */
  raise(variable: number): this {
    const last = this.#width;
    this.#floors[variable] = add(this.#floors[variable], 1);
    this.#rows = this.#rows.map((row) =>
      row[variable] === 0 ? row : row.with(last, subtract(row[last], row[variable])),
    );
    return this;
  }

  isFeasible(progress?: ProgressTracker): boolean {
    for (let pivots = 0; !this.#contradictory; pivots++) {
      progress?.poll();
      const greedy = pivots < GREEDY_PIVOTS;
      const at = this.#negativeRow(greedy);
      if (at < 0) return true;
      const row = this.#rows[at];
      let entering = -1;
      for (let variable = 0; variable < this.#width; variable++) {
        if (row[variable] < 0 && (entering < 0 || (greedy && row[variable] < row[entering])))
          entering = variable;
      }
      if (entering < 0) this.#contradictory = true;
      else this.#pivot(at, entering);
    }
    return false;
  }

  /** Once `isFeasible` has said yes, this gives a vertex of the solutions, scaled to the least integers. */
  solution(): Integer[] {
    const leads = this.#rows.map((row, at) => row[this.#basis[at]]);
    const scale = leads.reduce(lcm, 1);
    const solution = this.#floors.map((floor) => multiply(floor, scale));
    this.#basis.forEach((variable, at) => {
      const value = multiply(this.#rows[at][this.#width], quotient(scale, leads[at]));
      solution[variable] = add(solution[variable], value);
    });
    return makePrimitive(solution);
  }

  #negativeRow(greedy: boolean): number {
    let [chosen, least] = [-1, Infinity];
    this.#rows.forEach((row, at) => {
      if (row[this.#width] >= 0) return;
      const variable = this.#basis[at];
      const rank = greedy ? Number(row[this.#width]) / Number(row[variable]) || 0 : variable;
      if (rank < least) [chosen, least] = [at, rank];
    });
    return chosen;
  }

  /** Finds a basic variable for a row that has none, or drops the row if it is empty. */
  #rebase(at: number): void {
    const variable = this.#rows[at].findIndex((entry) => entry !== 0);
    if (variable >= 0 && variable < this.#width) return this.#pivot(at, variable);
    if (variable === this.#width) this.#contradictory = true;
    this.#rows.splice(at, 1);
    this.#basis.splice(at, 1);
  }

  #pivot(at: number, variable: number): void {
    const pivot = this.#rows[at][variable] < 0 ? this.#rows[at].map(negate) : this.#rows[at];
    this.#rows = this.#rows.map((row, other) =>
      other === at ? pivot : row[variable] === 0 ? row : eliminate(row, pivot, variable),
    );
    this.#basis[at] = variable;
  }
}

function eliminate(row: Vector, pivot: Vector, variable: number): Integer[] {
  return makePrimitive(combine(pivot[variable], row, negate(row[variable]), pivot));
}
