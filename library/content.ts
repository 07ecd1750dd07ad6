import type { Integer } from "./common.ts";
import type { Link } from "./link.ts";
import type { Coordinates, NormalSurface } from "./normal.ts";
import type { Point } from "./space.ts";
import type { Triangulation } from "./triangulation.ts";

/** Each list holds the values that the filter lets through. A list that is left out lets any value through. */
export interface SurfaceFilter {
  readonly euler?: readonly Integer[];
  readonly orientable?: readonly boolean[];
  readonly compact?: readonly boolean[];
  readonly realBoundary?: readonly boolean[];
}

/** These are the kinds of content. `Packet` is the type of what a script's variables refer to. */
export type ContentOf<Packet> =
  | { readonly type: "container" }
  | { readonly type: "text"; readonly text: string }
  /** Only the type "snappea" keeps peripheral curves and fillings. */
  | { readonly type: "triangulation" | "snappea"; readonly triangulation: Triangulation }
  | { readonly type: "link"; readonly link: Link }
  /** A spatial link is made of closed polygons in 3-space. */
  | {
      readonly type: "spatial-link";
      readonly components: readonly (readonly Point[])[];
      readonly radius?: number;
    }
  /** An attachment holds any file, such as a PDF. */
  | { readonly type: "attachment"; readonly filename: string; readonly bytes: Uint8Array }
  /**
   * A Python script's variable follows its packet through renames and moves, and is null while that is out of the tree.
   */
  | {
      readonly type: "script";
      readonly lines: readonly string[];
      readonly variables: Readonly<Record<string, Packet | null>>;
    }
  /** A list of normal surfaces holds its triangulation as that was when the list was made. */
  | {
      readonly type: "surfaces";
      readonly triangulation: Triangulation;
      readonly coordinates: Coordinates;
      readonly which: "vertex" | "fundamental" | "other";
      readonly surfaces: readonly NormalSurface[];
    }
  /** "and" and "or" combine the filters among the packet's children. */
  | { readonly type: "filter"; readonly filter: SurfaceFilter | "and" | "or" }
  /** Each structure is three fractions of π for each tetrahedron, such as "1/2", as `compute` gives them. */
  | {
      readonly type: "angles";
      readonly triangulation: Triangulation;
      readonly tautOnly: boolean;
      readonly structures: readonly (readonly string[])[];
    }
  /** Hypersurfaces are in dimension 4. A list can be read and copied, but not made. */
  | {
      readonly type: "hypersurfaces";
      readonly triangulation: Triangulation;
      /** For each pentachoron a vector has, in Regina's order, 5 tetrahedra and 10 prisms, or the prisms alone. */
      readonly coordinates: "standard" | "prism";
      readonly hypersurfaces: readonly { readonly name: string; readonly vector: readonly Integer[] }[];
    }
  /** A packet of an unknown type is kept as it was read. It can be copied, but not looked into or made. */
  | { readonly type: "unknown" };
