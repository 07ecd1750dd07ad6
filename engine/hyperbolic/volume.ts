/** The search for a triangulation on which the hyperbolic structure can be seen. */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { unfolded } from "./unfold.ts";
import { randomise, withoutFiniteVertices } from "./retriangulate.ts";
import { solve, type Solution } from "./solve.ts";

export interface Structure {
  /** The given triangulation, or another of the same manifold with the same curves and fillings. */
  readonly triangulation: Triangulation;
  readonly solution: Solution;
}

const ATTEMPTS = 40;
/** The search ends sooner if no triangulation has shown any volume. */
const FRUITLESS_ATTEMPTS = 16;
/** Attempts are fewer for a large triangulation: together they hold about this many tetrahedra. */
const BUDGET = 20_000;
/** Below the volume of the Weeks manifold, which is the least. */
const LEAST_VOLUME = 0.9;
const SAME_VOLUME = 1e-8;

/**
 * A geometric solution, with the fillings, on this triangulation or another. Some closed manifolds seem to have none
 * for a given filling. So failing that, as is usual with SnapPea, it gives the nongeometric solution of greatest
 * volume, if two attempts agree on it: evidence of a hyperbolic structure, but weaker. Otherwise null.
 */
export function findStructure(source: Triangulation, seed = 1, progress?: ProgressTracker): Structure | null {
  progress?.openStage("Solving the gluing equations");
  let triangulation = withoutFiniteVertices(source, progress);
  const attempts = Math.max(3, Math.min(ATTEMPTS, BUDGET / triangulation.size));
  const folded: Structure[] = [];
  for (
    let attempt = 0;
    attempt < attempts && (attempt < FRUITLESS_ATTEMPTS || folded.length > 0);
    attempt++
  ) {
    progress?.count();
    if (attempt > 0) triangulation = randomise(triangulation, seed * ATTEMPTS + attempt, progress);
    let solution = solve(triangulation, progress);
    if (solution.type === "nongeometric") {
      folded.push({ triangulation, solution });
      triangulation = unfolded(triangulation, solution.shapes, seed + attempt, progress) ?? triangulation;
      solution = solve(triangulation, progress);
    }
    if (solution.type === "geometric") return { triangulation, solution };
  }
  const greatest = Math.max(LEAST_VOLUME, ...folded.map(({ solution }) => solution.volume));
  const agreeing = folded.filter(({ solution }) => solution.volume > greatest - SAME_VOLUME);
  return agreeing.length > 1 ? agreeing[0] : null;
}

/** Null if no structure is found: the manifold may or may not be hyperbolic. */
export function volume(triangulation: Triangulation, progress?: ProgressTracker): number | null {
  return findStructure(triangulation, 1, progress)?.solution.volume ?? null;
}
