/**
 * The order of the equations decides how large a cone grows on the way, and that is roughly exponential in the number
 * of tetrahedra that they have touched. So a beam search looks for an order that touches them as late as it can.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { LinearForm } from "./vectors.ts";

interface PartialOrdering {
  readonly order: readonly number[];
  readonly touched: Uint8Array;
  /** The set of the equations in `order`, as bits, by which orderings of the same equations are told. */
  readonly key: bigint;
  readonly count: number;
  /** The sum, over the steps so far, of the number of tetrahedra touched. */
  readonly cost: number;
}

/** The beam holds at most this many orderings, and fewer for many equations, to keep to about `TRIALS` trials. */
const WIDEST_BEAM = 40;
const TRIALS = 200_000;

/** Reorders equations in which each tetrahedron has `stride` coordinates in a row. */
export function inGoodOrder(
  equations: readonly LinearForm[],
  stride: number,
  progress?: ProgressTracker,
): LinearForm[] {
  const tetrahedra = equations.map((form) => [
    ...new Set(form.map(([coordinate]) => Math.floor(coordinate / stride))),
  ]);
  const size = tetrahedra.flat().reduce((most, tetrahedron) => Math.max(most, tetrahedron + 1), 0);
  const width = Math.min(WIDEST_BEAM, equations.length, Math.ceil(TRIALS / equations.length ** 2));
  let beam: PartialOrdering[] = [{ order: [], touched: new Uint8Array(size), key: 0n, count: 0, cost: 0 }];
  for (let step = 0; step < equations.length; step++) {
    progress?.poll();
    beam = extended(beam, tetrahedra, width);
  }
  return beam[0].order.map((equation) => equations[equation]);
}

function extended(
  beam: readonly PartialOrdering[],
  tetrahedra: readonly number[][],
  width: number,
): PartialOrdering[] {
  const trials: { plan: PartialOrdering; equation: number; count: number }[] = [];
  for (const plan of beam) {
    tetrahedra.forEach((own, equation) => {
      if (plan.order.includes(equation)) return;
      const count = own.reduce((sum, at) => sum + 1 - plan.touched[at], plan.count);
      trials.push({ plan, equation, count });
    });
  }
  trials.sort((first, second) => first.count - second.count || first.plan.cost - second.plan.cost);
  const plans = new Map<bigint, PartialOrdering>();
  for (const { plan, equation, count } of trials) {
    if (plans.size === width) break;
    const key = plan.key | (1n << BigInt(equation));
    if (plans.has(key)) continue;
    const touched = plan.touched.slice();
    for (const tetrahedron of tetrahedra[equation]) touched[tetrahedron] = 1;
    plans.set(key, { order: [...plan.order, equation], touched, key, count, cost: plan.cost + count });
  }
  return [...plans.values()];
}
