/** Answers questions about a multiarc, each in a triangulation that has the arcs among its edges. */
import { LimitError, PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { applyMoves, flipOf, inverseMoves, surfaceAfter, type Move } from "./moves.ts";
import { shorten, type ShortForm } from "./shorten.ts";
import { edgeCount, edgeOf, isFlippable, originsOf, trianglesOf, type Surface } from "./surface.ts";
import { endCounts, noWeights, type Weights } from "./weights.ts";

/** Every triangulation of a ball in the flip graph is held in memory, so their number is limited. */
const MAX_BALL = 1_000_000;

/** Moves after which a multiarc crosses nothing. For a multiarc, short and minimal forms are the same. */
export function minimise(surface: Surface, arcs: Weights, progress?: ProgressTracker): ShortForm {
  const short = shorten(surface, arcs, progress);
  if (short.components.length === 0) throw new PreconditionError("This is no multiarc: it is empty.");
  if (short.components.some(({ kind }) => kind !== "arc"))
    throw new PreconditionError("This is no multiarc: one of its components is a curve.");
  return short;
}

/** The punctures at which arcs end. */
export function endsOf(surface: Surface, arcs: Weights): number[] {
  return endCounts(surface, arcs).flatMap((count, puncture) => (count > 0n ? [puncture] : []));
}

export function connectsDistinctPunctures(surface: Surface, arc: Weights): boolean {
  return endsOf(surface, arc).length === 2;
}

/** The edges in a neighbourhood of the arcs, once it has swallowed each triangle of which it has two sides. */
function coveredEdges({ surface, components }: ShortForm): Set<number> {
  const covered = new Set(components.map(({ side }) => edgeOf(side)));
  const triangles = trianglesOf(surface).map((sides) => sides.map(edgeOf));
  for (let size = 0; size < covered.size;) {
    size = covered.size;
    for (const edges of triangles)
      if (edges.filter((edge) => covered.has(edge)).length === 2) edges.forEach((edge) => covered.add(edge));
  }
  return covered;
}

/** The boundary of a neighbourhood of the arcs and their ends, without the circles that bound discs. */
export function boundaryOf(surface: Surface, arcs: Weights, progress?: ProgressTracker): Weights {
  const short = minimise(surface, arcs, progress);
  const covered = coveredEdges(short);
  const origins = originsOf(short.surface);
  const ends = new Set([...covered].flatMap((edge) => [origins[2 * edge], origins[2 * edge + 1]]));
  const weights = noWeights(surface);
  origins.forEach((puncture, side) => {
    if (ends.has(puncture) && !covered.has(edgeOf(side))) weights[edgeOf(side)]++;
  });
  return applyMoves(inverseMoves(short.moves), weights);
}

/** Whether the arcs cut the surface into unpunctured discs. */
export function isPolygonalisation(surface: Surface, arcs: Weights): boolean {
  return coveredEdges(minimise(surface, arcs)).size === edgeCount(surface);
}

export function isTriangulation(surface: Surface, arcs: Weights): boolean {
  const { components } = minimise(surface, arcs);
  return (
    components.length === edgeCount(surface) && components.every(({ multiplicity }) => multiplicity === 1n)
  );
}

/**
 * Extends the arcs to a triangulation, and lists the triangulations that are 0, 1, …, `radius` flips from that one,
 * each as a multiarc.
 */
export function exploreBall(
  surface: Surface,
  arcs: Weights,
  radius: number,
  progress?: ProgressTracker,
): Weights[][] {
  const short = minimise(surface, arcs, progress);
  const allEdges = noWeights(surface).fill(-1n);
  const home = inverseMoves(short.moves);
  const seen = new Set([allEdges.join()]);
  let sphere = [{ at: short.surface, back: [] as Move[], weights: allEdges as Weights }];
  const spheres = [[applyMoves(home, allEdges)]];
  progress?.openStage("Exploring the flip graph");
  while (spheres.length <= radius && sphere.length > 0) {
    sphere = sphere.flatMap(({ at, back: earlier }) =>
      allEdges.flatMap((_, edge) => {
        if (!isFlippable(at, 2 * edge)) return [];
        const flip = flipOf(at, 2 * edge);
        const back = [...inverseMoves([flip]), ...earlier];
        const weights = applyMoves(back, allEdges);
        if (seen.has(weights.join())) return [];
        if (seen.add(weights.join()).size > MAX_BALL)
          throw new LimitError(
            `The ball has more than ${MAX_BALL.toLocaleString("en")} triangulations. Take a smaller radius.`,
          );
        progress?.count();
        return [{ at: surfaceAfter(at, flip), back, weights }];
      }),
    );
    spheres.push(sphere.map(({ weights }) => applyMoves(home, weights)));
  }
  return spheres;
}
