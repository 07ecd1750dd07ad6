/** Greedy simplification: every move that makes the triangulation smaller, until none is left. */
import { countBits } from "../../maths/bits.ts";
import type { Random } from "../../maths/random.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { faceNumbering } from "../skeleton/face-numbering.ts";
import { planCloseBook, planShell } from "./boundary-moves.ts";
import { attempt } from "./editor.ts";
import { planCollapse, planTwoOne, planTwoZero } from "./flatten.ts";
import { planPachner } from "./pachner.ts";
import type { SkeletalEditor } from "./skeletal-editor.ts";

/** Reaches a local minimum. Collapses go first, since other moves tangle a triangulation and so block them. */
export function descend(editor: SkeletalEditor, random: Random, progress?: ProgressTracker): void {
  for (const reduce of editor.keepsVertices ? [reduceAt] : [collapseAt, reduceAt]) {
    let reduced = true;
    while (reduced) {
      reduced = false;
      for (const simplex of random.shuffled(editor.simplices)) {
        progress?.poll();
        if (editor.has(simplex) && reduce(editor, simplex)) reduced = true;
        editor.touched.length = 0;
      }
    }
  }
}

/** Descends from the simplices that have been touched. Returns those that it looked at and left. */
export function descendNearby(editor: SkeletalEditor, progress?: ProgressTracker): number[] {
  const waiting = new Set<number>();
  const left: number[] = [];
  const takeTouched = (): void => {
    for (const simplex of editor.touched) if (editor.has(simplex)) waiting.add(simplex);
    editor.touched.length = 0;
  };
  takeTouched();
  for (const simplex of waiting) {
    waiting.delete(simplex);
    if (!editor.has(simplex)) continue;
    if (!reduceAt(editor, simplex)) left.push(simplex);
    else {
      progress?.poll();
      takeTouched();
    }
  }
  return left;
}

function reduceAt(editor: SkeletalEditor, simplex: number): boolean {
  const { dimension, keepsVertices } = editor;
  if (!keepsVertices && collapseAt(editor, simplex)) return true;
  for (let faceDimension = keepsVertices ? 1 : 0; faceDimension <= dimension - 2; faceDimension++)
    for (const mask of faceNumbering(dimension, faceDimension).masks)
      if (removeFace(editor, simplex, mask)) return true;
  return editor.boundaryFacets > 0 && reduceBoundaryAt(editor, simplex);
}

function collapseAt(editor: SkeletalEditor, simplex: number): boolean {
  for (let second = 1; second < editor.corners; second++) {
    for (let first = 0; first < second; first++) {
      if (editor.vertex(simplex, first) === editor.vertex(simplex, second)) continue;
      if (attempt(planCollapse(editor, simplex, (1 << first) | (1 << second)))) return true;
    }
  }
  return false;
}

function removeFace(editor: SkeletalEditor, simplex: number, mask: number): boolean {
  const removed = editor.corners + 1 - countBits(mask);
  const shrinks = removed > countBits(mask);
  const degree = editor.smallDegree(simplex, mask, shrinks ? removed : 2);
  if (degree === 2) return attempt(planTwoZero(editor, simplex, mask));
  if (degree === removed) return attempt(planPachner(editor, simplex, mask));
  if (degree !== 1 || editor.dimension !== 3 || countBits(mask) !== 2) return false;
  return attempt(planTwoOne(editor, simplex, mask, 0)) || attempt(planTwoOne(editor, simplex, mask, 1));
}

function reduceBoundaryAt(editor: SkeletalEditor, simplex: number): boolean {
  if (attempt(planShell(editor, simplex))) return true;
  if (editor.dimension !== 3) return false;
  return faceNumbering(3, 1).masks.some((mask) => attempt(planCloseBook(editor, simplex, mask)));
}
