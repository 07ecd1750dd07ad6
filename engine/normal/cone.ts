/**
 * Finds the admissible extreme rays of a cone, exactly, by the double description method (Burton 2010, "Optimizing the
 * double description method for normal surface enumeration"). A vector is admissible if it uses no two coordinates that
 * are rivals, and only such rays are kept. They can be exponentially many; past the budget, it throws `LimitError`.
 */
import { absolute, type Integer } from "../maths/integer.ts";
import { identity } from "../maths/permutation.ts";
import { Adjacency } from "./adjacency.ts";
import { checkBudget, type EnumerationOptions } from "./budget.ts";
import { combine, evaluate, makePrimitive, zeros, type LinearForm, type Vector } from "./vectors.ts";

/** For each coordinate, the others that must be zero if it is not. The relation is symmetric. */
export type Rivals = readonly (readonly number[])[];

/** A poll may read the clock, which costs more than finding the neighbours of a ray in a small cone. */
const RAYS_PER_POLL = 32;

export class Cone {
  /** The cone is held as the least integer vector on each of its admissible extreme rays. */
  rays: Vector[];
  readonly #bounded: number[];
  readonly #rivals: Rivals;
  #codimension: number;
  readonly #options: EnumerationOptions;

  /**
   * The cone must be all that a subspace has with the `bounded` coordinates non-negative, and their number must exceed
   * the subspace's dimension by at most `codimension`.
   */
  constructor(
    rays: Vector[],
    bounded: readonly number[],
    codimension: number,
    rivals: Rivals,
    options: EnumerationOptions,
  ) {
    this.rays = rays;
    this.#codimension = codimension;
    this.#bounded = [...bounded];
    this.#rivals = rivals;
    this.#options = options;
  }

  static orthant(rivals: Rivals, options: EnumerationOptions): Cone {
    checkBudget(rivals.length, rivals.length, options);
    const coordinates = identity(rivals.length);
    const axes = coordinates.map((coordinate) => zeros(rivals.length).with(coordinate, 1));
    return new Cone(axes, coordinates, 0, rivals, options);
  }

  /** Keeps the part where all the forms vanish. Their order decides how large the cone grows on the way. */
  intersect(equations: readonly LinearForm[]): this {
    equations.forEach((equation, done) => {
      this.#options.progress?.advance(done, equations.length);
      this.#cut(equation, false);
    });
    return this;
  }

  /** Keeps the part where these further coordinates are non-negative. */
  bound(coordinates: readonly number[]): this {
    coordinates.forEach((coordinate, done) => {
      this.#options.progress?.advance(done, coordinates.length);
      this.#cut([[coordinate, 1]], true);
      this.#bounded.push(coordinate);
    });
    return this;
  }

  #cut(form: LinearForm, keepsPositive: boolean): void {
    const heights = this.rays.map((ray) => evaluate(form, ray));
    const kept = this.rays.filter((_, ray) => heights[ray] === 0 || (keepsPositive && heights[ray] > 0));
    this.#addCrossings(heights, kept);
    if (keepsPositive || heights.some((height) => height !== 0)) this.#codimension++;
    this.rays = kept;
  }

  /** Adds a ray for each edge of the cone that crosses the hyperplane. */
  #addCrossings(heights: readonly Integer[], kept: Vector[]): void {
    const { rays } = this;
    const [above, below]: number[][] = [[], []];
    heights.forEach((height, ray) => height !== 0 && (height > 0 ? above : below).push(ray));
    const fromAbove = above.length < below.length;
    const starts = fromAbove ? above : below;
    if (starts.length === 0) return;
    const adjacency = new Adjacency(rays, this.#bounded, this.#rivals);
    for (let at = 0; at < starts.length; at++) {
      if (at % RAYS_PER_POLL === 0) this.#options.progress?.poll();
      const start = starts[at];
      for (const end of adjacency.neighbours(start, this.#codimension + 2)) {
        if (fromAbove ? heights[end] >= 0 : heights[end] <= 0) continue;
        kept.push(
          makePrimitive(combine(absolute(heights[end]), rays[start], absolute(heights[start]), rays[end])),
        );
      }
      checkBudget(rays.length + kept.length, this.#rivals.length, this.#options);
    }
  }
}
