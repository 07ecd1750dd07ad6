/** The Turaev–Viro state sum of one triangulation, without the weights of its vertices, to whatever precision it takes. */
import { LimitError } from "../../errors.ts";
import { exactly, isWithin, ROUNDING, sizeInBits, times, type Estimate } from "../../maths/estimate.ts";
import { gcd, isPrime } from "../../maths/integer.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { identity } from "../../maths/permutation.ts";
import { type ClosedSkeleton } from "../../triangulation/skeleton/closed-skeleton.ts";
import { ColouringProgram, type Arithmetic } from "./colouring-tables.ts";
import {
  choosePlan,
  contract,
  tooWide,
  type Cluster,
  type Network,
  type ContractionPlan,
  type ContractionTask,
} from "../contraction.ts";
import { inDoubles } from "./double-arithmetic.ts";
import { FixedPointArithmetic } from "./fixed-point-arithmetic.ts";
import type { Graph } from "../../treewidth/graph.ts";
import { quantumWeights, type QuantumWeights } from "./quantum-weights.ts";

/** A plan may expect this many rows in a table. The estimate can be low, so a table may grow to twice as many. */
const MAX_ROWS = 8_000_000;
/** This precision covers the bits of a double, with some to spare. */
const DOUBLE_BITS = 80;
/** Precision goes up in steps, so that the sums of a census can share their weights. */
const BITS_STEP = 192;
/** A sum is refused past this precision, where even the tables of weights take too long to make. */
const MAX_BITS = 50_000;
/** The most work for one sum in fixed point, counted as products of rows times the square of their 64-bit words. */
const MAX_PRECISE_WORK = 1e12;

export function taskFor(r: number): ContractionTask {
  return { name: `the Turaev–Viro invariant with r = ${r}`, maxRows: MAX_ROWS, workPerVertex: 1000 };
}

export class StateSum {
  readonly skeleton: ClosedSkeleton;
  readonly plan: ContractionPlan;
  readonly #graph: Graph;
  readonly #task: ContractionTask;
  readonly #progress: ProgressTracker | undefined;

  /** Throws `LimitError` if the tables for these weights would not fit in memory. */
  constructor(graph: Graph, skeleton: ClosedSkeleton, weights: QuantumWeights, progress?: ProgressTracker) {
    this.skeleton = skeleton;
    this.#graph = graph;
    this.#task = taskFor(weights.r);
    this.#progress = progress;
    this.plan = choosePlan(colouringNetwork(graph, skeleton, weights), this.#task, progress);
  }

  inDoubles(weights: QuantumWeights): Estimate {
    this.#progress?.stage("Turaev–Viro invariant");
    return this.#sum(weights, inDoubles, () => tooWide(this.#graph, this.#task));
  }

  /** Goes on from the sum in doubles until it is exactly 0, or as precise as a double can be. */
  refined(weights: QuantumWeights, rough: Estimate): Estimate {
    const decided = this.#decide(weights, rough);
    if (!isWithin(decided, 1 / 2) && this.#conjugatesVanish(weights)) return exactly(0);
    const components = this.plan.clusters.filter(({ open }) => open.length === 0).length;
    return this.#refine(weights, decided, DOUBLE_BITS, (estimate) =>
      isWithin(estimate, 3 * components * ROUNDING),
    );
  }

  /**
   * The weights of edges and tetrahedra are algebraic integers, being sums of products of quantum binomials. A triangle's
   * weight is one over a divisor of [r − 1]!, which divides r, and is a unit if r is prime. So the sum times a known whole
   * number is an algebraic integer, and that is 0 if it and all its conjugates are less than 1 in size, since its norm is
   * a whole number. This goes on until the sum is seen to be that small, or not to be 0.
   */
  #decide(weights: QuantumWeights, rough: Estimate): Estimate {
    const { r } = weights;
    const denominatorBits = isPrime(r) ? 0 : 2 * this.#graph.length * Math.log2(r);
    return this.#refine(
      weights,
      rough,
      Math.max(DOUBLE_BITS, denominatorBits),
      (estimate) => isWithin(estimate, 1 / 2) || sizeInBits(estimate) + denominatorBits < -1,
    );
  }

  /** The conjugates of a sum are the sums at the other roots of the same parity. Roots k and 2r − k give the same. */
  #conjugatesVanish({ r, root }: QuantumWeights): boolean {
    return identity(r)
      .filter(
        (other) => gcd(r, other) === 1 && (other - root) % 2 === 0 && other !== Math.min(root, 2 * r - root),
      )
      .every((other) => {
        const weights = quantumWeights(r, other);
        return !isWithin(this.#decide(weights, this.inDoubles(weights)), 1 / 2);
      });
  }

  #refine(
    weights: QuantumWeights,
    start: Estimate,
    wantedBits: number,
    isEnough: (estimate: Estimate) => boolean,
  ): Estimate {
    const tooLarge = (): Error =>
      new LimitError(
        `Rounding hides the value of ${this.#task.name}, and the precision that it needs would take too much time or memory.`,
      );
    // Each merge widens the bound on the error by a factor of about its work.
    const lostInMerges = this.plan.work.reduce((sum, work) => sum + Math.log2(work), 0);
    let estimate = start;
    for (
      let bits = BITS_STEP * Math.ceil((wantedBits + lostInMerges) / BITS_STEP);
      !isEnough(estimate);
      bits *= 2
    ) {
      if (bits > MAX_BITS || this.plan.totalWork * (bits / 64) ** 2 > MAX_PRECISE_WORK) throw tooLarge();
      this.#progress?.stage(`Turaev–Viro invariant, to ${bits} bits`);
      estimate = this.#sum(weights, new FixedPointArithmetic(weights, bits, this.#progress), tooLarge);
    }
    return estimate;
  }

  #sum(weights: QuantumWeights, arithmetic: Arithmetic, tooLarge: () => Error): Estimate {
    const program = new ColouringProgram(this.skeleton, this.plan, weights, arithmetic, tooLarge);
    const components = contract(this.plan, program, this.#progress).map((table) => {
      const total = arithmetic.total(table);
      table.release();
      return total;
    });
    return components.reduce(times);
  }
}

/** The wires are the edges. A cluster's boundary has two triangles for every three of them, and each must be admissible. */
export function colouringNetwork(
  graph: Graph,
  skeleton: ClosedSkeleton,
  { colours, admissibleShare }: QuantumWeights,
): Network {
  const growth = colours.length * admissibleShare ** (2 / 3);
  const powers = [1];
  const colourings = (edges: number): number => {
    while (powers.length <= edges) powers.push(growth * powers[powers.length - 1]);
    return powers[edges];
  };
  const work = ({ open, closed }: Cluster): number => colourings(open.length + closed.length);
  const rows = (cluster: Cluster): number =>
    Math.ceil(cluster.parts ? colourings(cluster.open.length) : work(cluster));
  return { graph, wires: skeleton.edges, wireCount: skeleton.edgeCount, rows, work };
}
