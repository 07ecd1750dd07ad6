/** The lists that a document keeps, as plain data. Their triangulation is kept beside them. */
import type { Coordinates } from "./coordinates.ts";
import type { Vector } from "./vectors.ts";

export interface Listed {
  readonly name: string;
  readonly vector: Vector;
}

export interface SurfaceList {
  /** The coordinates in which the list was enumerated. */
  readonly coordinates: Coordinates;
  readonly which: "vertex" | "fundamental" | "other";
  /** Each vector is the `discs` of a `NormalSurface`. */
  readonly surfaces: readonly Listed[];
}

export interface AngleList {
  readonly tautOnly: boolean;
  readonly structures: readonly Vector[];
}

export interface HypersurfaceList {
  /** Whether the ten prism coordinates of each pentachoron come after five tetrahedron coordinates. */
  readonly hasTetrahedra: boolean;
  readonly hypersurfaces: readonly Listed[];
}
