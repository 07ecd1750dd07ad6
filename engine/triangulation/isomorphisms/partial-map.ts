import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import type { Isomorphism } from "./isomorphism.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

const NONE = -1;

/**
 * A one-to-one map of simplices that respects gluings, found one corner at a time. A corner is numbered like the port
 * opposite it. Once two corners of a simplex have images, crossing the facet opposite one forces an image for the
 * other's partner. So a wrong guess fails long before a whole numbering of a simplex is chosen, which keeps the search
 * from trying (d + 1)! of them.
 */
export class PartialMap {
  readonly #source: Triangulation;
  readonly #target: Triangulation;
  readonly #keepsBoundary: boolean;
  readonly #progress: ProgressTracker | undefined;
  readonly #corners: number;
  /** The image of each corner of the source, or `NONE`. */
  readonly #images: Int32Array;
  /** The image of each simplex of the source, or `NONE`. */
  readonly #simplexImages: Int32Array;
  /** For each target simplex, the source simplex that goes to it, and the mask of its corners that are images. */
  readonly #owners: Int32Array;
  readonly #taken: Int32Array;
  /** The corners with images, in the order in which they got them. */
  readonly #trail: Int32Array;
  #length = 0;
  /** Every target simplex below this is an image. */
  #firstFree = 0;
  #guesses = 0;

  /** With `keepsBoundary`, boundary facets must go to boundary facets, so components go onto components. */
  constructor(
    source: Triangulation,
    target: Triangulation,
    keepsBoundary: boolean,
    progress?: ProgressTracker,
  ) {
    this.#source = source;
    this.#target = target;
    this.#keepsBoundary = keepsBoundary;
    this.#progress = progress;
    this.#corners = source.dimension + 1;
    this.#images = new Int32Array(source.neighbours.length).fill(NONE);
    this.#simplexImages = new Int32Array(source.size).fill(NONE);
    this.#owners = new Int32Array(target.size).fill(NONE);
    this.#taken = new Int32Array(target.size);
    this.#trail = new Int32Array(source.neighbours.length);
  }

  /** What `undoTo` takes to come back to the map as it is now. */
  get mark(): number {
    return this.#length;
  }

  image(corner: number): number {
    return this.#images[corner];
  }

  /** Sends a corner to one of the target's, with all that follows. If that is impossible, changes nothing. */
  guess(corner: number, image: number): boolean {
    if (++this.#guesses % 256 === 0) this.#progress?.count(256);
    const mark = this.#length;
    let possible = this.#set(corner, image);
    for (let next = mark; possible && next < this.#length; next++) possible = this.#follow(this.#trail[next]);
    if (!possible) this.undoTo(mark);
    return possible;
  }

  undoTo(mark: number): void {
    while (this.#length > mark) {
      const corner = this.#trail[--this.#length];
      const simplex = Math.floor(this.#images[corner] / this.#corners);
      this.#taken[simplex] ^= 1 << (this.#images[corner] % this.#corners);
      this.#images[corner] = NONE;
      if (this.#taken[simplex] !== 0) continue;
      this.#simplexImages[this.#owners[simplex]] = NONE;
      this.#owners[simplex] = NONE;
      this.#firstFree = Math.min(this.#firstFree, simplex);
    }
  }

  /**
   * Stops at each way to give images to the components of the given simplices. The map is as it was after the last;
   * a caller that leaves early keeps the way that it was shown.
   */
  *extensions(roots: readonly number[]): Generator<void> {
    const corners = this.#corners;
    const levels: { mark: number; next: number; end: number }[] = [];
    for (let advanced = true; advanced || levels.length > 0;) {
      if (advanced && levels.length === roots.length * corners) yield;
      else if (advanced) levels.push(this.#choicesIn(roots[Math.floor(levels.length / corners)]));
      if (levels.length === 0) return;
      const depth = levels.length - 1;
      const level = levels[depth];
      const corner = roots[Math.floor(depth / corners)] * corners + (depth % corners);
      this.undoTo(level.mark);
      advanced = false;
      while (!advanced && level.next < level.end) advanced = this.guess(corner, level.next++);
      if (!advanced) levels.pop();
    }
  }

  /** Gives images to a simplex's component in the first way that works, if any does. */
  extend(root: number): boolean {
    return !this.extensions([root]).next().done;
  }

  /** The map, once every corner has an image. */
  toIsomorphism(): Isomorphism {
    const corners = this.#corners;
    const simplices = Array.from(this.#simplexImages);
    const vertices = simplices.map((_, simplex) =>
      Array.from(
        this.#images.subarray(simplex * corners, (simplex + 1) * corners),
        (image) => image % corners,
      ),
    );
    return { simplices, vertices };
  }

  /** The range of target corners that a corner of this simplex might go to. */
  #choicesIn(simplex: number): { mark: number; next: number; end: number } {
    const { size } = this.#target;
    while (this.#firstFree < size && this.#owners[this.#firstFree] !== NONE) this.#firstFree++;
    const image = this.#simplexImages[simplex];
    const [first, end] = image === NONE ? [this.#firstFree, size] : [image, image + 1];
    return { mark: this.#length, next: first * this.#corners, end: end * this.#corners };
  }

  #set(corner: number, image: number): boolean {
    if (this.#images[corner] !== NONE) return this.#images[corner] === image;
    const simplex = Math.floor(corner / this.#corners);
    const simplexImage = Math.floor(image / this.#corners);
    const bit = 1 << (image % this.#corners);
    const known = this.#simplexImages[simplex];
    if (known === NONE ? this.#owners[simplexImage] !== NONE : known !== simplexImage) return false;
    if (this.#taken[simplexImage] & bit) return false;
    const free = this.#source.neighbours[corner] === BOUNDARY;
    if (free !== (this.#target.neighbours[image] === BOUNDARY) && (this.#keepsBoundary || !free))
      return false;
    this.#images[corner] = image;
    this.#simplexImages[simplex] = simplexImage;
    this.#owners[simplexImage] = simplex;
    this.#taken[simplexImage] |= bit;
    this.#trail[this.#length++] = corner;
    return true;
  }

  #follow(corner: number): boolean {
    const first = corner - (corner % this.#corners);
    for (let other = first; other < first + this.#corners; other++) {
      if (this.#images[other] === NONE) continue;
      if (!this.#cross(corner, other) || !this.#cross(other, corner)) return false;
    }
    return true;
  }

  #cross(port: number, corner: number): boolean {
    if (this.#source.neighbours[port] === BOUNDARY) return true;
    const image = this.#across(this.#target, this.#images[port], this.#images[corner]);
    return this.#set(this.#across(this.#source, port, corner), image);
  }

  #across({ neighbours, gluings }: Triangulation, port: number, corner: number): number {
    const corners = this.#corners;
    return neighbours[port] * corners + gluings[port * corners + (corner % corners)];
  }
}
