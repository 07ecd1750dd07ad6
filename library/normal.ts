import * as firstHomology from "../engine/algebra/first-homology.ts";
import * as decomposition from "../engine/topology/prime-decomposition.ts";
import { InputError } from "../engine/errors.ts";
import { boundarySlopes } from "../engine/hyperbolic/boundary-slopes.ts";
import * as systems from "../engine/normal/coordinates.ts";
import * as crushing from "../engine/normal/crush.ts";
import * as cutting from "../engine/normal/cut-along.ts";
import { arcsOf, checkCompactAndEmbedded, discAcross, discsOf, isEmbedded } from "../engine/normal/discs.ts";
import * as enumeration from "../engine/normal/enumerate.ts";
import * as simplification from "../engine/normal/homology-sphere.ts";
import { checkFit, matchesUp } from "../engine/normal/matching-equations.ts";
import { edgeWeights, propertiesOf } from "../engine/normal/properties.ts";
import { surfaceFrom } from "../engine/normal/triangles.ts";
import * as decisions from "../engine/operations/decisions.ts";
import { perform } from "../engine/operations/perform.ts";
import * as operations from "../engine/operations/surfaces.ts";
import { checkIndex, checkInteger, checkKey, checkList, checkOptions, refuse } from "../engine/checks.ts";
import type { Integer, Tracked } from "./common.ts";
import { Triangulation } from "./triangulation.ts";

/**
 * Standard coordinates count 4 triangles and 3 quadrilaterals in each tetrahedron, in Regina's order, and "quad" counts
 * the quadrilaterals alone. "almost-normal" and "quad-oct" add 3 octagons to those.
 */
export type Coordinates = "standard" | "quad" | "almost-normal" | "quad-oct";

/** A property is null if the surface is spun and so does not have it. */
export interface SurfaceProperties {
  readonly compact: boolean;
  readonly euler: Integer | null;
  readonly orientable: boolean | null;
  readonly twoSided: boolean | null;
  readonly connected: boolean | null;
  readonly realBoundary: boolean;
  /** The vertex whose link is a positive multiple of the surface. */
  readonly vertexLink: number | null;
  /** The edges of which this surface is the thin link: none, one or two. */
  readonly edgeLinks: readonly number[];
}

export interface Disc {
  readonly tetrahedron: number;
  /**
   * Types 0 to 3 are the triangles about those vertices, 4 to 6 are the quadrilaterals 01/23, 02/13 and 03/12, and 7 to
   * 9 are the octagons.
   */
  readonly type: number;
  /** Parallel discs are numbered away from a triangle's vertex, and otherwise away from vertex 0. */
  readonly number: Integer;
}

/** A side of a disc. It cuts `vertex` off in the tetrahedron's face opposite `face`. */
export interface DiscSide {
  readonly face: number;
  readonly vertex: number;
  /** The disc across this side, or null on the boundary. */
  readonly across: Disc | null;
}

/** A normal or almost normal surface, which may be spun. It never changes. */
export class NormalSurface {
  /** The surface's name in a file's list, or "". */
  readonly name: string;
  readonly #value: systems.NormalSurface;

  /** @internal */
  constructor(value: systems.NormalSurface, name = "") {
    this.name = name;
    this.#value = value;
    Object.freeze(this);
  }

  /** @internal */
  static unwrap(given: NormalSurface): systems.NormalSurface {
    return given instanceof NormalSurface ? given.#value : refuse("This", "a normal surface", given);
  }

  get triangulation(): Triangulation {
    return new Triangulation(this.#value.triangulation);
  }

  /** Gives the surface's coordinates. A spun surface has `Infinity` triangles about the vertices that it spins into. */
  vector(coordinates: Coordinates = "standard"): Integer[] {
    return systems.vectorOf(this.#value, checkCoordinates(coordinates));
  }

  properties(options: Tracked = {}): SurfaceProperties {
    return propertiesOf(this.#value, checkOptions(options).progress);
  }

  /** Counts how often the surface meets each edge. */
  edgeWeights(): Integer[] {
    return edgeWeights(this.#value);
  }

  /** Counts the signed crossings [M, L] with the curves on each cusp of a SnapPea triangulation. The slope is −L/M. */
  boundarySlopes(): [meridian: Integer, longitude: Integer][] {
    return boundarySlopes(this.#value);
  }

  /** Lists the discs of a compact surface, one at a time: by tetrahedron, then by type, then by number. */
  discs(): Generator<Disc> {
    return discsOf(this.#value);
  }

  /** Lists the sides of a disc, in order round it. */
  sidesOf(disc: Disc): DiscSide[] {
    const checked = {
      tetrahedron: checkIndex("The tetrahedron", disc?.tetrahedron, this.#value.triangulation.size),
      type: checkIndex("The disc's type", disc.type, systems.DISC_TYPES),
      number: checkUnsigned("The disc's number", disc.number),
    };
    checkCompactAndEmbedded(this.#value);
    return arcsOf(checked.type).map((arc) => ({
      ...arc,
      across: discAcross(this.#value, checked, arc)?.disc ?? null,
    }));
  }

  /** Cuts the manifold open along the surface, which may have up to 20,000 discs. */
  cutAlong(options: Tracked = {}): Triangulation {
    const { progress } = checkOptions(options);
    return new Triangulation(
      perform(operations.cutAlong, { ...cutting, ...simplification }, this.#value, {}, progress),
    );
  }

  /** Crushes the surface as Jaco and Rubinstein do, which may change the manifold. */
  crush(): Triangulation {
    return new Triangulation(perform(operations.crush, crushing, this.#value, {}));
  }
}

/** @internal */
export function checkCoordinates(coordinates: Coordinates): Coordinates {
  return checkKey("The coordinates", coordinates, systems.COORDINATE_SYSTEMS);
}

function checkUnsigned(subject: string, value: Integer): Integer {
  return checkInteger(subject, value) >= 0
    ? checkInteger(subject, value)
    : refuse(subject, "0 or more", value);
}

export interface EnumerationOptions extends Tracked {
  /** The default coordinates are "standard". */
  readonly coordinates?: Coordinates;
  /** By default the vertex surfaces are listed. */
  readonly which?: "vertex" | "fundamental";
}

/** Lists the embedded surfaces of a valid 3-dimensional triangulation. There can be exponentially many. */
export function normalSurfaces(
  triangulation: Triangulation,
  options: EnumerationOptions = {},
): NormalSurface[] {
  const { progress, ...parameters } = checkOptions(options, "coordinates", "which");
  const surfaces = perform(
    operations.normalSurfaces,
    enumeration,
    Triangulation.unwrap(triangulation),
    parameters,
    progress,
  );
  return surfaces.map((surface) => new NormalSurface(surface));
}

/** Makes the embedded surface with this vector. If the coordinates lack triangles, no component is a vertex link. */
export function normalSurface(
  triangulation: Triangulation,
  vector: readonly Integer[],
  coordinates: Coordinates = "standard",
): NormalSurface {
  const value = Triangulation.unwrap(triangulation);
  checkFit(value);
  const { length } = systems.placesOf(value.size, checkCoordinates(coordinates));
  const counts = checkList("The vector", vector, length).map((count) => checkUnsigned("A coordinate", count));
  const surface = surfaceFrom(value, coordinates, counts);
  if (!matchesUp(value)(surface.discs)) throw new InputError("The discs do not match up across the gluings.");
  if (!isEmbedded(surface))
    throw new InputError(
      "A tetrahedron has two types of quadrilateral or octagon, so the surface is not embedded.",
    );
  return new NormalSurface(surface);
}

/** Finds the prime summands of a closed, connected 3-manifold, without their orientations. The 3-sphere has none. */
export function primeSummands(triangulation: Triangulation, options: Tracked = {}): Triangulation[] {
  const [source, { progress }] = [Triangulation.unwrap(triangulation), checkOptions(options)];
  const { summands } = perform(
    decisions.primeSummands,
    { ...decomposition, ...firstHomology },
    source,
    {},
    progress,
  );
  return summands.map((summand) => new Triangulation(summand));
}
