/** Reads a lamination's components and intersection numbers off its short form, exactly and at the cost of `shorten`. */
import { compareVectors } from "../maths/order.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { applyMoves, inverseMoves } from "./moves.ts";
import { fanBeside, twistBeside, twistPower } from "./short-twists.ts";
import { shorten, type ShortComponent } from "./shorten.ts";
import { edgeOf, originsOf, puncturesOf, type Surface } from "./surface.ts";
import { crossing, edgeArc, endCounts, isEmpty, positivePart, totalWeight, type Weights } from "./weights.ts";

export interface Component {
  readonly kind: ShortComponent["kind"];
  readonly weights: Weights;
  readonly multiplicity: bigint;
}

/** The components of a lamination, in the order of their weights. */
export function componentsOf(surface: Surface, weights: Weights, progress?: ProgressTracker): Component[] {
  const short = shorten(surface, weights, progress);
  const back = inverseMoves(short.moves);
  return short.components
    .map((component) => ({
      kind: component.kind,
      weights: applyMoves(back, shortWeights(short.surface, component)),
      multiplicity: component.multiplicity,
    }))
    .sort((first, second) => compareVectors(first.weights, second.weights));
}

function shortWeights(surface: Surface, { kind, side }: ShortComponent): Weights {
  if (kind === "arc") return edgeArc(surface, edgeOf(side));
  return crossing(
    surface,
    kind === "curve" ? fanBeside(surface, side)! : puncturesOf(surface)[originsOf(surface)[side]],
  );
}

export function isMultiCurve(surface: Surface, weights: Weights): boolean {
  return !isEmpty(weights) && isEmpty(endCounts(surface, weights));
}

export function isMultiArc(surface: Surface, weights: Weights): boolean {
  return !isEmpty(weights) && shorten(surface, weights).components.every(({ kind }) => kind === "arc");
}

/** The least number of times that two laminations can cross, away from the punctures. */
export function intersection(
  surface: Surface,
  first: Weights,
  second: Weights,
  progress?: ProgressTracker,
): bigint {
  const short = shorten(surface, first, progress);
  const other = applyMoves(short.moves, second);
  return short.components.reduce(
    (sum, component) => sum + component.multiplicity * shortIntersection(short.surface, component, other),
    0n,
  );
}

function shortIntersection(surface: Surface, component: ShortComponent, other: Weights): bigint {
  const { kind, side } = component;
  if (kind === "arc") return positivePart(other[edgeOf(side)]);
  if (kind === "peripheral") return endCounts(surface, other)[originsOf(surface)[side]];
  // Once any twisting the other way is undone, each twist adds one copy of the curve for each crossing.
  const twist = twistBeside(surface, side);
  const wound = applyMoves(twistPower(twist, totalWeight(other) + 3n), other);
  return (
    (totalWeight(applyMoves(twist, wound)) - totalWeight(wound)) /
    totalWeight(shortWeights(surface, component))
  );
}
