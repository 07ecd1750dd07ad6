/**
 * Names a manifold whose triangulation is in no known family, by simplifying it and searching the Pachner graph for a
 * triangulation that is. A name is always proved. The search has a fixed budget, and giving up says nothing.
 */
import type { Manifold } from "../manifold/manifold.ts";
import { nameOf } from "../notation/manifold-name.ts";
import { isSettled, standardForm } from "../manifold/standard-form.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { isConnected } from "../triangulation/components.ts";
import { nearbyTriangulations } from "../triangulation/moves/pachner-graph.ts";
import { simplify } from "../triangulation/moves/simplify.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import { isValid } from "../topology/manifold-conditions.ts";
import { isCompactManifold } from "./compact.ts";
import { recognise } from "./recognise.ts";

export interface Identified {
  /** The manifold, in its standard form. */
  readonly manifold: Manifold;
  readonly name: string;
  /** The evidence: a triangulation of the same manifold that is recognised as it stands. */
  readonly triangulation: Triangulation;
}

/** Each round simplifies afresh, and then visits nearby triangulations up to this many tetrahedra in all. */
const ROUNDS = [
  { height: 1, tetrahedra: 3000 },
  { height: 2, tetrahedra: 15_000 },
  { height: 3, tetrahedra: 40_000 },
];

/** A quick search takes a fraction of a second on a small triangulation, and a thorough one some seconds. */
export type SearchDepth = "quick" | "thorough";

export function identify(
  source: Triangulation,
  progress?: ProgressTracker,
  depth: SearchDepth = "thorough",
): Identified | null {
  if (source.size === 0 || !isConnected(source) || !isValid(source, progress)) return null;
  let fallback: Identified | null = null;
  for (const triangulation of candidates(source, depth, progress)) {
    const manifold = recognise(triangulation, progress)?.manifold;
    if (!manifold || (fallback && !isSettled(manifold))) continue;
    const standard = standardForm(manifold);
    fallback = { manifold: standard, name: nameOf(standard), triangulation };
    if (isSettled(manifold)) break;
  }
  return fallback;
}

function* candidates(
  source: Triangulation,
  depth: SearchDepth,
  progress?: ProgressTracker,
): Generator<Triangulation> {
  yield source;
  const { dimension, neighbours, gluings } = source;
  // Locks guard the user's triangulation, not this copy of it.
  let smallest = new Triangulation({ dimension, neighbours, gluings });
  // The few cusped manifolds that have names are found at once or not at all.
  const rounds = depth === "thorough" && isCompactManifold(source) ? ROUNDS : ROUNDS.slice(0, 1);
  for (const [seed, { height, tetrahedra }] of rounds.entries()) {
    smallest = simplify(smallest, { seed, effort: seed + 1 }, progress).triangulation;
    progress?.openStage("Searching nearby triangulations");
    let budget = tetrahedra;
    for (const { triangulation } of nearbyTriangulations(smallest, { height }, progress)) {
      yield triangulation;
      if (triangulation.size < smallest.size) smallest = triangulation;
      if ((budget -= triangulation.size) < 0) break;
    }
  }
}
