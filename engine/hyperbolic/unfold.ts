/**
 * A nongeometric solution usually has the right holonomy, with the triangulation folded over in a few places. Shapes
 * can be followed through Pachner moves without solving again, so the folds are sought out by simulated annealing.
 */
import { Random } from "../maths/random.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { modulus, minus, norm, ONE, times, type Complex } from "../maths/complex.ts";
import { areDistinct, EDGE_FLAGS, FACE_FLAGS, reordered, type Flag } from "./flag.ts";
import { MarkedEditor } from "./marked-editor.ts";
import { signOfShape, turn } from "./shape.ts";

const TRIES_PER_FOLD = 400;
const TEMPERATURE = 0.35;
/** A tetrahedron that is not positively oriented costs 1 more than this. */
const TETRAHEDRON_COST = 0.25;
/** How near 0, 1 or ∞ a move may bring a shape. */
const DEGENERATE = 1e-5;

/** A triangulation in which these shapes become positively oriented, or null if none is found. */
export function unfolded(
  source: Triangulation,
  shapes: readonly Complex[],
  seed: number,
  progress?: ProgressTracker,
): Triangulation | null {
  const editor = new MarkedEditor(source, shapes);
  const random = new Random(seed);
  const isFolded = (tetrahedron: number): boolean =>
    editor.has(tetrahedron) && signOfShape(editor.shapes[tetrahedron]) <= 0;
  let folds = editor.simplices.filter(isFolded);
  for (let tries = TRIES_PER_FOLD * folds.length; tries > 0 && folds.length > 0; tries--) {
    progress?.poll();
    let tetrahedron = folds[random.below(folds.length)];
    while (random.below(2)) tetrahedron = editor.neighbour(tetrahedron, random.below(4));
    tryMove(editor, tetrahedron, random);
    if (editor.touched.length > 0)
      folds = [...new Set([...folds, ...editor.touched.splice(0)])].filter(isFolded);
  }
  return folds.length === 0 ? editor.marked() : null;
}

function tryMove(editor: MarkedEditor, tetrahedron: number, random: Random): void {
  const allowance = -TEMPERATURE * Math.log(random.next());
  const turnAt = (flag: Flag, order: number[]): Complex =>
    turn(editor.shapes[flag.tetrahedron], reordered(flag, order).vertices);
  const accepts = (old: Flag[], turns: Complex[]): boolean =>
    areDistinct(old) && cost(turns) - cost(old.map((flag) => editor.shapes[flag.tetrahedron])) < allowance;
  for (const vertices of random.shuffled(EDGE_FLAGS)) {
    const ring = editor.ring({ tetrahedron, vertices }, 3);
    if (ring?.length === 2 && editor.twoZero(ring)) return;
    if (ring?.length !== 3) continue;
    const turns = [0, 1].map((end) =>
      times(turnAt(ring[0], [end, 3, 2, 1 - end]), turnAt(ring[1], [end, 2, 1 - end, 3])),
    );
    if (accepts(ring, turns) && editor.threeTwo(ring)) return;
  }
  const face = { tetrahedron, vertices: FACE_FLAGS[random.below(4)] };
  const beyond = editor.beyond(face);
  const turns = [0, 1, 2].map((a) => {
    const [b, other] = [(a + 1) % 3, (a + 2) % 3];
    return times(turnAt(face, [a, b, 3, other]), turnAt(beyond, [a, b, other, 3]));
  });
  if (accepts([face, beyond], turns)) editor.twoThree(face);
}

function cost(shapes: readonly Complex[]): number {
  return shapes.reduce((sum, shape) => {
    const nearest = Math.min(modulus(minus(ONE, shape)), Math.sqrt(Math.min(norm(shape), 1 / norm(shape))));
    return sum + TETRAHEDRON_COST + (nearest > DEGENERATE ? Number(signOfShape(shape) <= 0) : Infinity);
  }, 0);
}
