/** Other ideal triangulations of the same manifold, with the same peripheral curves and fillings. */
import { PreconditionError } from "../errors.ts";
import { Random } from "../maths/random.ts";
import { UnionFind } from "../maths/union-find.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { inPlace, replaced, type Edited } from "../triangulation/edit.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { areDistinct, EDGE_FLAGS, FACE_FLAGS, reordered, type Flag } from "./flag.ts";
import { MarkedEditor } from "./marked-editor.ts";
import { markingOf } from "./peripheral.ts";
import { hasFiniteVertices } from "./solve.ts";

/** For each tetrahedron: the 2-3 moves that begin randomising, and the tries at a 4-4 move before giving up. */
const MOVES_UP = 3;
const PATIENCE = 12;
/** One try in so many is a kick instead, of up to so many moves. */
const KICK_RARITY = 6;
const KICK_MOVES = 4;

/** The triangulation itself if it is ideal; otherwise a small one without finite vertices. */
export function withoutFiniteVertices(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): Triangulation {
  if (!hasFiniteVertices(triangulation)) return triangulation;
  return triangulation.derived("without finite vertices", () => {
    const editor = new MarkedEditor(triangulation);
    absorbFiniteVertices(editor, triangulation);
    shrink(editor, new Random(1), progress);
    return editor.marked();
  });
}

/** Fewer tetrahedra for the same curves and fillings, or the source itself if none are found. */
export function simplifyWithCurves(source: Triangulation, progress?: ProgressTracker): Edited {
  checkUnlocked(source);
  const editor = new MarkedEditor(withoutFiniteVertices(source, progress));
  shrink(editor, new Random(1), progress);
  return editor.size < source.size ? replaced(source, editor.marked()) : inPlace(source, source);
}

/** The moves that carry curves do not know about locks. */
export function checkUnlocked({ locks }: Triangulation): void {
  if (locks) throw new PreconditionError("This replaces every tetrahedron, so unlock them all first.");
}

/** Random moves, and then simplification. The result has no finite vertices. */
export function randomise(
  triangulation: Triangulation,
  seed: number,
  progress?: ProgressTracker,
): Triangulation {
  const editor = new MarkedEditor(withoutFiniteVertices(triangulation, progress));
  const random = new Random(seed);
  for (let moves = MOVES_UP * editor.size; moves > 0; moves--) {
    progress?.poll();
    editor.twoThree(randomFlag(editor, random, FACE_FLAGS));
    fourFour(editor, randomFlag(editor, random, EDGE_FLAGS), random);
  }
  shrink(editor, random, progress);
  return editor.marked();
}

/** Drills a tunnel to each finite vertex from a cusp, or from a vertex that has one already. */
function absorbFiniteVertices(editor: MarkedEditor, source: Triangulation): void {
  const { count, faceAt } = facesOf(source, 0);
  const { cusps } = markingOf(source);
  // The cusps come first, so that each stands for all that it has absorbed.
  const names = Array.from({ length: count }, (_, vertex) => cusps.length + vertex);
  cusps.forEach(({ vertex }, cusp) => (names[vertex] = cusp));
  faceAt.forEach((vertex, corner) => (editor.cuspAt[corner] = names[vertex]));
  const merged = new UnionFind(cusps.length + count);
  for (let tetrahedron = 0; tetrahedron < source.size; tetrahedron++) {
    for (const vertices of EDGE_FLAGS) {
      const [from, to] = vertices.map((vertex) => merged.find(editor.cuspAt[4 * tetrahedron + vertex]));
      if (Math.max(from, to) >= cusps.length && merged.unite(from, to))
        editor.tunnel({ tetrahedron, vertices });
    }
  }
  editor.cuspAt.forEach((name, corner) => (editor.cuspAt[corner] = merged.find(name)));
}

function randomFlag({ simplices }: MarkedEditor, random: Random, among: readonly number[][]): Flag {
  return {
    tetrahedron: simplices[random.below(simplices.length)],
    vertices: among[random.below(among.length)],
  };
}

function shrink(editor: MarkedEditor, random: Random, progress?: ProgressTracker): void {
  editor.touched.length = 0;
  for (const tetrahedron of random.shuffled(editor.simplices)) editor.touched.push(tetrahedron);
  descend(editor, progress);
  for (let idle = 0, least = editor.size; idle < PATIENCE * least; idle++) {
    if (random.below(KICK_RARITY) === 0) kick(editor, random);
    else fourFour(editor, randomFlag(editor, random, EDGE_FLAGS), random);
    descend(editor, progress);
    if (editor.size < least) [idle, least] = [0, editor.size];
  }
}

/** A few 2-3 moves in one place, to be taken back in another order. */
function kick(editor: MarkedEditor, random: Random): void {
  let { tetrahedron } = randomFlag(editor, random, FACE_FLAGS);
  for (let moves = 1 + random.below(KICK_MOVES); moves > 0; moves--) {
    const ring = editor.twoThree({ tetrahedron, vertices: FACE_FLAGS[random.below(4)] });
    if (ring) tetrahedron = ring[random.below(3)].tetrahedron;
  }
  editor.touched.push(...random.shuffled(editor.touched.splice(0)));
}

/** Removes edges of degree up to three, wherever there has been a change. */
function descend(editor: MarkedEditor, progress?: ProgressTracker): void {
  const waiting = new Set<number>();
  const collect = (): void => editor.touched.splice(0).forEach((tetrahedron) => waiting.add(tetrahedron));
  const stuck = new Set<number>();
  collect();
  for (const tetrahedron of waiting) {
    progress?.poll();
    waiting.delete(tetrahedron);
    if (!editor.has(tetrahedron)) continue;
    if (EDGE_FLAGS.some((vertices) => removeEdge(editor, { tetrahedron, vertices }, stuck))) collect();
  }
  editor.touched.length = 0;
}

function removeEdge(editor: MarkedEditor, flag: Flag, stuck: Set<number>): boolean {
  const ring = editor.ring(flag, 3);
  if (!ring) return false;
  if (ring.length === 3) return editor.threeTwo(ring) !== null;
  if (ring.length === 2) return editor.twoZero(ring);
  // A failure is undone, but renumbers tetrahedra and so brings them up again: one failure at each size is enough.
  if (stuck.has(editor.size)) return false;
  // A 2-3 move on a face that meets only one end of an edge of degree one raises that degree to two.
  const raised = editor.twoThree(reordered(flag, [1, 2, 3, 0]));
  if (!raised) return false;
  if (!editor.twoZero(editor.ring(reordered(raised[0], [0, 2, 1, 3]), 2) ?? [])) {
    editor.threeTwo(raised);
    stuck.add(editor.size);
  }
  return true;
}

/** A 2-3 move on one of the faces round an edge of degree four, and then a 3-2 move on that edge. */
function fourFour(editor: MarkedEditor, flag: Flag, random: Random): boolean {
  const ring = editor.ring(flag, 4);
  if (ring?.length !== 4 || !areDistinct(ring)) return false;
  const start = random.below(2);
  editor.twoThree(ring[start]);
  editor.threeTwo(editor.ring(ring[start + 1], 3)!);
  return true;
}
