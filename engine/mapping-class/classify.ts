/**
 * Finds the Nielsen–Thurston type of a mapping class. Iterating the class on a multicurve only suggests where to look;
 * each answer rests on an exact witness: a power that is the identity, a multicurve that a power fixes, or a lamination
 * that a power stretches, which fills the surface just when the class is pseudo-Anosov. The orbit is doubled until a
 * witness appears, so the time has no stated bound. A class of more than `MAX_FLIPS` flips is refused.
 */
import { MOST_DIGITS } from "../maths/estimate.ts";
import { Random } from "../maths/random.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { isMultiCurve } from "./lamination.ts";
import { act, orderOf, power, type MappingClass } from "./mapping-class.ts";
import { expanded } from "./moves.ts";
import { fills } from "./splitting.ts";
import { stretchedLamination } from "./stretched-lamination.ts";
import type { Surface } from "./surface.ts";
import {
  addMultiple,
  isEmpty,
  noWeights,
  sameWeights,
  totalWeight,
  whyNoLamination,
  withoutPeripheral,
  type Weights,
} from "./weights.ts";

export type Classification =
  | { readonly type: "periodic"; readonly order: number }
  | { readonly type: "reducible"; readonly order: 0 }
  | {
      readonly type: "pseudo-Anosov";
      readonly order: 0;
      /** The dilatation is correctly rounded to 15 significant digits, and is infinite past the range of doubles. */
      readonly dilatation: number;
      /** The dilatation's 15 digits as text, which is right at any size. */
      readonly spelledDilatation: string;
      /** The coefficients of the dilatation's monic minimal polynomial, the highest degree first. */
      readonly minimalPolynomial: readonly bigint[];
    };

const REDUCIBLE: Classification = { type: "reducible", order: 0 };

export function classify(mappingClass: MappingClass, progress?: ProgressTracker): Classification {
  const order = orderOf(mappingClass);
  if (order > 0) return { type: "periodic", order };
  const { surface } = mappingClass;
  const orbit = [someMulticurve(surface)];
  for (let length = 6; ; length *= 2) {
    while (orbit.length < length) {
      progress?.poll();
      orbit.push(act(mappingClass, orbit.at(-1)!));
    }
    if (showsFixedCurves(mappingClass, orbit)) return REDUCIBLE;
    // A class that permutes pseudo-Anosov pieces settles down only as a power.
    for (const period of new Set([1, likeliestPeriod(orbit)])) {
      const moves = expanded(power(mappingClass, BigInt(period)).moves);
      const lamination = stretchedLamination(surface, moves, orbit.at(-1)!, progress);
      if (!lamination) continue;
      if (!fills(surface, lamination, progress)) return REDUCIBLE;
      if (period > 1) continue;
      const spelledDilatation = lamination.ring.spelled(MOST_DIGITS);
      return {
        type: "pseudo-Anosov",
        order: 0,
        dilatation: Number(spelledDilatation),
        spelledDilatation,
        minimalPolynomial: lamination.ring.polynomial.toReversed(),
      };
    }
  }
}

/** A multicurve with seeded random weights. Every surface with a class of infinite order has one. */
function someMulticurve(surface: Surface): Weights {
  const random = new Random(1);
  for (;;) {
    const curves = withoutPeripheral(
      surface,
      noWeights(surface).map(() => BigInt(2 * (16 + random.below(16)))),
    );
    if (!isEmpty(curves)) return curves;
  }
}

/** Where a power only twists, it soon adds the same multicurve each time, and fixes that. */
function showsFixedCurves(mappingClass: MappingClass, orbit: readonly Weights[]): boolean {
  const { surface } = mappingClass;
  for (let period = 1; 2 * period < orbit.length; period++) {
    const [last, middle, first] = [0, 1, 2].map((back) => orbit.at(-1 - back * period)!);
    const step = addMultiple(last, -1n, middle);
    if (isEmpty(step)) return true;
    if (!sameWeights(addMultiple(first, 1n, step), middle) || whyNoLamination(surface, step)) continue;
    const curves = withoutPeripheral(surface, step);
    if (
      isMultiCurve(surface, curves) &&
      sameWeights(act(power(mappingClass, BigInt(period)), curves), curves)
    )
      return true;
  }
  return false;
}

/** How many steps back the orbit pointed most nearly the way that it does now. */
function likeliestPeriod(orbit: readonly Weights[]): number {
  const direction = (weights: Weights): number[] => {
    const total = totalWeight(weights);
    return weights.map((weight) => Number((weight << 30n) / total));
  };
  const [now, ...earlier] = orbit
    .slice(orbit.length / 2)
    .reverse()
    .map(direction);
  const distances = earlier.map((then) =>
    then.reduce((sum, share, edge) => sum + Math.abs(share - now[edge]), 0),
  );
  const nearest = Math.min(...distances);
  return 1 + distances.findIndex((distance) => distance <= 2 * nearest + now.length);
}
