/**
 * Moves that squash simplices flat, so that faces merge in pairs. Think of each pair as an arc of a graph on the
 * faces, with the whole boundary as one node. If that graph is a forest, the pairs can be merged one at a time, each
 * across a bigon or a pillow between two different faces that are not both on the boundary, and no such step changes
 * the manifold (Burton 2013, "Computational topology with Regina: algorithms, heuristics and implementations").
 */
import { compose, transposition, type Permutation } from "../../maths/permutation.ts";
import { facetWord, simplexWord } from "../../words.ts";
import { imageOfMask, simplexMask, verticesOf } from "../skeleton/face-numbering.ts";
import { BOUNDARY } from "../triangulation.ts";
import { attempt, whyLocked, type Plan } from "./editor.ts";
import { IN_THE_BOUNDARY, planPachner } from "./pachner.ts";
import type { Face, SkeletalEditor, Vertex } from "./skeletal-editor.ts";

type FacePair = readonly [Face, Face];

const PINCHES = "it would merge faces that are already one, or that both lie in the boundary";

/** The 2-0 move: two simplices that are glued along every facet around a face make a pillow, which is flattened. */
export function planTwoZero(editor: SkeletalEditor, simplex: number, mask: number): Plan {
  if (editor.fault) return editor.fault;
  const opposite = simplexMask(editor.dimension) ^ mask;
  const inner = verticesOf(opposite);
  if (inner.some((facet) => editor.neighbour(simplex, facet) === BOUNDARY)) return IN_THE_BOUNDARY;
  const twin = editor.neighbour(simplex, inner[0]);
  const map = editor.gluing(simplex, inner[0]);
  const isLikeFirst = (facet: number): boolean =>
    editor.neighbour(simplex, facet) === twin &&
    map.every((image, vertex) => editor.image(simplex, facet, vertex) === image);
  if (twin === simplex || !inner.every(isLikeFirst))
    return `the ${simplexWord(editor.dimension, 2)} around it do not make a pillow`;
  const pairs = properSubsets(mask).map((part): FacePair => [
    editor.face(simplex, opposite | part),
    editor.face(twin, imageOfMask(opposite | part, map)),
  ]);
  const reason =
    whyLocked(editor, simplex, opposite) ?? whyLocked(editor, twin, 0) ?? whyNotMerged(editor, pairs);
  if (reason) return reason;
  return () => {
    editor.beforeFlattening?.(simplex, mask);
    for (const facet of verticesOf(mask)) mergeFacets(editor, simplex, facet, twin, map);
    editor.removeSimplex(simplex);
    editor.removeSimplex(twin);
  };
}

/**
 * The 2-1 move merges a tetrahedron that is folded around an edge of degree one with its neighbour opposite one end
 * (0 or 1) of that edge. It is a 2-3 move between them, which leaves the edge with degree two, and then a 2-0 move.
 */
export function planTwoOne(editor: SkeletalEditor, simplex: number, mask: number, end: number): Plan {
  const ends = verticesOf(mask);
  const [left, right] = verticesOf(simplexMask(3) ^ mask);
  const fold = transposition(4, left, right);
  if (
    editor.neighbour(simplex, left) !== simplex ||
    fold.some((image, at) => editor.image(simplex, left, at) !== image)
  )
    return "no tetrahedron is folded around it";
  const neighbour = editor.neighbour(simplex, ends[end]);
  if (neighbour === BOUNDARY || neighbour === simplex)
    return "there is no second tetrahedron opposite that end";
  const map = editor.gluing(simplex, ends[end]);
  const pairs = [1 << ends[end], mask].map((part): FacePair => [
    editor.face(neighbour, imageOfMask(part | (1 << left), map)),
    editor.face(neighbour, imageOfMask(part | (1 << right), map)),
  ]);
  const twoThree = planPachner(editor, simplex, simplexMask(3) ^ (1 << ends[end]));
  if (typeof twoThree === "string") return twoThree;
  const reason = whyLocked(editor, simplex, 1 << left) ?? whyNotMerged(editor, pairs);
  if (reason) return reason;
  return () => {
    const cell = twoThree().find((made) => (made.mask & mask) === mask)!;
    const edge = (1 << cell.labels.indexOf(ends[0])) | (1 << cell.labels.indexOf(ends[1]));
    if (!attempt(planTwoZero(editor, cell.simplex, edge))) throw new Error("A 2-1 move stopped halfway.");
  };
}

/** Shrinks an edge between two different vertices to a point, which flattens every simplex around it. */
export function planCollapse(editor: SkeletalEditor, simplex: number, mask: number): Plan {
  if (editor.fault) return editor.fault;
  const [first, second] = verticesOf(mask).map((corner) => editor.vertex(simplex, corner));
  if (first === second) return "its two ends are the same vertex";
  const edge = editor.face(simplex, mask);
  const lost = vertexToLose(first, second, edge);
  if (!lost) return "it joins two vertices that are ideal, invalid or on the boundary";
  const all = simplexMask(editor.dimension);
  const star = edge.places.map((place) => ({ simplex: place >> editor.corners, mask: place & all }));
  const reason = whyStarStays(editor, star);
  if (reason) return reason;
  return () => {
    lost.mergedInto = lost === first ? second : first;
    for (const around of star) {
      const [from, to] = verticesOf(around.mask);
      mergeFacets(editor, around.simplex, from, around.simplex, transposition(editor.corners, from, to));
      editor.removeSimplex(around.simplex);
    }
  };
}

/** The end that can slide along the edge, leaving the link of the other as it was. */
function vertexToLose(first: Vertex, second: Vertex, edge: Face): Vertex | undefined {
  if (edge.boundary) return first.isRegular() && second.isRegular() ? first : undefined;
  return [first, second].find((vertex) => !vertex.boundary && vertex.isRegular());
}

/** Each face around the edge merges its two sides. Those in the boundary must make a forest of their own. */
function whyStarStays(
  editor: SkeletalEditor,
  star: readonly { simplex: number; mask: number }[],
): string | null {
  if (new Set(star.map(({ simplex }) => simplex)).size < star.length)
    return `the same ${simplexWord(editor.dimension)} meets it more than once`;
  const inside: FacePair[] = [];
  const outside: FacePair[] = [];
  const seen = new Set<Face>();
  for (const { simplex, mask } of star) {
    const opposite = simplexMask(editor.dimension) ^ mask;
    const reason = whyLocked(editor, simplex, opposite);
    if (reason) return reason;
    const end = mask & -mask;
    for (let part = opposite; part > 0; part = (part - 1) & opposite) {
      const around = part === opposite ? null : editor.face(simplex, mask | part);
      if (around && seen.has(around)) continue;
      if (around) seen.add(around);
      const pair: FacePair = [editor.face(simplex, part | end), editor.face(simplex, part | (mask ^ end))];
      (around?.boundary ? outside : inside).push(pair);
    }
  }
  return isForest(outside, () => false) ? whyNotMerged(editor, inside) : PINCHES;
}

/** A face that is glued to itself is singular, and must be kept apart just as the boundary is. */
function whyNotMerged(editor: SkeletalEditor, pairs: readonly FacePair[]): string | null {
  if (!isForest(pairs, (face) => face.boundary || face.selfIdentified)) return PINCHES;
  if (!editor.source.locks || isForest(pairs, (face) => isLockedFacet(editor, face))) return null;
  return `it would merge two locked ${facetWord(editor.dimension)}s`;
}

function isLockedFacet(editor: SkeletalEditor, { places: [place] }: Face): boolean {
  const missing = ~place & simplexMask(editor.dimension);
  return (missing & (missing - 1)) === 0 && (editor.lockMask(place >> editor.corners) & missing) !== 0;
}

/** Whether the pairs are the arcs of a forest, in which all the pinned faces count as the one node `null`. */
function isForest(pairs: readonly FacePair[], isPinned: (face: Face) => boolean): boolean {
  const parents = new Map<Face | null, Face | null>();
  const rootOf = (face: Face): Face | null => {
    const start = isPinned(face) ? null : face;
    let root = start;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== start) parents.set(start, root);
    return root;
  };
  return pairs.every((pair) => {
    const [first, second] = [rootOf(pair[0]), rootOf(pair[1])];
    parents.set(first, second);
    return first !== second;
  });
}

/** Glues whatever lies beyond a facet to whatever lies beyond its image in `twin`, and leaves those two free. */
function mergeFacets(
  editor: SkeletalEditor,
  simplex: number,
  facet: number,
  twin: number,
  map: Permutation,
): void {
  const heir = editor.neighbour(twin, map[facet]);
  if (heir === BOUNDARY) {
    if (editor.lockMask(twin) & (1 << map[facet])) editor.lockFacet(simplex, facet);
    editor.unjoin(simplex, facet);
    return;
  }
  const onward = compose(editor.gluing(twin, map[facet]), map);
  editor.unjoin(twin, map[facet]);
  editor.transfer(simplex, facet, heir, onward);
}

function properSubsets(mask: number): number[] {
  const subsets: number[] = [];
  for (let part = mask; part > 0;) subsets.push((part = (part - 1) & mask));
  return subsets;
}
