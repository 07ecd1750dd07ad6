import type { ProgressTracker } from "../../progress/progress-tracker.ts";

/**
 * An allowance of work, which is counted and not timed so that every machine makes the same shape. The unit is one
 * tetrahedron's energy and gradient, and other work is converted by how long it takes.
 */
export class Budget {
  #left: number;
  readonly #payer: Budget | ProgressTracker | undefined;

  constructor(work: number, payer?: Budget | ProgressTracker) {
    this.#left = work;
    this.#payer = payer;
  }

  get left(): number {
    return Math.max(0, this.#left);
  }

  /** Sets aside a share of what is left. What the part does not spend stays here. */
  part(share: number): Budget {
    return new Budget(share * this.left, this);
  }

  spend(work: number): void {
    this.#left -= work;
    if (this.#payer instanceof Budget) this.#payer.spend(work);
    else this.#payer?.poll();
  }
}
