/** What `compute` answers. The names and the values are those of `facetry compute --json`. */

/** Past 2⁵³, its digits. */
type JsonInteger = number | string;
type Complex = readonly number[];
type Matrix = readonly (readonly number[])[];

export type SolutionType = "geometric" | "nongeometric" | "flat" | "degenerate" | "other" | "none";

interface SurfaceRow {
  readonly vector: readonly JsonInteger[];
  readonly compact: boolean;
  readonly euler: JsonInteger | null;
  readonly orientable: boolean | null;
  readonly twoSided: boolean | null;
  readonly realBoundary: boolean;
}

/** Of a triangulation's dual graph, or of the graph of a link's crossings. */
interface GraphProperties {
  /** Of a greedy tree decomposition. */
  width: number;
  /** Exact, which can take very long. */
  treewidth: number;
  /** A greedy one; also `decomposition:nice` and `decomposition:compressed`. The root's parent is −1. */
  decomposition: { readonly width: number; readonly bags: Matrix; readonly parent: readonly number[] };
}

/** Null always means "not found", never "there is none". */
export interface TriangulationProperties extends GraphProperties {
  dim: number;
  size: number;
  /** Up to dimension 9. */
  isoSig: string;
  dehydration: string;
  fVector: readonly number[];
  /** By dimension, and then by face. */
  faceDegrees: Matrix;
  valid: boolean;
  orientable: boolean;
  /** Whether the vertex numbers orient the simplices consistently. */
  oriented: boolean;
  /** Whether there is no boundary, real or ideal. */
  closed: boolean;
  ideal: boolean;
  components: number;
  boundaryComponents: number;
  /** Of the triangulation: an ideal vertex counts as one vertex. */
  euler: number;
  /** In dimension 3: sphere, disc, torus, klein-bottle, non-standard-cusp or invalid. */
  vertexLinks: readonly string[];
  /** In dimension 2, the name of each component. */
  surface: string;
  genus: number;
  automorphisms: JsonInteger;
  /** The signatures that are one Pachner move away. */
  neighbours: readonly string[];

  /** First homology, as "2 Z + Z_3"; `homology:2` for another degree, up to dimension 4. */
  homology: string;
  /** The fundamental group, simplified or as given to `withGroup`. A relation is a list of generators with their exponents. */
  group: {
    readonly generators: number;
    readonly relations: readonly (readonly (readonly [generator: number, exponent: JsonInteger])[])[];
  };
  groupName: string | null;
  /** For r = 5; `turaevViro:7` for another r, and `turaevViro:7:3` for another root. Rounded to the digits that are certain. */
  turaevViro: number;

  /** The name of the 3-manifold, if the triangulation is recognised as it stands. */
  manifold: string | null;
  /** The name of the 3-manifold, found by simplifying and searching. */
  identify: string | null;
  /** The name of the triangulation itself. */
  standard: string | null;
  blocks: readonly { readonly name: string; readonly tetrahedra: readonly number[] }[] | null;

  /** Of the gluing equations on this triangulation. */
  solutionType: SolutionType;
  /** With any fillings. It is floating point, and is not a proof. */
  volume: number | null;
  /** Of the solution that the volume comes from, which may be on another triangulation. */
  volumeType: SolutionType | null;
  /** About how many decimal places of the volume are right. */
  volumePrecision: number | null;
  /** By tetrahedron, as [real, imaginary]. */
  shapes: readonly Complex[] | null;
  /** By cusp, as [real, imaginary]; null for one that is filled. */
  cuspShapes: readonly (Complex | null)[] | null;
  gluingEquations: Matrix;
  slopeEquations: Matrix;
  homologyFilled: string;
  /** With the peripheral curves and fillings, as SnapPy and `fromDecoratedSignature` read it. */
  decoratedSig: string;
  isometrySig: string | null;

  /** Vertex surfaces in standard coordinates; also `surfaces:quad`, `:almost-normal` and `:quad-oct`. */
  surfaces: readonly SurfaceRow[];
  fundamental: readonly SurfaceRow[];
  surfaceCount: number;
  /** By spun vertex surface and then by cusp: its crossings with the meridian and the longitude. */
  boundarySlopes: readonly (readonly (readonly JsonInteger[])[])[];
  /** Vertex angle structures as fractions of π; `angles:taut` for the taut ones. */
  angles: readonly (readonly string[])[];
  strictAngles: boolean;
  zeroEfficient: boolean;
  sphere: boolean;
  ball: boolean;
  solidTorus: boolean;
  /** The first homology of each prime summand. */
  summands: readonly string[];
}

export interface LinkProperties extends GraphProperties {
  size: number;
  components: number;
  writhe: number;
  pd: string;
  gauss: string;
  orientedGauss: string;
  dt: string;
  knotSig: string;
  /** In x = √t. */
  jones: string;
  /** In x = α and y = z. */
  homfly: string;
  /** Of the complement; null if no hyperbolic structure is found. */
  volume: number | null;
}
