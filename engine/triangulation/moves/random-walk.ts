/** Leaves a local minimum by random moves, descending after each. */
import type { Random } from "../../maths/random.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { faceNumbering, facetMask } from "../skeleton/face-numbering.ts";
import { planOpenBook } from "./boundary-moves.ts";
import { descendNearby } from "./descent.ts";
import { attempt } from "./editor.ts";
import { planFourFour, planPachner } from "./pachner.ts";
import type { SkeletalEditor } from "./skeletal-editor.ts";

/** A list of touched simplices may hold mostly removed ones, so picking from it stops after this many tries. */
const PICKING_TRIES = 8;

export class RandomWalk {
  readonly #editor: SkeletalEditor;
  readonly #random: Random;
  readonly #progress: ProgressTracker | undefined;

  constructor(editor: SkeletalEditor, random: Random, progress?: ProgressTracker) {
    this.#editor = editor;
    this.#random = random;
    this.#progress = progress;
  }

  /** Makes moves that keep the size, until it has tried each simplex about `patience` times with no gain. */
  wander(patience: number): void {
    const editor = this.#editor;
    for (let idle = 0; idle < patience * editor.size; idle++) {
      const { size } = editor;
      if (!this.#stepLevel(this.#pick(editor.simplices))) continue;
      descendNearby(editor, this.#progress);
      this.#progress?.count();
      if (editor.size < size) idle = 0;
    }
  }

  /** Climbs by a few moves in one place, stirs what they made, and comes down again, perhaps not all the way. */
  kick(climbs: number, stirs: number): void {
    const editor = this.#editor;
    const start = this.#pick(editor.simplices);
    for (let step = 0; step < climbs; step++) {
      this.#stepUp(this.#pickPresent(editor.touched, start));
      this.#stepLevel(this.#pickPresent(editor.touched, start));
    }
    let nearby = descendNearby(editor, this.#progress);
    for (let step = 0; step < stirs; step++) {
      if (this.#stepLevel(this.#pickPresent(nearby, start))) nearby = descendNearby(editor, this.#progress);
    }
    this.#progress?.count();
  }

  /** Climbs by moves all over the triangulation, and does not come down. */
  scramble(climbs: number): void {
    const { simplices } = this.#editor;
    for (let step = 0; step < climbs; step++) {
      this.#progress?.poll();
      this.#stepUp(this.#pick(simplices));
      this.#stepLevel(this.#pick(simplices));
    }
  }

  /** Tries a 2-2, 4-4 or 3-3 move. */
  #stepLevel(simplex: number): boolean {
    const editor = this.#editor;
    const { dimension } = editor;
    const { masks } = faceNumbering(dimension, dimension >> 1);
    const degree = dimension === 3 ? 4 : dimension / 2 + 1;
    const offset = this.#random.below(masks.length);
    for (let at = 0; at < masks.length; at++) {
      const mask = masks[(at + offset) % masks.length];
      if (editor.smallDegree(simplex, mask, degree) !== degree) continue;
      const plan =
        dimension === 3
          ? planFourFour(editor, simplex, mask, this.#random.below(2))
          : planPachner(editor, simplex, mask);
      if (attempt(plan)) return true;
    }
    return false;
  }

  /** Tries a 2-3 or 2-4 move, or the opening of a book. */
  #stepUp(simplex: number): void {
    const editor = this.#editor;
    const mask = facetMask(editor.dimension, this.#random.below(editor.corners));
    // An opened book would add to a locked boundary, and might never be closed again.
    const mayOpen = editor.dimension > 2 && editor.boundaryFacets > 0 && !editor.source.locks;
    const opens = mayOpen && this.#random.below(2) === 0;
    if (!opens || !attempt(planOpenBook(editor, simplex, mask))) attempt(planPachner(editor, simplex, mask));
  }

  #pickPresent(candidates: readonly number[], fallback: number): number {
    const editor = this.#editor;
    for (let tries = 0; tries < PICKING_TRIES && candidates.length > 0; tries++) {
      const simplex = this.#pick(candidates);
      if (editor.has(simplex)) return simplex;
    }
    return editor.has(fallback) ? fallback : this.#pick(editor.simplices);
  }

  #pick(simplices: readonly number[]): number {
    return simplices[this.#random.below(simplices.length)];
  }
}
