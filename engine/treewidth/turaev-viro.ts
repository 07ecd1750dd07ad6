/** Turaev–Viro invariants by dynamic programming over a decomposition (Burton, Maria and Spreer, 2015). */
import { InputError, LimitError, PreconditionError } from "../errors.ts";
import { gcd } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { countBoundaryFacets } from "../triangulation/dual-graph.ts";
import { SELF_IDENTIFIED } from "../triangulation/face-table.ts";
import { facesOf } from "../triangulation/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { ColouringProgram } from "./colouring-tables.ts";
import { choosePlan, contract, tooWide, type Cluster, type Network } from "./contraction.ts";
import { pairingGraph } from "./graph.ts";
import { QuantumWeights } from "./quantum-weights.ts";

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
  const reason = whyNoTuraevViro(triangulation);
  if (reason) throw new PreconditionError(reason);
  const task = { name: `the Turaev–Viro invariant with r = ${r}`, maxRows: MAX_ROWS, workPerVertex: 1000 };
  const network = turaevViroNetwork(triangulation, r);
  const plan = choosePlan(network, task, progress);
  const checkRows = (rows: number): void => {
    if (rows > 2 * MAX_ROWS) throw tooWide(network.graph, task);
  };
  let [value, variance] = [1, 0];
  for (const weights of factors) {
    progress?.stage("Turaev–Viro invariant", weights === factors[0] ? 0.95 : undefined);
    for (const table of contract(
      plan,
      new ColouringProgram(triangulation, plan, weights, checkRows),
      progress,
    )) {
      const { sums } = table;
      variance = variance * sums[0] ** 2 + sums[1] * value ** 2;
      value *= sums[0];
      table.release();
    }
  }
  const error = ERROR_MARGIN * Number.EPSILON * Math.sqrt(r * triangulation.size * variance);
  return { value: Math.abs(value) <= error ? 0 : value, error };
}

/** With no boundary and no edge reversed, the Euler characteristic is 0 exactly if every vertex link is a sphere. */
export function whyNoTuraevViro(triangulation: Triangulation): string | null {
  const { dimension, size } = triangulation;
  if (dimension === 3 && size > 0 && countBoundaryFacets(triangulation) === 0) {
    const { count, flags } = facesOf(triangulation, 1);
    const reversed = flags.some((flag) => (flag & SELF_IDENTIFIED) !== 0);
    if (!reversed && facesOf(triangulation, 0).count - count + size === 0) return null;
  }
  return "Turaev–Viro invariants need a valid, closed, non-empty triangulation of dimension 3.";
}

/** The wires are the edges. A cluster's boundary has two triangles for every three of them, and each must be admissible. */
export function turaevViroNetwork(triangulation: Triangulation, r: number): Network {
  const [{ colours, admissibleShare }] = factorsOf(r, 1);
  const { faceAt, count } = facesOf(triangulation, 1);
  const graph = pairingGraph(triangulation);
  const growth = colours.length * admissibleShare ** (2 / 3);
  const powers = [1];
  const colourings = (edges: number): number => {
    while (powers.length <= edges) powers.push(growth * powers[powers.length - 1]);
    return powers[edges];
  };
  const work = ({ open, closed }: Cluster): number => colourings(open.length + closed.length);
  const rows = (cluster: Cluster): number =>
    Math.ceil(cluster.parts ? colourings(cluster.open.length) : work(cluster));
  const wires = graph.map((_, tetrahedron) =>
    [0, 1, 2, 3, 4, 5].map((edge) => faceAt[6 * tetrahedron + edge]),
  );
  return { graph, wires, wireCount: count, rows, work };
}

/** The weights last used are kept, since a census asks for the same ones again and again. */
const recentFactors = new Map<string, QuantumWeights[]>();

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
  const key = `${r}:${root}`;
  if (!recentFactors.has(key)) {
    if (recentFactors.size >= 8) recentFactors.clear();
    const splits = r > 3 && r % 2 === 1;
    const main = new QuantumWeights(r, root, splits);
    recentFactors.set(key, splits ? [main, new QuantumWeights(3, 2 - (root % 2), false)] : [main]);
  }
  return recentFactors.get(key)!;
}
