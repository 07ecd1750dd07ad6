/**
 * A nongeometric solution usually has the right holonomy, with the triangulation folded over in a few places. Shapes
 * can be followed through Pachner moves without solving again, so the folds are sought out by simulated annealing.
 * The method is our own. It gives up after a fixed number of tries for each fold, and its result must be solved afresh.
 */
import { modulus, minus, norm, ONE, type Complex } from "../maths/complex.ts";
import { Random } from "../maths/random.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { attempt } from "../triangulation/moves/editor.ts";
import { planTwoZero } from "../triangulation/moves/flatten.ts";
import { planPachner, starOf } from "../triangulation/moves/pachner.ts";
import { faceNumbering, facetMask, verticesOf } from "../triangulation/skeleton/face-numbering.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { signOfShape } from "./shape.ts";
import { ShapedEditor } from "./shaped-editor.ts";

/** More tries would undo more folds, but waste longer on a solution whose folds cannot be undone. */
const TRIES_PER_FOLD = 400;
/** A move that raises the cost by c is taken with the probability exp(−c / TEMPERATURE). */
const TEMPERATURE = 0.35;
/** The cost of any tetrahedron, which keeps the triangulation small. One that is not positively oriented costs 1 more. */
const TETRAHEDRON_COST = 0.25;
/** No move may bring a shape nearer than this to 0, 1 or ∞, where later moves would lose its digits. */
const DEGENERATE = 1e-5;

/** A triangulation in which these shapes become positively oriented, or null if none is found. */
export function unfolded(
  source: Triangulation,
  shapes: readonly Complex[],
  seed: number,
  progress?: ProgressTracker,
): Triangulation | null {
  const editor = new ShapedEditor(source, shapes);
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
  return folds.length === 0 ? editor.reached() : null;
}

function tryMove(editor: ShapedEditor, tetrahedron: number, random: Random): void {
  const allowance = -TEMPERATURE * Math.log(random.next());
  const tryPachner = (mask: number): boolean => {
    const old = starOf(editor, tetrahedron, mask)!;
    const turns = verticesOf(mask).map((label) => editor.newTurn(old, label));
    const rise = cost(turns) - cost(old.map(({ simplex }) => editor.shapes[simplex]));
    return rise < allowance && attempt(planPachner(editor, tetrahedron, mask));
  };
  for (const mask of random.shuffled(faceNumbering(3, 1).masks)) {
    const degree = editor.smallDegree(tetrahedron, mask, 3);
    if (degree === 2 && attempt(planTwoZero(editor, tetrahedron, mask))) return;
    if (degree === 3 && tryPachner(mask)) return;
  }
  tryPachner(facetMask(3, random.below(4)));
}

function cost(shapes: readonly Complex[]): number {
  return shapes.reduce((sum, shape) => {
    const nearest = Math.min(modulus(minus(ONE, shape)), Math.sqrt(Math.min(norm(shape), 1 / norm(shape))));
    return sum + TETRAHEDRON_COST + (nearest > DEGENERATE ? Number(signOfShape(shape) <= 0) : Infinity);
  }, 0);
}
