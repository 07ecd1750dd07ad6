import { asRegina, asTex } from "../engine/notation/typeset.ts";
import { perform } from "../engine/operations/perform.ts";
import { recogniseStructure, saturatedBlocks } from "../engine/operations/recognition.ts";
import * as recognition from "../engine/recognition/recognise.ts";
import { isUnknown } from "../engine/unknown.ts";
import { checkOptions } from "../engine/checks.ts";
import type { Tracked } from "./common.ts";
import { Manifold } from "./manifold.ts";
import { Region } from "./region.ts";
import { Triangulation } from "./triangulation.ts";

/** A triangulation of a known family. Its regions' blocks and its other parts partition the tetrahedra. */
export interface Recognised {
  /** The family's name, such as "layered lens space" or "blocked Seifert pair". */
  readonly family: string;
  /** The name of the triangulation, not of its manifold, such as "C~(3)". */
  readonly name: string;
  /** The name in TeX, for mathematics mode with amssymb. */
  readonly texName: string;
  /** The manifold as the structure presents it, which need not be its standard form. */
  readonly manifold: Manifold;
  /** A graph manifold has one region for each piece. */
  readonly regions: readonly Region[];
  /** The parts outside the regions, such as layered solid tori and chains, with their layers in order. */
  readonly parts: readonly { readonly name: string; readonly tetrahedra: readonly number[] }[];
  /**
   * How a layered lens space is shut, and along which edge: 0, 1 or 2, in the order of its solid torus's weights. If
   * either end can be that torus's base, it is the one that is met first from tetrahedron 0, as in Regina.
   */
  readonly closure: { readonly kind: "snapped" | "twisted"; readonly edge: number } | null;
}

/** Finds the most special family that the triangulation is in as it stands, or null. Fillings are ignored. */
export function recognise(triangulation: Triangulation, options: Tracked = {}): Recognised | null {
  const value = Triangulation.unwrapSolid(triangulation);
  const found = perform(recogniseStructure, recognition, value, {}, checkOptions(options).progress);
  if (isUnknown(found)) return null;
  const { family, name, manifold, closure, foldedEdge } = found;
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

/** Finds the whole triangulation as one region of saturated blocks, or gives null. */
export function saturatedRegion(triangulation: Triangulation, options: Tracked = {}): Region | null {
  const value = Triangulation.unwrapSolid(triangulation);
  const found = perform(saturatedBlocks, recognition, value, {}, checkOptions(options).progress);
  return isUnknown(found) ? null : new Region(found.region, "rings");
}
