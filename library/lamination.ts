/** Laminations and mapping classes share a file, since each makes the other. */
import { PreconditionError } from "../engine/errors.ts";
import * as classification from "../engine/mapping-class/classify.ts";
import * as laminations from "../engine/mapping-class/lamination.ts";
import * as classes from "../engine/mapping-class/mapping-class.ts";
import * as tori from "../engine/mapping-class/mapping-torus.ts";
import { applyMoves, inverseMoves } from "../engine/mapping-class/moves.ts";
import * as arcs from "../engine/mapping-class/multiarc.ts";
import { classOf } from "../engine/mapping-class/named-class.ts";
import { isShort, shorten } from "../engine/mapping-class/shorten.ts";
import { labelledTriangles, sameSurface, type Surface } from "../engine/mapping-class/surface.ts";
import { topologicalType } from "../engine/mapping-class/topological-type.ts";
import { checkLamination, sameWeights, type Weights } from "../engine/mapping-class/weights.ts";
import { checkBigInt, checkCount, checkList, checkOptions, refuse } from "../engine/checks.ts";
import * as operations from "../engine/operations/mapping-classes.ts";
import { perform } from "../engine/operations/perform.ts";
import type { Integer, Tracked } from "./common.ts";
import { Triangulation } from "./triangulation.ts";

/** @internal */
export function checkWeights(surface: Surface, weights: Iterable<Integer>): Weights {
  return checkLamination(
    surface,
    checkList("The weights", weights).map((weight) => checkBigInt("A weight", weight)),
  );
}

function checkSameSurface(first: Surface, second: Surface): void {
  if (!sameSurface(first, second)) throw new PreconditionError("These are on different triangulations.");
}

export interface LaminationComponent {
  /** A peripheral curve goes round one puncture. */
  readonly kind: "arc" | "curve" | "peripheral";
  readonly lamination: Lamination;
  readonly multiplicity: bigint;
}

/** Another triangulation of the surface, which flips lead to. */
export interface Shortening {
  /** The triangles are listed as `puncturedSurface` takes them. */
  readonly triangles: number[][];
  /** This function takes any lamination to the new triangulation, and `back` undoes it. */
  readonly forward: (lamination: Lamination) => Lamination;
  readonly back: (lamination: Lamination) => Lamination;
}

/** A lamination is a set of disjoint curves and arcs on a punctured surface. It never changes. */
export class Lamination {
  /** Each edge's weight is how often the lamination crosses it, or −k for k arcs along it. */
  readonly weights: readonly bigint[];
  readonly #surface: Surface;

  /** @internal */
  constructor(surface: Surface, weights: Weights) {
    this.weights = Object.freeze([...weights]);
    this.#surface = surface;
    Object.freeze(this);
  }

  /** @internal */
  static weightsOn(surface: Surface, given: Lamination): Weights {
    if (!(given instanceof Lamination)) refuse("This", "a lamination", given);
    checkSameSurface(surface, given.#surface);
    return given.weights;
  }

  get isMultiCurve(): boolean {
    return laminations.isMultiCurve(this.#surface, this.weights);
  }

  get isMultiArc(): boolean {
    return laminations.isMultiArc(this.#surface, this.weights);
  }

  /** Whether each component lies along an edge, beside one, or round a puncture. Short arcs have the least weight. */
  get isShort(): boolean {
    return isShort(this.#surface, this.weights);
  }

  equals(other: Lamination): boolean {
    return sameWeights(this.weights, Lamination.weightsOn(this.#surface, other));
  }

  components(options: Tracked = {}): LaminationComponent[] {
    return laminations
      .componentsOf(this.#surface, this.weights, checkOptions(options).progress)
      .map(({ kind, weights, multiplicity }) => ({ kind, lamination: this.#beside(weights), multiplicity }));
  }

  /** Counts the least number of crossings of the two laminations, away from the punctures. */
  intersection(other: Lamination, options: Tracked = {}): bigint {
    const weights = Lamination.weightsOn(this.#surface, other);
    return laminations.intersection(this.#surface, this.weights, weights, checkOptions(options).progress);
  }

  /** Flips to a triangulation on which the lamination is short. */
  shorten(options: Tracked = {}): Shortening {
    const { surface, moves } = shorten(this.#surface, this.weights, checkOptions(options).progress);
    return {
      triangles: labelledTriangles(surface),
      forward: (given) =>
        new Lamination(surface, applyMoves(moves, Lamination.weightsOn(this.#surface, given))),
      back: (given) => this.#beside(applyMoves(inverseMoves(moves), Lamination.weightsOn(surface, given))),
    };
  }

  /** Gives a power of the right-handed Dehn twist about each curve of a multicurve. */
  dehnTwist(power: Integer = 1): MappingClass {
    return new MappingClass(classes.dehnTwist(this.#surface, this.weights, checkBigInt("The power", power)));
  }

  /** Gives a power of the anticlockwise half twist about one arc between different punctures. */
  halfTwist(power: Integer = 1): MappingClass {
    return new MappingClass(classes.halfTwist(this.#surface, this.weights, checkBigInt("The power", power)));
  }

  /** Lists the punctures at which the lamination's arcs end, as numbered by the surface's `punctures`. */
  ends(): number[] {
    return arcs.endsOf(this.#surface, this.weights);
  }

  /** Gives the boundary of a neighbourhood of a multiarc and its ends, without the circles that bound discs. */
  boundary(options: Tracked = {}): Lamination {
    return this.#beside(arcs.boundaryOf(this.#surface, this.weights, checkOptions(options).progress));
  }

  /** Whether the lamination is a multiarc that cuts the surface into unpunctured discs. */
  get isPolygonalisation(): boolean {
    return this.isMultiArc && arcs.isPolygonalisation(this.#surface, this.weights);
  }

  get isTriangulation(): boolean {
    return this.isMultiArc && arcs.isTriangulation(this.#surface, this.weights);
  }

  /** Extends a multiarc to a triangulation, and lists those that are 0, 1, …, `radius` flips from that one. */
  exploreBall(radius: number, options: Tracked = {}): Lamination[][] {
    return arcs
      .exploreBall(
        this.#surface,
        this.weights,
        checkCount("The radius", radius),
        checkOptions(options).progress,
      )
      .map((sphere) => sphere.map((weights) => this.#beside(weights)));
  }

  /** Gives a text, only for comparing, that two multiarcs share exactly when a mapping class takes one to the other. */
  topologicalType(options: Tracked = {}): string {
    return topologicalType(this.#surface, this.weights, checkOptions(options).progress);
  }

  #beside(weights: Weights): Lamination {
    return new Lamination(this.#surface, weights);
  }
}

/** The Nielsen–Thurston type of a mapping class, with its order, which is 0 if it is infinite. */
export type Classification =
  | { readonly type: "periodic" | "reducible"; readonly order: number }
  | {
      readonly type: "pseudo-Anosov";
      readonly order: number;
      /**
       * The dilatation is correctly rounded to 15 significant digits. Past 10³⁰⁸ it is `Infinity`, but the polynomial
       * is still exact.
       */
      readonly dilatation: number;
      /** The dilatation's minimal polynomial is monic, and its coefficients run from the highest degree down. */
      readonly minimalPolynomial: readonly bigint[];
    };

/** An orientation-preserving mapping class of a punctured surface. It never changes. */
export class MappingClass {
  readonly #value: classes.MappingClass;

  /** @internal */
  constructor(value: classes.MappingClass) {
    this.#value = value;
  }

  /** @internal */
  static valueOn(surface: Surface, given: MappingClass): classes.MappingClass {
    if (!(given instanceof MappingClass)) refuse("This", "a mapping class", given);
    checkSameSurface(surface, given.#value.surface);
    return given.#value;
  }

  /** Gives the image of a lamination. */
  act(lamination: Lamination): Lamination {
    const { surface } = this.#value;
    return new Lamination(surface, classes.act(this.#value, Lamination.weightsOn(surface, lamination)));
  }

  /** Gives the product of two mapping classes, in which the other acts first. */
  compose(other: MappingClass): MappingClass {
    const { surface } = this.#value;
    return new MappingClass(classes.product(surface, [this.#value, MappingClass.valueOn(surface, other)]));
  }

  /** Gives a power of the mapping class, which for the exponent −1 is its inverse. */
  power(exponent: Integer): MappingClass {
    return new MappingClass(classes.power(this.#value, checkBigInt("The exponent", exponent)));
  }

  equals(other: MappingClass): boolean {
    return classes.equals(this.#value, MappingClass.valueOn(this.#value.surface, other));
  }

  /** Finds the Nielsen–Thurston type, in exact arithmetic. */
  classify(options: Tracked = {}): Classification {
    const { progress } = checkOptions(options);
    const found = perform(operations.classify, { ...classification, classOf }, this.#value, {}, progress);
    if (found.type !== "pseudo-Anosov") return { ...found };
    const { type, order, dilatation, minimalPolynomial } = found;
    return { type, order, dilatation, minimalPolynomial: [...minimalPolynomial] };
  }

  /** Builds a simplified ideal triangulation of the mapping torus, with a cusp for each cycle of punctures. */
  mappingTorus(options: Tracked = {}): Triangulation {
    const { progress } = checkOptions(options);
    return new Triangulation(
      perform(operations.mappingTorus, { ...tori, classOf }, this.#value, {}, progress),
    );
  }
}
