/**
 * The simplifier: a greedy descent, then moves that keep the size, then kicks that climb a little and come down again.
 * It keeps the manifold, the orientation and the locks. It is seeded, and need not find the fewest simplices. Between
 * one gain and the next it tries a number of moves that is linear in the size.
 */
import { PreconditionError } from "../../errors.ts";
import { Random } from "../../maths/random.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { inPlace, type Edited } from "../edit.ts";
import { faceLink } from "../skeleton/face-link.ts";
import { IN_BOUNDARY_FACET } from "../skeleton/face-table.ts";
import { isoSig } from "../signatures/signature.ts";
import { facesOf, fVector, surveyFaces } from "../skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation.ts";
import { vertexLinks } from "../skeleton/vertex-links.ts";
import { descend } from "./descent.ts";
import { RandomWalk } from "./random-walk.ts";
import { SkeletalEditor, type Links } from "./skeletal-editor.ts";

export interface SimplifyOptions {
  readonly seed?: number;
  /** The effort scales the time spent on random moves. With 0 there is only the greedy descent. */
  readonly effort?: number;
}

/** These figures were found by trial, on scrambled and subdivided census triangulations and on link complements. */
interface KickStrategy {
  /** The number of fresh starts from the source, since early choices can lead into a well that no kick leaves. */
  readonly runs: number;
  /** How far above the run's least size climbing stops. */
  readonly headroom: number;
  /** The level moves that end a kick. */
  readonly stirs: number;
}

const UP_TO_THREE: KickStrategy = { runs: 1, headroom: 2, stirs: 3 };
const FOUR: KickStrategy = { runs: 4, headroom: 8, stirs: 16 };
/** How often a level move is tried at each simplex, with no gain, before kicks begin. */
const PATIENCE = 4;
/** The kicks with no gain after which a run ends: so many for each simplex, up to a most. */
const KICKS_PER_SIMPLEX = 6;
const MOST_KICKS = 400;
/** The most moves up in one kick. */
const MOST_CLIMBS = 4;

/**
 * Looks for a triangulation of the same manifold with fewer simplices, or as many and fewer boundary facets, in
 * dimensions 2 to 4. If it finds none, the result holds the very same value.
 */
export function simplify(
  source: Triangulation,
  { seed = 1, effort = 1 }: SimplifyOptions = {},
  progress?: ProgressTracker,
): Edited {
  if (source.dimension > 4) throw new PreconditionError("Facetry simplifies only in dimensions 2, 3 and 4.");
  progress?.openStage("Simplifying");
  const links = linksOf(source, progress);
  const random = new Random(seed);
  const runs = effort > 0 ? strategyFor(source).runs : 1;
  let best: Simplest | undefined;
  for (let run = 0; run < runs; run++) {
    const editor = new SkeletalEditor(source, links);
    const found = simplifyIn(editor, random, effort, progress, measured(editor, inPlace(source, source)));
    if (!best || isSimpler(found, best)) best = found;
  }
  return best!.edited;
}

function strategyFor({ dimension }: Triangulation): KickStrategy {
  return dimension === 4 ? FOUR : UP_TO_THREE;
}

interface Complexity {
  readonly size: number;
  readonly boundaryFacets: number;
}

/** The simplest triangulation that a run has met. */
interface Simplest extends Complexity {
  readonly edited: Edited;
}

function measured({ size, boundaryFacets }: Complexity, edited: Edited): Simplest {
  return { size, boundaryFacets, edited };
}

function isSimpler(first: Complexity, second: Complexity): boolean {
  return (first.size - second.size || first.boundaryFacets - second.boundaryFacets) < 0;
}

/** One run from where an editor stands, which may carry data along. It returns `toBeat` if it meets nothing simpler. */
export function simplifyIn(
  editor: SkeletalEditor,
  random: Random,
  effort: number,
  progress?: ProgressTracker,
  toBeat?: Simplest,
): Simplest {
  const { headroom, stirs } = strategyFor(editor.source);
  const walk = new RandomWalk(editor, random, progress);
  descend(editor, random, progress);
  walk.wander(effort * PATIENCE);
  for (let best = toBeat, idle = 0; ; idle++) {
    if (!best || isSimpler(editor, best)) [best, idle] = [measured(editor, editor.finish()), 0];
    if (best.size <= 1 || idle >= effort * Math.min(KICKS_PER_SIMPLEX * best.size, MOST_KICKS)) return best;
    walk.kick(editor.size > best.size + headroom ? 0 : 1 + random.below(MOST_CLIMBS), stirs);
  }
}

/** What moves need to know of the links. It is worked out here because in dimension 4 that takes simplifying them. */
export function linksOf(source: Triangulation, progress?: ProgressTracker): Links {
  const findRegular = (vertex: number): boolean => {
    if (source.dimension === 2) return true;
    if (source.dimension === 3) return ["sphere", "disc"].includes(vertexLinks(source)[vertex].type);
    progress?.poll();
    return simplifiesToSphereOrBall(faceLink(source, 0, vertex).triangulation);
  };
  const regular = source.derived(
    "regular vertices",
    () => new Array<boolean | undefined>(facesOf(source, 0, progress).count),
  );
  const singular = source.dimension === 4 && hasInvalidEdgeOrTriangle(source, progress);
  return {
    isRegular: (vertex) => (regular[vertex] ??= findRegular(vertex)),
    fault: singular ? "the triangulation is not valid" : null,
  };
}

/** The 3-spheres with up to two tetrahedra, and the 3-balls with one. */
export const SMALL_SPHERES_AND_BALLS: readonly string[] = [
  "bkaagb",
  "bkaagj",
  "cMcabbgag",
  "cMcabbgdv",
  "cMcabbgig",
  "cMcabbgqs",
  "cMcabbgqv",
  "cPcbbbaaa",
  "bGab",
  "baa",
];

function simplifiesToSphereOrBall(link: Triangulation): boolean {
  let simplest = link;
  return [0, 1, 4].some((effort) => {
    simplest = simplify(simplest, { effort }).triangulation;
    return simplest.size <= 2 && SMALL_SPHERES_AND_BALLS.includes(isoSig(simplest));
  });
}

/**
 * In dimension 4, the link of an edge has Euler characteristic at most 2, or 1 if it is bounded, with equality just
 * for the sphere and the disc. So it is enough to count the cells of all those links together.
 */
function hasInvalidEdgeOrTriangle(source: Triangulation, progress?: ProgressTracker): boolean {
  if (surveyFaces(source).some(({ selfIdentified }) => selfIdentified >= 0)) return true;
  const [, , triangles, tetrahedra, pentachora] = fVector(source);
  const most = facesOf(source, 1, progress).flags.reduce(
    (sum, flag) => sum + (flag & IN_BOUNDARY_FACET ? 1 : 2),
    0,
  );
  return 3 * triangles - 6 * tetrahedra + 10 * pentachora < most;
}
