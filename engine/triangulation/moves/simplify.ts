import { PreconditionError } from "../../errors.ts";
import { Random } from "../../maths/random.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { inPlace, type Edited } from "../edit.ts";
import { faceLink } from "../face-link.ts";
import { IN_BOUNDARY_FACET } from "../face-table.ts";
import { isoSig } from "../signature.ts";
import { facesOf, fVector, surveyFaces } from "../skeleton.ts";
import type { Triangulation } from "../triangulation.ts";
import { vertexLinks } from "../vertex-links.ts";
import { descend } from "./descent.ts";
import { RandomWalk } from "./random-walk.ts";
import { SkeletalEditor } from "./skeletal-editor.ts";

export interface SimplifyOptions {
  readonly seed?: number;
  /** Scales the time spent on random moves. With 0 there is only the greedy descent. */
  readonly effort?: number;
}

/** How often a level move is tried at each simplex, with no gain, before climbing begins. */
const PATIENCE = 4;
/** The kicks with no gain after which to stop: so many for each simplex, up to a most. */
const KICKS_PER_SIMPLEX = 6;
const MOST_KICKS = 400;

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
  const editor = skeletalEditor(source, progress);
  const best = new BestSoFar(editor);
  const random = new Random(seed);
  const walk = new RandomWalk(editor, random, progress);
  descend(editor, progress);
  walk.wander(effort * PATIENCE);
  best.update();
  const kicks = (): number => effort * Math.min(KICKS_PER_SIMPLEX * best.size, MOST_KICKS);
  for (let idle = 0; best.size > 1 && idle < kicks(); idle++) {
    walk.kick(editor.size > best.size + 2 ? 0 : 1 + random.below(4));
    if (best.update()) idle = 0;
  }
  return best.edited;
}

class BestSoFar {
  edited: Edited;
  size: number;
  #boundaryFacets: number;
  readonly #editor: SkeletalEditor;

  constructor(editor: SkeletalEditor) {
    this.#editor = editor;
    this.edited = inPlace(editor.source, editor.source);
    this.size = editor.size;
    this.#boundaryFacets = editor.boundaryFacets;
  }

  /** Returns whether the editor holds something better. */
  update(): boolean {
    const { size, boundaryFacets } = this.#editor;
    if ((size - this.size || boundaryFacets - this.#boundaryFacets) >= 0) return false;
    this.edited = this.#editor.finish();
    this.size = size;
    this.#boundaryFacets = boundaryFacets;
    return true;
  }
}

/** An editor for every move, up to dimension 4. It is made here because there a link is known by simplifying it. */
export function skeletalEditor(source: Triangulation, progress?: ProgressTracker): SkeletalEditor {
  const isRegular = (vertex: number): boolean => {
    if (source.dimension === 2) return true;
    if (source.dimension === 3) return ["sphere", "disc"].includes(vertexLinks(source)[vertex].type);
    progress?.poll();
    return simplifiesToSphereOrBall(faceLink(source, 0, vertex).triangulation);
  };
  const singular = source.dimension === 4 && hasInvalidEdgeOrTriangle(source, progress);
  return new SkeletalEditor(source, { isRegular, fault: singular ? "the triangulation is not valid" : null });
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
 * In dimension 4. The link of an edge has Euler characteristic at most 2, or 1 if it is bounded, with equality just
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
