import { spellGroup } from "../engine/notation/abelian-group.ts";
import { InputError, PreconditionError } from "../engine/errors.ts";
import { alternatives } from "../engine/manifold/alternatives.ts";
import * as bases from "../engine/manifold/base-orbifold.ts";
import { construct } from "../engine/manifold/construct.ts";
import { homologyOf } from "../engine/manifold/homology.ts";
import * as values from "../engine/manifold/manifold.ts";
import { nameOf, structureOf, typesetName } from "../engine/notation/manifold-name.ts";
import { readManifold } from "../engine/notation/read-name.ts";
import * as spaces from "../engine/manifold/seifert-space.ts";
import { compareManifolds, standardForm } from "../engine/manifold/standard-form.ts";
import { asTex } from "../engine/notation/typeset.ts";
import {
  checkBigInt,
  checkBoolean,
  checkChoice,
  checkCount,
  checkFields,
  checkList,
  checkText,
  refuse,
} from "../engine/checks.ts";
import type { Integer } from "./common.ts";
import type { BaseOrbifold, ManifoldParameters, Matrix2, SeifertInvariants } from "./manifold-parameters.ts";
import { Triangulation } from "./triangulation.ts";

/** A base's genus and its numbers of boundaries have the same limit as they do in a name. */
const MOST_IN_BASE = 1000;

/** One presentation of a 3-manifold, such as a set of Seifert invariants. It never changes. */
export class Manifold {
  /** The name of this presentation, as Regina spells it. That of `standardForm()` depends on the manifold alone. */
  readonly name: string;
  readonly #value: values.Manifold;

  /** @internal */
  constructor(value: values.Manifold) {
    this.name = nameOf(value);
    this.#value = value;
    Object.freeze(this);
  }

  /** @internal */
  static wrap(value: values.Manifold): Manifold {
    return value.kind === "seifert" ? new SeifertSpace(value) : new Manifold(value);
  }

  /** The name in TeX, for mathematics mode with amsmath and amssymb. */
  get texName(): string {
    return asTex(typesetName(this.#value));
  }

  /** The name with the invariants in place of any common name. */
  get structure(): string {
    return structureOf(this.#value);
  }

  get parameters(): ManifoldParameters {
    const value = structuredClone(this.#value);
    return value.kind === "handlebody"
      ? { kind: value.kind, genus: value.genus, orientable: !value.twisted }
      : value;
  }

  /** First homology, from the invariants alone. */
  get homology(): string {
    return spellGroup(homologyOf(this.#value));
  }

  get isHyperbolic(): boolean {
    return values.isHyperbolic(this.#value);
  }

  /** Gives the one presentation of the manifold and its mirror image, unless a graph manifold has a needless torus. */
  standardForm(): Manifold {
    return Manifold.wrap(standardForm(this.#value));
  }

  /** Builds a triangulation of the manifold, which is not simplified. One of more than 20,000 tetrahedra is refused. */
  triangulate(): Triangulation {
    return new Triangulation(construct(this.#value));
  }

  /** Orders presentations: the result is negative if this one is the simpler, and 0 if the two are the same. */
  compare(other: Manifold): number {
    return compareManifolds(
      this.#value,
      other instanceof Manifold ? other.#value : refuse("This", "a manifold", other),
    );
  }
}

/** A Seifert fibred space. Each change gives a new one. */
export class SeifertSpace extends Manifold {
  readonly #space: values.SeifertSpace;

  /** @internal */
  constructor(space: values.SeifertSpace) {
    super(space);
    this.#space = space;
  }

  override get parameters(): SeifertInvariants {
    return structuredClone(this.#space);
  }

  /** The base has one of Regina's eleven classes. Punctures or reflectors put a "b" in front, and bn3 takes in n4. */
  get baseClass(): string {
    return bases.baseClass(this.#space.base);
  }

  /** Whether some loop in the base reverses the fibres. */
  get reversesFibres(): boolean {
    return bases.reversesFibres(this.#space.base);
  }

  /** Whether sliding a fibre (α, β) round some loop turns it into (α, −β). */
  get negatesFibres(): boolean {
    return bases.negatesFibres(this.#space.base);
  }

  addFibre(alpha: Integer, beta: Integer): SeifertSpace {
    const fibre = { alpha: checkBigInt("A fibre's α", alpha), beta: checkBigInt("A fibre's β", beta) };
    return new SeifertSpace(spaces.insertFibre(this.#space, fibre));
  }

  addHandle(reversesFibres = false): SeifertSpace {
    return this.#over(bases.addHandle(this.#space.base, checkBoolean("Whether it reverses", reversesFibres)));
  }

  addCrosscap(reversesFibres = false): SeifertSpace {
    return this.#over(
      bases.addCrosscap(this.#space.base, checkBoolean("Whether it reverses", reversesFibres)),
    );
  }

  /**
   * Adds punctures and reflectors. Twisted ones come in even numbers, so add those that belong together in one call.
   */
  addBoundaries(counts: Partial<Omit<BaseOrbifold, "fibring" | "genus">>): SeifertSpace {
    checkFields("The boundaries", counts, bases.BOUNDARY_KINDS);
    const add = (base: bases.BaseOrbifold, kind: bases.BoundaryKind): bases.BaseOrbifold =>
      bases.addBoundary(base, kind, checkCount(`The number of ${kind}`, counts[kind] ?? 0));
    return this.#over(bases.BOUNDARY_KINDS.reduce(add, this.#space.base));
  }

  /** Gives the mirror image. */
  reflect(): SeifertSpace {
    return new SeifertSpace(spaces.reflect(this.#space));
  }

  /** Replaces each (α, β) by (α, α − β), and leaves the obstruction. */
  complementFibres(): SeifertSpace {
    return new SeifertSpace(spaces.complementAllFibres(this.#space));
  }

  /** Gives the simplest invariants of the same fibration, with the same boundary curves unless it is reflected. */
  reduce(mayReflect = true): SeifertSpace {
    return new SeifertSpace(spaces.reduce(this.#space, checkBoolean("Whether it may reflect", mayReflect)));
  }

  /** Gives the space as a lens space, or null if it is not one. */
  asLensSpace(): Manifold | null {
    const lens = spaces.asLensSpace(this.#space);
    return lens && new Manifold(lens);
  }

  /** Lists the other presentations of a space with one or two boundary tori, as a piece of a graph manifold. */
  alternatives(): Alternative[] {
    const { punctures, twistedPunctures } = this.#space.base;
    if (punctures < 1 || punctures > 2 || twistedPunctures > 0)
      throw new PreconditionError("This needs a space whose boundary is one or two tori.");
    return alternatives(this.#space).map(({ space, conversions, reflected }) => ({
      space: new SeifertSpace(space),
      conversions: structuredClone(conversions),
      reflected,
    }));
  }

  #over(base: bases.BaseOrbifold): SeifertSpace {
    return new SeifertSpace({ ...this.#space, base: checkBase(base) });
  }
}

/** Another presentation of a Seifert fibred space with boundary. */
export interface Alternative {
  /** The space is reduced, and its obstruction is zero. */
  readonly space: SeifertSpace;
  /** Each boundary torus has a matrix that gives its new fibre and base curve in terms of the old. */
  readonly conversions: readonly Matrix2[];
  readonly reflected: boolean;
}

function checkBase(base: bases.BaseOrbifold): bases.BaseOrbifold {
  checkChoice("The fibring", base.fibring, ["o1", "o2", "n1", "n2", "n3", "n4"]);
  for (const count of ["genus", ...bases.BOUNDARY_KINDS] as const)
    checkCount(`The base's ${count}`, base[count], MOST_IN_BASE);
  const reason = bases.whyImpossible(base);
  if (reason) throw new InputError(`No fibred space has this base: ${reason}.`);
  return base;
}

/** Reads a name as Regina spells it: "L(8,3)", "SFS [S2: (2,1) (3,1) (7,-6)]", "T x I / [ 2,1 | 1,1 ]". */
export function namedManifold(name: string): Manifold {
  return Manifold.wrap(readManifold(checkText("A manifold's name", name)));
}

/**
 * Makes the space with this base and these fibres. What the base leaves out is as for the sphere, and a fibre (1, b)
 * adds to the obstruction.
 */
export function seifertSpace(
  base: Partial<BaseOrbifold> = {},
  fibres: Iterable<readonly [alpha: Integer, beta: Integer]> = [],
): SeifertSpace {
  checkFields("The base", base, Object.keys(bases.SPHERE));
  const bare = new SeifertSpace(spaces.seifertSpace(checkBase({ ...bases.SPHERE, ...base }), []));
  return checkList("The fibres", fibres).reduce((space, fibre) => {
    const [alpha, beta] = checkList("A fibre", fibre, 2);
    return space.addFibre(alpha, beta);
  }, bare);
}
