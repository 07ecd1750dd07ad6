/** Triangulations made of saturated regions: Seifert fibred spaces, and graph manifolds of up to three pieces. */
import { relabellings, type Relabelling } from "../manifold/blocks/annulus.ts";
import { boundaryCurves, directionsOf, spaceOf, type Region } from "../manifold/blocks/region.ts";
import type { SeifertSpace } from "../manifold/manifold.ts";
import { inverted, times, type Matrix } from "../manifold/matrix.ts";
import { compareFibres } from "../manifold/seifert-space.ts";
import {
  typesetAssembly,
  typesetRegion,
  typesetThinBundle,
  withParameters,
} from "../notation/standard-name.ts";
import { findBridge, landing, type Bridge } from "./bridge.ts";
import type { Explorer } from "./explorer.ts";
import { claimBlockOutside, SOLID_KINDS } from "./find-block.ts";
import { annulusAt, expandRegion } from "./find-region.ts";
import type { Family, Part, Recognised } from "./recognised.ts";
import { spellAugmentation } from "./triangular-solid-torus.ts";

/** Recognises a Seifert fibred space, if the region that has just been claimed is the whole triangulation. */
export function asSeifertSpace(explorer: Explorer, region: Region): Recognised | null {
  if (!explorer.isComplete || !region.open.every((side) => explorer.isOnBoundary(annulusAt(region, side))))
    return null;
  const manifold = spaceOf(region, "rings");
  if (!manifold) return null;
  const augmented = augmentedName(region, manifold);
  return {
    family: augmented ? "augmented triangular solid torus" : "blocked Seifert fibred space",
    name: augmented ?? (() => typesetAssembly("Blocked SFS", "BSFS", [typesetRegion(region)])),
    manifold,
    regions: [region],
    parts: [],
  };
}

/** Names a region that is a prism with solid tori on all its annuli, or on one with a chain across the other two. */
function augmentedName(
  { blocks: [core, ...rest], open }: Region,
  { base }: SeifertSpace,
): Recognised["name"] | null {
  const tori = rest.filter(({ kind }) => kind === "solid-torus" || kind === "mobius");
  const layers = rest.filter(({ kind }) => kind === "layering").length;
  if (core.kind !== "prism" || open.length > 0 || tori.length + layers < rest.length) return null;
  if (layers > 0 && base.fibring === "n2")
    return () => withParameters(layers > 1 ? "X" : "J", `${layers} | ${spellAugmentation(tori[0].fibre)}`);
  if (rest.length !== 3 || layers > 0) return null;
  return () => {
    const all = tori
      .map((torus) => torus.fibre)
      .sort(compareFibres)
      .map(spellAugmentation);
    return withParameters("A", all.filter((parameters) => parameters !== "2,-1").join(" | ") || "2,-1");
  };
}

/** A region whose open annuli are each a torus. */
interface Piece {
  readonly region: Region;
  readonly space: SeifertSpace;
  /** Each boundary torus comes with the space's curves in terms of its own. */
  readonly tori: readonly Relabelling[];
}

function pieceOf(explorer: Explorer, region: Region): Piece | null {
  const { open } = region;
  if (open.length > 2 || !open.every((side) => explorer.isTorus(annulusAt(region, side)))) return null;
  const directions = directionsOf(region);
  const space = spaceOf(region, "tori", directions);
  const tori = open.map((side) => ({
    annulus: annulusAt(region, side),
    curves: boundaryCurves(directions, side),
  }));
  return space && { region, space, tori };
}

/** A row of pieces, with the matrix and the parts between each piece and the next. */
interface PieceRow {
  readonly pieces: readonly Piece[];
  readonly matrices: readonly Matrix[];
  readonly between: readonly (readonly Part[])[];
}

function extended(
  row: PieceRow,
  from: Relabelling,
  bridge: Bridge,
  across: Matrix,
  to: Relabelling,
): PieceRow {
  const matrix = times(to.curves, times(across, inverted(from.curves)));
  return { ...row, matrices: [...row.matrices, matrix], between: [...row.between, [...bridge.parts]] };
}

/** Offers each graph manifold that has this region, just claimed, as its first piece, until one is accepted. */
export function findGraph(
  explorer: Explorer,
  region: Region,
  accept: (found: Recognised) => boolean,
): Recognised | null {
  const start = region.open.length > 0 ? pieceOf(explorer, region) : null;
  if (!start) return null;
  const offer = (row: PieceRow): Recognised | null => {
    const found = explorer.isComplete ? graphOf(row) : null;
    return found && accept(found) ? found : null;
  };
  const row = { pieces: [start], matrices: [], between: [] };
  const [from, to] = start.tori;
  if (!to) return continueRow(explorer, row, from, offer);
  return findBridge(explorer, from.annulus, (bridge) => {
    const across = landing(explorer, bridge, to.annulus);
    return across && offer(extended(row, from, bridge, across, to));
  });
}

function continueRow(
  explorer: Explorer,
  row: PieceRow,
  from: Relabelling,
  offer: (row: PieceRow) => Recognised | null,
): Recognised | null {
  return findBridge(explorer, from.annulus, (bridge) => {
    const mark = explorer.claimed;
    for (const { annulus } of relabellings(bridge.far).slice(0, 3)) {
      explorer.release(mark);
      const starter = claimBlockOutside(explorer, annulus);
      if (!starter || !SOLID_KINDS.some((kind) => kind === starter.kind)) continue;
      const piece = pieceOf(explorer, expandRegion(explorer, starter));
      // The starter's first annulus is the one on the bridge, so it is the first that is open.
      const [entrance, exit] = piece?.tori ?? [];
      const across = entrance && landing(explorer, bridge, entrance.annulus);
      if (!piece || !across) continue;
      const longer = { ...extended(row, from, bridge, across, entrance), pieces: [...row.pieces, piece] };
      const found = !exit
        ? offer(longer)
        : row.pieces.length < 2
          ? continueRow(explorer, longer, exit, offer)
          : null;
      if (found) return found;
    }
    return null;
  });
}

const GRAPH_FAMILIES: readonly Family[] = [
  "blocked Seifert loop",
  "blocked Seifert pair",
  "blocked Seifert triple",
];

function graphOf({ pieces, matrices, between }: PieceRow): Recognised {
  const regions = pieces.map((piece) => piece.region);
  const parts = between.flat();
  const core = pieces.length === 1 ? parts.find((part) => part.kind === "thin-bundle") : undefined;
  const shape = ["Loop", "Pair", "Triple"][pieces.length - 1];
  return {
    family: core ? "plugged torus bundle" : GRAPH_FAMILIES[pieces.length - 1],
    name() {
      const members = regions.map(typesetRegion);
      return core
        ? typesetAssembly("Plugged Torus Bundle", "PTB", [
            typesetThinBundle(core.tetrahedra.length),
            ...members,
          ])
        : typesetAssembly(`Blocked SFS ${shape}`, String.raw`BSFS\_${shape}`, members);
    },
    manifold: { kind: "graph", pieces: pieces.map((piece) => piece.space), matrices },
    regions,
    parts,
    between,
  };
}
