/**
 * The search for a triangulation on which the hyperbolic structure can be seen. A geometric solution is one. A
 * nongeometric solution is only a representation of the group, whose volume is at most the manifold's simplicial
 * volume: it may be less, and the manifold need not be hyperbolic. The search tries a bounded number of random
 * triangulations, and solves the equations on each, so finding nothing proves nothing.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { filledSpace, markingOf, type FilledSpace } from "./peripheral.ts";
import { randomise, withoutFiniteVertices } from "./retriangulate.ts";
import { solve, type Solution } from "./solve.ts";
import { unfolded } from "./unfold.ts";

export interface Structure {
  /** The given triangulation, or another of the same manifold with the same curves and fillings. */
  readonly triangulation: Triangulation;
  readonly solution: Solution;
}

/** The most triangulations to try. More would answer more often, and take longer to give up. */
const ATTEMPTS = 40;
/** The search ends sooner if no triangulation has shown any volume. */
const FRUITLESS_ATTEMPTS = 16;
/** Attempts are fewer for a large triangulation: together they hold about this many tetrahedra. */
const TETRAHEDRON_BUDGET = 20_000;
/**
 * These are just below the volume of the Weeks manifold, and below half that of the least orientable orbifold, which
 * is 0.039. Cone manifolds can be as small as one likes.
 */
const LEAST_VOLUME: Record<FilledSpace, number> = { manifold: 0.9, orbifold: 0.019, "cone manifold": 0 };
/** Volumes closer than this count as the same. It leaves room for rounding, which differs between triangulations. */
const SAME_VOLUME = 1e-8;

/**
 * A geometric solution, with the fillings, on this triangulation or another. A filling has none unless its core is a
 * geodesic, which for short slopes it often is not. So failing that, as is usual with SnapPea, this gives a nongeometric
 * solution on which the attempts agree: evidence of a hyperbolic structure, but weaker. Otherwise null.
 */
export function findStructure(source: Triangulation, seed = 1, progress?: ProgressTracker): Structure | null {
  progress?.openStage("Solving the gluing equations");
  let triangulation = withoutFiniteVertices(source, progress);
  const attempts = Math.max(3, Math.min(ATTEMPTS, TETRAHEDRON_BUDGET / triangulation.size));
  const tried: Structure[] = [];
  let isPromising = false;
  for (let attempt = 0; attempt < attempts && (attempt < FRUITLESS_ATTEMPTS || isPromising); attempt++) {
    progress?.count();
    if (attempt > 0) triangulation = randomise(triangulation, seed * ATTEMPTS + attempt, progress);
    let solution = solve(triangulation, progress);
    tried.push({ triangulation, solution });
    if (solution.type === "nongeometric") {
      isPromising = true;
      triangulation = unfolded(triangulation, solution.shapes, seed + attempt, progress) ?? triangulation;
      solution = solve(triangulation, progress);
    }
    if (solution.type === "geometric") return { triangulation, solution };
  }
  return agreedStructure(tried, LEAST_VOLUME[filledSpace(markingOf(triangulation).fillings)]);
}

/**
 * A hyperbolic structure has the greatest volume of all, and nearly every triangulation shows it. So a rigid solution
 * is believed if no other has more volume, and most of the attempts that solved the equations at all found it.
 */
function agreedStructure(tried: readonly Structure[], leastVolume: number): Structure | null {
  const solved = tried.filter(({ solution }) => solution.precision > 0);
  const lowerBound = ({ solution }: Structure): number => solution.volume - 10 ** -solution.precision;
  const greatest = Math.max(leastVolume, ...solved.map(lowerBound));
  const agreeing = solved.filter(
    ({ solution }) =>
      solution.type === "nongeometric" && solution.isRigid && solution.volume > greatest - SAME_VOLUME,
  );
  return agreeing.length > Math.max(1, solved.length / 2) ? agreeing[0] : null;
}
