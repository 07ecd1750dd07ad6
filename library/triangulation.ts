import { InputError, PreconditionError } from "../engine/errors.ts";
import { rehydrate } from "../engine/formats/triangulation/dehydration.ts";
import { writeGluingList } from "../engine/formats/triangulation/gluing-list.ts";
import { checkDimension, checkPlace } from "../engine/triangulation/builder.ts";
import * as gluingLists from "../engine/triangulation/from-gluings.ts";
import { fromIsoSig, isoSigComponentSize } from "../engine/triangulation/signatures/signature-reader.ts";
import type { Triangulation as Value } from "../engine/triangulation/triangulation.ts";
import { checkChoice, checkCount, checkList, checkText, refuse } from "../engine/checks.ts";

/** Facet `facet` of a simplex is the one opposite that vertex. */
export interface Facet {
  readonly simplex: number;
  readonly facet: number;
}

/** A gluing joins a facet of `simplex` to `neighbour`, so that vertex v meets vertex `images[v]`. */
export type Gluing = readonly [simplex: number, facet: number, neighbour: number, images: readonly number[]];

/** A filling is the slope `meridians` × meridian + `longitudes` × longitude. (0, 0) leaves a cusp unfilled. */
export type Filling = readonly [meridians: number, longitudes: number];

/** A triangulation has simplices of one dimension, numbered from 0, with facets glued in pairs. It never changes. */
export class Triangulation {
  readonly dimension: number;
  /** The number of simplices. */
  readonly size: number;
  readonly #value: Value;

  /** @internal */
  constructor(value: Value) {
    this.dimension = value.dimension;
    this.size = value.size;
    this.#value = value;
    Object.freeze(this);
  }

  /** @internal */
  static unwrap(given: Triangulation): Value {
    return given instanceof Triangulation ? given.#value : refuse("This", "a triangulation", given);
  }

  /** @internal */
  static unwrapSolid(given: Triangulation): Value {
    const value = Triangulation.unwrap(given);
    if (value.dimension !== 3) throw new PreconditionError("This needs a triangulation of dimension 3.");
    return value;
  }

  /** @internal This unwraps for a call that would drop the fillings, and so change the manifold unnoticed. */
  static unwrapUnfilled(given: Triangulation): Value {
    const value = Triangulation.unwrap(given);
    if (!value.isFilled) return value;
    throw new PreconditionError(
      'This cannot keep fillings. Make each one (0, 0) to go on without them, or store it in a packet of the type "snappea".',
    );
  }

  /** Gives the facet that this one is glued to, with the image of each vertex, or null on the boundary. */
  adjacent(simplex: number, facet: number): (Facet & { readonly images: number[] }) | null {
    checkPlace(this, simplex, checkCount("The facet", facet));
    const partner = this.#value.partner(simplex, facet);
    return partner && { ...partner, images: Array.from(this.#value.gluing(simplex, facet)) };
  }

  /** Lists each gluing once, as `fromGluings` takes them. */
  gluings(): Gluing[] {
    return gluingLists
      .listGluings(this.#value)
      .map(([simplex, facet, neighbour, images]) => [simplex, facet, neighbour, Array.from(images)]);
  }

  /** Gives the note that is kept with a simplex, or "". */
  description(simplex: number): string {
    checkPlace(this, simplex);
    return this.#value.description(simplex);
  }

  /** Says whether edits must leave a simplex, or one of its facets, as it is. */
  isLocked(simplex: number, facet?: number): boolean {
    checkPlace(this, simplex, facet);
    return this.#value.isFacetLocked(simplex, facet ?? this.dimension + 1);
  }

  /** The filling of each cusp, or null unless there are peripheral curves, as in a SnapPea triangulation. */
  get fillings(): Filling[] | null {
    return this.#value.peripheral?.fillings.map((filling) => [...filling]) ?? null;
  }

  /** Writes source code that builds these gluings, with this library or with Regina's Python module. */
  toCode(language: "typescript" | "python" = "typescript"): string {
    return writeGluingList(this.#value, checkChoice("The language", language, ["typescript", "python"]));
  }
}

/** Builds a triangulation of dimension 2 to 15. Each gluing is listed from one of its sides only. */
export function fromGluings(dimension: number, size: number, gluings: Iterable<Gluing>): Triangulation {
  const checked = checkList("The gluings", gluings).map((gluing): Gluing => {
    checkList("A gluing", gluing, 4);
    const [simplex, facet, neighbour, images] = gluing;
    const vertices = checkList("A gluing's images", images).map((image) => checkCount("An image", image));
    return [simplex, checkCount("A gluing's facet", facet), neighbour, vertices];
  });
  return new Triangulation(gluingLists.fromGluings(dimension, checkCount("The size", size), checked));
}

/** Reads an isomorphism signature. A signature does not say its dimension. */
export function fromSignature(signature: string, dimension = 3): Triangulation {
  checkDimension(dimension);
  if (/^[^_(]+[_(]/.test(checkText("A signature", signature)))
    throw new InputError("The signature has a decoration. Read it with fromDecoratedSignature.");
  return new Triangulation(fromIsoSig(signature, dimension));
}

/** Reads the number of simplices in a signature's first component, whatever its dimension. The rest is not read. */
export function signatureSize(signature: string): number {
  return isoSigComponentSize(checkText("A signature", signature));
}

/** Reads a dehydration, in the notation of Callahan, Hildebrand and Weeks. */
export function fromDehydration(dehydration: string): Triangulation {
  return new Triangulation(rehydrate(checkText("A dehydration", dehydration)));
}
