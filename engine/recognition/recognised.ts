import type { Annulus } from "../manifold/blocks/annulus.ts";
import type { Region } from "../manifold/blocks/region.ts";
import type { Manifold } from "../manifold/manifold.ts";
import type { Typeset } from "../notation/typeset.ts";

export type Family =
  | "trivial triangulation"
  | "census triangulation"
  | "layered solid torus"
  | "layered lens space"
  | "layered loop"
  | "layered chain pair"
  | "augmented triangular solid torus"
  | "plugged triangular solid torus"
  | "blocked Seifert fibred space"
  | "blocked Seifert loop"
  | "blocked Seifert pair"
  | "blocked Seifert triple"
  | "layered torus bundle"
  | "plugged torus bundle";

export type PartKind = "solid-torus" | "chain" | "prism" | "plug" | "layers" | "thin-bundle" | "whole";

/** Tetrahedra that belong together, other than a block of a region. Layers are in order. */
export interface Part {
  readonly kind: PartKind;
  readonly name: string;
  readonly tetrahedra: readonly number[];
  /** Layers and thin I-bundles lie outside this torus. */
  readonly torus?: Annulus;
}

/** A triangulation of a known family. Its regions' blocks and its other parts partition the tetrahedra. */
export interface Recognised {
  readonly family: Family;
  /** This builds the name of the triangulation, such as "C~(3)", which a census that names manifolds never needs. */
  readonly name: () => Typeset;
  /** The manifold as the structure presents it, which need not be its `standardForm`. */
  readonly manifold: Manifold;
  /** A graph manifold has one region for each piece. */
  readonly regions: readonly Region[];
  readonly parts: readonly Part[];
  /** Each joining torus of a graph manifold has these of the `parts` between its two sides. */
  readonly between?: readonly (readonly Part[])[];
  /** What closes a layered lens space. */
  readonly closure?: "snapped" | "twisted";
  /** The edge that a layered lens space is folded along: 0, 1 or 2, in the order of its solid torus's weights. */
  readonly foldedEdge?: number;
}
