import { asRegina, asTex } from "../engine/notation/typeset.ts";
import { findBlocks, recogniseBest } from "../engine/recognition/recognise.ts";
import { checkOptions } from "./checks.ts";
import type { Tracked } from "./common.ts";
import { Manifold } from "./manifold.ts";
import { Region } from "./region.ts";
import { Triangulation } from "./triangulation.ts";

/** A triangulation of a known family. Its regions' blocks and its other parts partition the tetrahedra. */
export interface Recognised {
  /** Such as "layered lens space" or "blocked Seifert pair". */
  readonly family: string;
  /** Of the triangulation, not the manifold: "C~(3)". */
  readonly name: string;
  /** For mathematics mode, with amssymb. */
  readonly texName: string;
  /** As the structure presents it. */
  readonly manifold: Manifold;
  /** For a graph manifold, one for each piece. */
  readonly regions: readonly Region[];
  /** Layered solid tori, chains and the like. Layers are in order. */
  readonly parts: readonly { readonly name: string; readonly tetrahedra: readonly number[] }[];
  /**
   * How a layered lens space is shut, and along which edge: 0, 1 or 2, in the order of its solid torus's weights. If
   * either end can be that torus's base, it is the one that is met first from tetrahedron 0, as in Regina.
   */
  readonly closure: { readonly kind: "snapped" | "twisted"; readonly edge: number } | null;
}

/** The most special family that the triangulation is in as it stands, or null. Fillings are ignored. */
export function recognise(triangulation: Triangulation, options: Tracked = {}): Recognised | null {
  const found = recogniseBest(Triangulation.unwrapSolid(triangulation), checkOptions(options).progress);
  if (!found) return null;
  const { family, manifold, closure, foldedEdge } = found;
  const name = found.name();
  return {
    family,
    name: asRegina(name),
    texName: asTex(name),
    manifold: Manifold.wrap(manifold),
    regions: found.regions.map(
      (region) => new Region(region, family === "blocked Seifert fibred space" ? "rings" : "tori"),
    ),
    parts: found.parts.map(({ name, tetrahedra }) => ({ name, tetrahedra: [...tetrahedra] })),
    closure: closure ? { kind: closure, edge: foldedEdge! } : null,
  };
}

/** The whole triangulation as one region of saturated blocks, or null. */
export function saturatedRegion(triangulation: Triangulation, options: Tracked = {}): Region | null {
  const region = findBlocks(Triangulation.unwrapSolid(triangulation), checkOptions(options).progress);
  return region && new Region(region, "rings");
}
