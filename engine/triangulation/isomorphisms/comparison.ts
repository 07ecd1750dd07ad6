/**
 * Comparisons of two triangulations, which are exact and look at the gluings alone, not at descriptions or locks. In a
 * fixed dimension an isomorphism costs quadratic time at worst. An embedding of many components can take exponential
 * time.
 */
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { componentsOf } from "../components.ts";
import { haveSameShape } from "./identical.ts";
import type { Isomorphism } from "./isomorphism.ts";
import { PartialMap } from "./partial-map.ts";
import type { Triangulation } from "../triangulation.ts";

/** A relabelling that makes `source` identical to `target`. Between identical ones it is the identity. */
export function findIsomorphism(
  source: Triangulation,
  target: Triangulation,
  progress?: ProgressTracker,
): Isomorphism | null {
  if (!haveSameShape(source, target)) return null;
  progress?.openStage("Matching simplices");
  const map = new PartialMap(source, target, true, progress);
  // Isomorphic components are interchangeable, so no match needs to be taken back.
  return roots(source).every((root) => map.extend(root)) ? map.toIsomorphism() : null;
}

/** Yields the isomorphisms one at a time, since there can be very many. */
export function* allIsomorphisms(
  source: Triangulation,
  target: Triangulation,
  progress?: ProgressTracker,
): Generator<Isomorphism> {
  if (findIsomorphism(source, target, progress))
    yield* allMaps(source, new PartialMap(source, target, true, progress));
}

/** A copy of `source` inside `target`: one-to-one on simplices, and boundary facets may go to glued ones. */
export function findEmbedding(
  source: Triangulation,
  target: Triangulation,
  progress?: ProgressTracker,
): Isomorphism | null {
  for (const embedding of allEmbeddings(source, target, progress)) return embedding;
  return null;
}

export function* allEmbeddings(
  source: Triangulation,
  target: Triangulation,
  progress?: ProgressTracker,
): Generator<Isomorphism> {
  if (source.dimension !== target.dimension || source.size > target.size) return;
  progress?.openStage("Placing simplices");
  const map = new PartialMap(source, target, false, progress);
  // A component that fits nowhere would otherwise be tried again for each placing of the others.
  const eachFits = roots(source).every((root) => {
    const fits = map.extend(root);
    map.undoTo(0);
    return fits;
  });
  if (eachFits) yield* allMaps(source, map);
}

function* allMaps(source: Triangulation, map: PartialMap): Generator<Isomorphism> {
  const ways = map.extensions(roots(source));
  while (!ways.next().done) yield map.toIsomorphism();
}

/** The least simplex of each component. The largest go first, as they have the fewest places to go. */
function roots(triangulation: Triangulation): number[] {
  const { order, starts } = componentsOf(triangulation);
  return starts
    .slice(1)
    .map((end, component) => ({ root: order[starts[component]], size: end - starts[component] }))
    .sort((first, second) => second.size - first.size)
    .map(({ root }) => root);
}
