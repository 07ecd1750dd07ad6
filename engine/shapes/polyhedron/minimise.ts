/**
 * Finds a local minimum by the limited-memory BFGS method (Nocedal 1980, "Updating quasi-Newton matrices with limited
 * storage"), with a diagonal preconditioner and a backtracking line search, which keeps to where the value is finite.
 */

export interface Objective {
  /** Returns the value, and writes the gradient if that is finite. */
  evaluate(at: Float64Array, gradient: Float64Array): number;
  /** Writes about the inverse of the second derivative along each coordinate, where the value was last taken. */
  flexibility(into: Float64Array): void;
}

/** The number of past steps from which the curvature is estimated. */
const MEMORY = 5;
const MOST_HALVINGS = 20;

export class Minimiser {
  readonly #steps: Float64Array[];
  readonly #changes: Float64Array[];
  readonly #curvatures = new Float64Array(MEMORY);
  readonly #weights = new Float64Array(MEMORY);
  readonly #flexibility: Float64Array;
  readonly #direction: Float64Array;
  readonly #trial: Float64Array;
  readonly #gradient: Float64Array;
  readonly #trialGradient: Float64Array;
  #remembered = 0;
  #scale = 1;

  constructor(size: number) {
    // Typed arrays are slow to allocate, so they share one.
    const store = new Float64Array(size * (2 * MEMORY + 5));
    let used = 0;
    const vector = (): Float64Array => store.subarray(used, (used += size));
    this.#steps = Array.from({ length: MEMORY }, vector);
    this.#changes = Array.from({ length: MEMORY }, vector);
    this.#flexibility = vector();
    this.#direction = vector();
    this.#trial = vector();
    this.#gradient = vector();
    this.#trialGradient = vector();
  }

  /** Moves a point downhill, and says whether it came to rest: whether two steps running each gained too little. */
  descend(objective: Objective, at: Float64Array, mostSteps: number, leastGain: number): boolean {
    let value = objective.evaluate(at, this.#gradient);
    if (!Number.isFinite(value)) return true;
    objective.flexibility(this.#flexibility);
    this.#remembered = 0;
    this.#scale = 1;
    for (let step = 0, idle = 0; step < mostSteps; step++) {
      const lower = this.#searchLine(objective, at, value);
      if (lower === value) return true;
      this.#accept(at);
      idle = value - lower < leastGain ? idle + 1 : 0;
      if (idle === 2) return true;
      value = lower;
    }
    return false;
  }

  #searchLine(objective: Objective, at: Float64Array, value: number): number {
    const [trial, uphill] = [this.#trial, this.#uphill()];
    const slope = inner(uphill, this.#gradient);
    for (let halvings = 0, length = 1; halvings < MOST_HALVINGS && slope > 0; halvings++, length *= 0.4) {
      trial.set(at);
      addTo(trial, uphill, -length);
      const found = objective.evaluate(trial, this.#trialGradient);
      if (found < value - 1e-4 * length * slope) return found;
    }
    return value;
  }

  #accept(at: Float64Array): void {
    const slot = this.#remembered % MEMORY;
    const [step, change] = [this.#steps[slot], this.#changes[slot]];
    const [trial, gradient, trialGradient] = [this.#trial, this.#gradient, this.#trialGradient];
    const flexibility = this.#flexibility;
    let curvature = 0;
    let norm = 0;
    for (let index = 0; index < at.length; index++) {
      step[index] = trial[index] - at[index];
      change[index] = trialGradient[index] - gradient[index];
      curvature += step[index] * change[index];
      norm += change[index] * change[index] * flexibility[index];
    }
    at.set(trial);
    gradient.set(trialGradient);
    this.#curvatures[slot] = curvature;
    this.#remembered = curvature > 0 ? this.#remembered + 1 : 0;
    this.#scale = curvature > 0 ? curvature / norm : 1;
  }

  /** Applies the estimate of the inverse Hessian to the gradient. */
  #uphill(): Float64Array {
    const [direction, flexibility, scale] = [this.#direction, this.#flexibility, this.#scale];
    const oldest = Math.max(0, this.#remembered - MEMORY);
    direction.set(this.#gradient);
    for (let past = this.#remembered - 1; past >= oldest; past--) {
      const slot = past % MEMORY;
      this.#weights[slot] = inner(this.#steps[slot], direction) / this.#curvatures[slot];
      addTo(direction, this.#changes[slot], -this.#weights[slot]);
    }
    for (let index = 0; index < direction.length; index++) direction[index] *= scale * flexibility[index];
    for (let past = oldest; past < this.#remembered; past++) {
      const slot = past % MEMORY;
      const excess = inner(this.#changes[slot], direction) / this.#curvatures[slot];
      addTo(direction, this.#steps[slot], this.#weights[slot] - excess);
    }
    return direction;
  }
}

function inner(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

function addTo(target: Float64Array, vector: Float64Array, times: number): void {
  for (let index = 0; index < target.length; index++) target[index] += times * vector[index];
}
