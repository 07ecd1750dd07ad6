import { edits, loadEdit, type EditName, type ParametersOf } from "../engine/catalogue/edits.ts";
import {
  checkBoolean,
  checkCount,
  checkFields,
  checkKey,
  checkList,
  checkOptions,
  checkText,
  type Agrees,
} from "./checks.ts";
import type { Tracked } from "./common.ts";
import { Triangulation, type Facet } from "./triangulation.ts";

/** A local change that keeps the manifold, at a face as `skeleton` numbers it. */
export interface Move {
  readonly kind:
    "pachner" | "fourFour" | "twoZero" | "twoOne" | "collapseEdge" | "shell" | "openBook" | "closeBook";
  /** For a simplex, the triangulation's own dimension. */
  readonly faceDimension: number;
  readonly face: number;
  /** The new axis of a 4-4 move, or the end of the edge for a 2-1 move: 0 (the default) or 1, as in Regina. */
  readonly variant?: number;
}

/** The parameters of each edit. */
export interface Edits {
  addSimplex: object;
  /** Those after it move down by one. */
  removeSimplex: { readonly simplex: number };
  /** Frees every facet of a simplex. */
  isolateSimplex: { readonly simplex: number };
  describeSimplex: { readonly simplex: number; readonly text: string };
  /** Glues a facet to a free one, in place of any gluing that it had. Vertex v meets vertex `images[v]`. */
  join: Facet & { readonly neighbour: number; readonly images: readonly number[] };
  unjoin: Facet;

  lockSimplex: { readonly simplex: number; readonly locked: boolean };
  lockFacet: Facet & { readonly locked: boolean };
  lockBoundary: object;
  unlockAll: object;

  move: Move;
  /** Looks quickly for fewer simplices, in dimensions 2 to 4. */
  simplify: object;
  /** Tries every run of Pachner moves that adds at most `height` simplices. */
  simplifyExhaustively: { readonly height: number };
  /** Random moves on a cusped triangulation, and then simplification. */
  randomise: { readonly seed?: number };
  /** The canonical triangulation of a cusped hyperbolic manifold. */
  canonise: object;

  orient: object;
  reflect: object;
  /** The labelling that isomorphic triangulations share. */
  makeCanonical: object;
  /** Barycentric subdivision. */
  subdivide: object;
  /** The orientable double cover. */
  doubleCover: object;
  /** Cones each real boundary component to a vertex. */
  makeIdeal: object;
  /** Cuts off each ideal or invalid vertex. */
  truncate: object;
  /** The disjoint union. */
  insert: { readonly other: Triangulation };
  connectedSum: { readonly other: Triangulation };
}

export interface Edited {
  readonly triangulation: Triangulation;
  /** For each old simplex its new number, or −1 if it is gone. */
  readonly destinations: number[];
}

type Reader<Name extends keyof Edits> = (given: Edits[Name]) => ParametersOf<Name>;

const only = <Given extends object>(given: Given, ...fields: string[]): Given =>
  checkFields("The parameters", given, [...fields, "progress"]);
const none = (given: object): void => void only(given);
const simplexIn = ({ simplex }: { simplex: number }) => ({ simplex: checkCount("The simplex", simplex) });
const facetIn = (given: Facet): Facet => ({
  ...simplexIn(given),
  facet: checkCount("The facet", given.facet),
});
const lockIn = ({ locked }: { locked: boolean }) => ({
  locked: checkBoolean("Whether it is locked", locked),
});
const other = (given: Edits["insert"]) => ({
  other: Triangulation.unwrap(only(given, "other").other),
});

const READERS: { [Name in keyof Edits]: Reader<Name> } = {
  addSimplex: none,
  removeSimplex: (given) => simplexIn(only(given, "simplex")),
  isolateSimplex: (given) => simplexIn(only(given, "simplex")),
  describeSimplex: (given) => ({
    ...simplexIn(only(given, "simplex", "text")),
    text: checkText("The text", given.text),
  }),
  join: (given) => ({
    ...facetIn(only(given, "simplex", "facet", "neighbour", "images")),
    neighbour: checkCount("The neighbour", given.neighbour),
    gluing: checkList("The images", given.images).map((image) => checkCount("An image", image)),
  }),
  unjoin: (given) => facetIn(only(given, "simplex", "facet")),
  lockSimplex: (given) => ({ ...simplexIn(only(given, "simplex", "locked")), ...lockIn(given) }),
  lockFacet: (given) => ({ ...facetIn(only(given, "simplex", "facet", "locked")), ...lockIn(given) }),
  lockBoundary: none,
  unlockAll: none,
  move: (given) => {
    const { kind, faceDimension, face, variant } = only(given, "kind", "faceDimension", "face", "variant");
    checkText("The kind of move", kind);
    return {
      kind,
      faceDimension: checkCount("The face's dimension", faceDimension),
      face: checkCount("The face", face),
      variant,
    };
  },
  simplify: none,
  simplifyExhaustively: (given) => ({ height: checkCount("The height", only(given, "height").height) }),
  randomise: (given) => ({ seed: checkCount("The seed", only(given, "seed").seed ?? 1) }),
  canonise: none,
  orient: none,
  reflect: none,
  makeCanonical: none,
  subdivide: none,
  doubleCover: none,
  makeIdeal: none,
  truncate: none,
  insert: other,
  connectedSum: other,
};

/** @internal The type checker stops here if the catalogue gains an edit that `Edits` lacks. */
export type Agreement = Agrees<Record<keyof Edits, unknown>, Record<EditName, unknown>>;

/**
 * A new triangulation; the given one stays as it is. An edit that keeps the manifold hands on what is known of it.
 * Peripheral curves and fillings are kept by simplify, randomise, subdivide, the relabellings and the locks. An edit that
 * cannot keep them refuses a triangulation with fillings, and drops the curves of one without.
 */
export function edit<Name extends keyof Edits>(
  triangulation: Triangulation,
  name: Name,
  ...parameters: object extends Edits[Name] ? [(Edits[Name] & Tracked)?] : [Edits[Name] & Tracked]
): Promise<Edited>;
export async function edit<Name extends keyof Edits>(
  triangulation: Triangulation,
  name: Name,
  given = {} as Edits[Name] & Tracked,
): Promise<Edited> {
  const source = Triangulation.unwrap(triangulation);
  checkKey("The edit", name, edits);
  const parameters = READERS[name](given);
  const { progress } = checkOptions({ progress: given.progress });
  progress?.poll();
  const edited = (await loadEdit(name))(source, parameters, progress);
  return {
    triangulation: new Triangulation(edited.triangulation),
    destinations: Array.from(edited.destinations),
  };
}
