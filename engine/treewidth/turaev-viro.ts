/** Turaev–Viro invariants by dynamic programming over a decomposition (Burton, Maria and Spreer, 2015). */
import { InputError, LimitError, PreconditionError } from "../errors.ts";
import { gcd } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { closedSkeleton, type ClosedSkeleton } from "./closed-skeleton.ts";
import { ColouringProgram } from "./colouring-tables.ts";
import { choosePlan, contract, tooWide, type Cluster, type Network, type Plan } from "./contraction.ts";
import { pairingGraph, type Graph } from "./graph.ts";
import { QuantumWeights } from "./quantum-weights.ts";
import { twoColourSum } from "./two-colour-sum.ts";

export interface Approximation {
  readonly value: number;
  /** An estimate of the rounding error, with a wide margin. It is not a proven bound. */
  readonly error: number;
}

const MAX_R = 200;
/** As expected beforehand. The estimate can be low, so a table may grow to twice this before it is stopped. */
const MAX_ROWS = 8_000_000;
const ERROR_MARGIN = 16;

/** At the root of unity q₀ = exp(iπ × root / r). The 3-sphere has the value 2 sin²(π × root / r) / r. */
export function turaevViro(
  triangulation: Triangulation,
  r: number,
  root = 1,
  progress?: ProgressTracker,
): Approximation {
  const factors = factorsOf(r, root);
  const skeleton = closedSkeleton(triangulation);
  if (!skeleton || triangulation.size === 0)
    throw new PreconditionError(
      "Turaev–Viro invariants need a valid, closed, non-empty triangulation of dimension 3.",
    );
  const task = { name: `the Turaev–Viro invariant with r = ${r}`, maxRows: MAX_ROWS, workPerVertex: 1000 };
  const network = colouringNetwork(pairingGraph(triangulation), skeleton, factors[0]);
  const checkRows = (rows: number): void => {
    if (rows > 2 * MAX_ROWS) throw tooWide(network.graph, task);
  };
  let plan: Plan | undefined;
  let value = 1;
  let variance = 0;
  const multiplyBy = (factor: number, factorVariance: number): void => {
    variance = variance * factor * factor + factorVariance * value * value;
    value *= factor;
  };
  for (const weights of factors) {
    const direct = weights.r === 3 ? twoColourSum(skeleton, root) : null;
    if (direct !== null) {
      multiplyBy(direct, 0);
      continue;
    }
    plan ??= choosePlan(network, task, progress);
    progress?.stage("Turaev–Viro invariant", weights === factors[0] ? 0.95 : undefined);
    for (const table of contract(plan, new ColouringProgram(skeleton, plan, weights, checkRows), progress)) {
      multiplyBy(table.sums[0], table.sums[1]);
      table.release();
    }
  }
  const error = ERROR_MARGIN * Number.EPSILON * Math.sqrt(r * triangulation.size * variance);
  return { value: Math.abs(value) <= error ? 0 : value, error };
}

/** Null if the invariant does not apply. */
export function turaevViroNetwork(triangulation: Triangulation, r: number): Network | null {
  const skeleton = closedSkeleton(triangulation);
  return skeleton && colouringNetwork(pairingGraph(triangulation), skeleton, factorsOf(r, 1)[0]);
}

/** The wires are the edges. A cluster's boundary has two triangles for every three of them, and each must be admissible. */
function colouringNetwork(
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

/** The weights last used are kept, since a census asks for the same ones again and again. */
const recentFactors = new Map<number, QuantumWeights[]>();

/**
 * For odd r the sum is the product of the sum over even colours and the invariant for r = 3, with a root of the same
 * parity (Sokolov, 1997). That halves the number of colours.
 */
function factorsOf(r: number, root: number): QuantumWeights[] {
  if (!Number.isInteger(r) || r < 3)
    throw new InputError("A Turaev–Viro invariant needs a whole number r of 3 or more.");
  if (r > MAX_R) throw new LimitError(`Turaev–Viro invariants are limited to r = ${MAX_R}.`);
  if (!Number.isInteger(root) || root <= 0 || root >= 2 * r || gcd(r, root) !== 1)
    throw new InputError(`The root must lie between 0 and ${2 * r}, and have no factor in common with ${r}.`);
  const key = 2 * MAX_R * r + root;
  if (!recentFactors.has(key)) {
    if (recentFactors.size >= 8) recentFactors.clear();
    const splits = r > 3 && r % 2 === 1;
    const main = new QuantumWeights(r, root, splits);
    recentFactors.set(key, splits ? [main, new QuantumWeights(3, 2 - (root % 2), false)] : [main]);
  }
  return recentFactors.get(key)!;
}
