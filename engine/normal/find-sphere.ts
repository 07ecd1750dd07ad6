/**
 * Finds one surface of positive Euler characteristic, or proves that there is none, by branching over exact linear
 * programs (Burton and Ozlen 2012, "A fast branching algorithm for unknot recognition with experimental polynomial-time
 * behaviour"). The worst case is exponential, but it is rarely met.
 */
import { multiply } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { checkBudget } from "./budget.ts";
import type { Rivals } from "./cone.ts";
import { DISC_TYPES, FIRST_OCTAGON, placesOf, type NormalSurface } from "./coordinates.ts";
import { vertexSurfaces } from "./enumerate.ts";
import { eulerForm, restricted, rivalsAmong, standardEquations } from "./matching-equations.ts";
import { eulerOf, hasRealBoundary, linkedVertex } from "./properties.ts";
import { Tableau } from "./tableau.ts";
import { topologyOf } from "./topology.ts";
import { linkWalks, spread } from "./triangles.ts";
import type { LinearForm, Vector } from "./vectors.ts";

/** Finds a normal sphere or disc that is not a vertex link, if the triangulation has one. It must be valid. */
export function findSphereOrDisc(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): NormalSurface | null {
  progress?.openStage("Looking for a normal sphere or disc");
  const found = findPositive(triangulation, placesOf(triangulation.size, "standard"), progress);
  if (!found) return null;
  const surface = asSphereOrDisc(found);
  if (surface) return surface;
  // A two-sided projective plane is of no use, and hides whatever else there is from the search.
  for (const vertex of vertexSurfaces(triangulation, "standard", { progress })) {
    const other = linkedVertex(vertex) === null && asSphereOrDisc(vertex);
    if (other) return other;
  }
  return null;
}

/** Finds a sphere with exactly one octagon. The triangulation must be closed, orientable and 0-efficient. */
export function findOctagonalSphere(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): NormalSurface | null {
  progress?.openStage("Looking for an almost normal sphere");
  return findPositive(triangulation, placesOf(triangulation.size, "almost-normal"), progress);
}

/** Returns a connected surface if it is a sphere or a disc, or its double if it is a one-sided projective plane. */
function asSphereOrDisc(surface: NormalSurface): NormalSurface | null {
  const euler = eulerOf(surface);
  if (euler === 2 || (euler === 1 && hasRealBoundary(surface))) return surface;
  if (euler !== 1 || topologyOf(surface).twoSided) return null;
  return { ...surface, discs: surface.discs.map((count) => multiply(2, count)) };
}

/** Finds a vertex surface, so a connected one, that is no vertex link and whose Euler number exceeds its octagons. */
function findPositive(
  triangulation: Triangulation,
  places: readonly number[],
  progress?: ProgressTracker,
): NormalSurface | null {
  checkBudget(places.length, places.length, {});
  const gain: LinearForm = eulerForm(triangulation).map(([place, euler]) => [
    place,
    place % DISC_TYPES >= FIRST_OCTAGON ? euler - 1 : euler,
  ]);
  const [objective, ...equations] = restricted([gain, ...standardEquations(triangulation)], places);
  const surplus = places.length;
  const root = new Tableau(surplus + 1);
  for (const equation of equations) {
    progress?.poll();
    root.require(equation);
  }
  root.require([...objective, [surplus, -1]], 1);
  const links = linkWalks(triangulation).map((walk) => walk.places.map((place) => places.indexOf(place)));
  const found = search(root.copy(), { links, rivals: rivalsAmong(places), progress });
  if (!found) return null;
  // With the objective held at 1, a vertex of the solutions within that support is an extreme ray of the cone.
  found.forEach((count, variable) => (count === 0 || variable === surplus) && root.forbid(variable));
  if (!root.isFeasible(progress)) throw new Error("A solution was lost on the way to a vertex.");
  return { triangulation, discs: spread(triangulation.size, places, root.solution()) };
}

interface BranchingRules {
  /** The triangles about each vertex, of which one must be missing. */
  readonly links: readonly (readonly number[])[];
  readonly rivals: Rivals;
  readonly progress: ProgressTracker | undefined;
}

/** Branches only on what the current solution breaks, so that a surface is often met long before a leaf. */
function search(tableau: Tableau, rules: BranchingRules): Vector | null {
  const { links, rivals, progress } = rules;
  progress?.count();
  if (!tableau.isFeasible(progress)) return null;
  const solution = tableau.solution();
  const isUsed = (variable: number): boolean => solution[variable] !== 0;
  const link = links.find((triangles) => triangles.every(isUsed));
  if (link) {
    for (const triangle of link) {
      const found = search(tableau.copy().forbid(triangle), rules);
      if (found) return found;
      tableau.raise(triangle);
    }
    return null;
  }
  let [clash, worst] = [-1, 0];
  rivals.forEach((others, variable) => {
    if (!isUsed(variable)) return;
    const overlap =
      others.reduce((sum, other) => sum + Number(solution[other]), 0) * Number(solution[variable]);
    if (overlap > worst) [clash, worst] = [variable, overlap];
  });
  if (clash < 0) return solution;
  const withIt = tableau.copy().raise(clash);
  for (const rival of rivals[clash]) withIt.forbid(rival);
  return search(withIt, rules) ?? search(tableau.forbid(clash), rules);
}
