/**
 * Computes Turaev–Viro invariants over a decomposition (Burton, Maria and Spreer 2015, "Algorithms and complexity for
 * Turaev–Viro invariants"). The cost is exponential in the width, and tables that would not fit are refused. The terms
 * can be far larger than their sum, so every sum has a proven bound on its error, and is done again with more precision
 * if that leaves too few digits. Only certain digits are returned, and 0 only if the invariant is exactly 0.
 */
import { InputError, isRefusal, LimitError, PreconditionError } from "../../errors.ts";
import {
  certainDigits,
  exactly,
  isWithin,
  MOST_DIGITS,
  sizeInBits,
  times,
  type Estimate,
} from "../../maths/estimate.ts";
import { gcd } from "../../maths/integer.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { simplify } from "../../triangulation/moves/simplify.ts";
import { closedSkeleton, type ClosedSkeleton } from "../../triangulation/skeleton/closed-skeleton.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { tooWide, type Network } from "../contraction.ts";
import { pairingGraph, type Graph } from "../../treewidth/graph.ts";
import { quantumWeights, type QuantumWeights } from "./quantum-weights.ts";
import { colouringNetwork, StateSum, taskFor } from "./state-sum.ts";
import { twoColourSum } from "./two-colour-sum.ts";

export interface Approximation {
  /** The invariant, correctly rounded to `digits` significant digits. */
  readonly value: number;
  /** The number of digits is infinite if the value is known to be exact. */
  readonly digits: number;
}

/** The bounds on rounding errors, and the packing of a colour into a byte, hold for r up to this. */
const MAX_R = 200;
/** A sum in doubles that has this many certain digits is not done again with more precision. */
const WANTED_DIGITS = 10;
/** Where more precision is past the limits, this many digits are still worth giving. */
const FEWEST_DIGITS = 6;
/** Simplifying costs about as much as this many products of rows, for each tetrahedron. */
const WORK_TO_SIMPLIFY = 20_000;
/** Doubles have their full precision between 2 to the power of plus and minus this. */
const RANGE_BITS = 1000;

/** Evaluates at the root of unity q₀ = exp(iπ × root / r). The 3-sphere has the value 2 sin²(π × root / r) / r. */
export function turaevViro(
  triangulation: Triangulation,
  r: number,
  root = 1,
  progress?: ProgressTracker,
): Approximation {
  checkLevel(r, root);
  const skeleton = closedSkeleton(triangulation);
  if (!skeleton || triangulation.size === 0)
    throw new PreconditionError(
      "Turaev–Viro invariants need a valid, closed, non-empty triangulation of dimension 3.",
    );
  // For odd r the sum is the product of the sum over even colours and the invariant for r = 3, with a root of the same
  // parity (Detcherry, Kalfagianni and Yang 2018, "Turaev–Viro invariants, colored Jones polynomials, and volume").
  // That halves the number of colours, and shows most zeros at once.
  const known = r % 2 === 1 ? twoColourSum(skeleton, root) : 1;
  if (known === 0 || (known !== null && r === 3)) return { value: known, digits: Infinity };
  const weights = quantumWeights(r, root);
  const factors = known === null && r > 3 ? [quantumWeights(3, 2 - (root % 2)), weights] : [weights];
  return evaluate(cheapestSum(triangulation, skeleton, weights, progress), factors, exactly(known ?? 1));
}

/** The schema of the operation has seen to it that r is a whole number from 3 up, and the root one from 1 up. */
function checkLevel(r: number, root: number): void {
  if (r > MAX_R) throw new LimitError(`Turaev–Viro invariants are limited to r = ${MAX_R}.`);
  if (root >= 2 * r || gcd(r, root) !== 1)
    throw new InputError(`The root must lie between 0 and ${2 * r}, and have no factor in common with ${r}.`);
}

/** Simplifies where that can pay: where there are vertices to spare, or the sum would take longer than simplifying does. */
function cheapestSum(
  source: Triangulation,
  skeleton: ClosedSkeleton,
  weights: QuantumWeights,
  progress?: ProgressTracker,
): StateSum {
  const planned = (graph: Graph, edges: ClosedSkeleton): StateSum | null => {
    try {
      return new StateSum(graph, edges, weights, progress);
    } catch (error) {
      if (isRefusal(error, "limit")) return null;
      throw error;
    }
  };
  const hasSpareVertices = skeleton.vertexCount > 1;
  const given = hasSpareVertices ? null : planned(pairingGraph(source), skeleton);
  if (given && given.plan.totalWork <= WORK_TO_SIMPLIFY * source.size) return given;
  const simpler = simplify(source, {}, progress).triangulation;
  const graph = pairingGraph(simpler);
  const other = simpler === source ? null : planned(graph, closedSkeleton(simpler)!);
  if (other && (!given || other.plan.totalWork < given.plan.totalWork)) return other;
  const sum = hasSpareVertices ? planned(pairingGraph(source), skeleton) : given;
  if (!sum) throw tooWide(graph, taskFor(weights.r));
  return sum;
}

/** Multiplies a known factor by the invariant for each set of weights. */
function evaluate(sum: StateSum, factors: readonly QuantumWeights[], known: Estimate): Approximation {
  let scale = known;
  for (const { vertexWeight } of factors)
    for (let vertex = 0; vertex < sum.skeleton.vertexCount; vertex++) scale = times(scale, vertexWeight);
  const estimates = factors.map((weights) => sum.inDoubles(weights));
  const rough = rounded(estimates.reduce(times, scale));
  // A large number is printed with all the digits before its point, so those should be certain too.
  const wholeDigits = Math.floor(Math.log10(Math.abs(rough.value))) + 1;
  if (rough.digits >= Math.min(MOST_DIGITS, Math.max(WANTED_DIGITS, wholeDigits))) return rough;
  try {
    for (const [at, weights] of factors.entries()) {
      estimates[at] = sum.refined(weights, estimates[at]);
      if (estimates[at].value === 0) return { value: 0, digits: Infinity };
    }
  } catch (error) {
    if (isRefusal(error, "limit") && rough.digits >= FEWEST_DIGITS) return rough;
    throw error;
  }
  return rounded(estimates.reduce(times, scale));
}

function rounded(estimate: Estimate): Approximation {
  if (!isWithin(estimate, 1 / 2)) return { value: NaN, digits: 0 };
  const bits = sizeInBits(estimate);
  if (Math.abs(bits) <= RANGE_BITS) return certainDigits(estimate);
  throw new LimitError(
    `The Turaev–Viro invariant is about 10^${Math.round(bits * Math.log10(2))} in size, which is past the range of floating point.`,
  );
}

/** Returns the network over which the invariant is summed, or null if the invariant does not apply. */
export function turaevViroNetwork(triangulation: Triangulation, r: number): Network | null {
  const skeleton = closedSkeleton(triangulation);
  return skeleton && colouringNetwork(pairingGraph(triangulation), skeleton, quantumWeights(r, 1));
}
