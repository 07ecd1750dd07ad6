/** A recognised structure as the page shows it. */
import type { Annulus } from "../../engine/manifold/blocks/annulus.ts";
import type { BlockKind } from "../../engine/manifold/blocks/block.ts";
import { tetrahedronOf, vertexOf, type Frame } from "../../engine/manifold/blocks/frame.ts";
import { directionsOf, sharesOf, type Region, type Side } from "../../engine/manifold/blocks/region.ts";
import { MATRIX_LETTERS, typesetFibre } from "../../engine/notation/manifold-name.ts";
import { blockName, blockSymbol } from "../../engine/notation/standard-name.ts";
import type { Typeset } from "../../engine/notation/typeset.ts";
import type { Explorer } from "../../engine/recognition/explorer.ts";
import { layerWeights } from "../../engine/recognition/layered.ts";
import type { Part, PartKind } from "../../engine/recognition/recognised.ts";
import { layOutBase, type BaseLayout } from "../../engine/shapes/blocks/base-layout.ts";
import {
  MOST_BLOCKS_PICTURED,
  pictureBlocks,
  type BlockPicture,
  type Pictured,
} from "../../engine/shapes/blocks/block-picture.ts";
import type { Facet, Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Exhibit } from "../shared/exhibit.ts";

export interface AnnulusModel {
  readonly triangles: readonly Facet[];
  /** The annulus's vertical edges, each in the direction of the fibres. */
  readonly fibres: readonly { readonly simplex: number; readonly from: number; readonly to: number }[];
}

/** A block, or another part of a triangulation. */
export interface Element {
  /** The element's place among all those of the triangulation, which gives it its colour. */
  readonly index: number;
  readonly kind: BlockKind | PartKind;
  readonly name: string;
  /** A block's name without its parameters, which marks it in a picture. */
  readonly symbol?: Typeset;
  readonly tetrahedra: readonly number[];
  readonly annuli: readonly AnnulusModel[];
  /** For each annulus, this is the index of the block that it is joined to. */
  readonly beyond: readonly (number | undefined)[];
  /** The fibre that a block adds to the space. */
  readonly share: Typeset | null;
  /** The order of the block's cone point in the base, or "1" if it has none. */
  readonly order: string;
  /** After each layer of a layered solid torus, the meridian crosses the three boundary edges this often. */
  readonly weights: readonly string[];
}

export interface RegionModel {
  readonly blocks: readonly Element[];
  readonly open: readonly Side[];
  /** What is written beside each open annulus. */
  readonly openMarks: readonly string[];
  /** A region with too many blocks is not laid out. */
  readonly layout: BaseLayout | null;
}

/** The blocks as the stage shows them. The groups of the exhibit start with the elements. */
export interface Exhibition extends Pick<BlockPicture, "marks" | "layers"> {
  readonly exhibit: Exhibit;
  /** Each block has what is written beside the open annuli of its region. */
  readonly openMarks: ReadonlyMap<number, readonly string[]>;
  readonly torusMarks: readonly string[];
}

export function exhibitionOf(
  triangulation: Triangulation,
  found: Pictured,
  regions: readonly RegionModel[],
): Exhibition | null {
  const picture = pictureBlocks(triangulation, found);
  if (!picture) return null;
  const { marks, layers, ...exhibit } = picture;
  const openMarks = regions.flatMap((region) =>
    region.blocks.map(({ index }) => [index, region.openMarks] as const),
  );
  return {
    exhibit: { ...exhibit, title: "Blocks" },
    marks,
    layers,
    openMarks: new Map(openMarks),
    torusMarks: [...MATRIX_LETTERS],
  };
}

function triangleOf(frame: Frame): Facet {
  return { simplex: tetrahedronOf(frame), facet: vertexOf(frame, 3) };
}

function annulusModel({ first, second }: Annulus, flipped: boolean): AnnulusModel {
  const along = (frame: Frame, tail: number): AnnulusModel["fibres"][number] => ({
    simplex: tetrahedronOf(frame),
    from: vertexOf(frame, tail),
    to: vertexOf(frame, 1 - tail),
  });
  return {
    triangles: [first, second].map(triangleOf),
    fibres: [along(first, Number(!flipped)), along(second, Number(flipped))],
  };
}

export function regionModel(
  explorer: Explorer,
  region: Region,
  firstIndex: number,
  openMark: (open: number) => string,
): RegionModel {
  const directions = directionsOf(region);
  const { fibres } = sharesOf(region, directions);
  const beyond = region.blocks.map((): number[] => []);
  for (const { from, to } of region.joins) {
    beyond[from.block][from.annulus] = firstIndex + to.block;
    beyond[to.block][to.annulus] = firstIndex + from.block;
  }
  const blocks = region.blocks.map((block, at): Element => ({
    index: firstIndex + at,
    kind: block.kind,
    name: blockName(block),
    symbol: blockSymbol(block),
    tetrahedra: block.tetrahedra,
    annuli: block.annuli.map((annulus) => annulusModel(annulus, directions.fibreFlipped[at])),
    beyond: beyond[at],
    share: block.kind === "reflector" ? null : typesetFibre(fibres[at]),
    order: `${block.fibre.alpha}`,
    weights: block.kind === "solid-torus" ? layerWeights(explorer, block.tetrahedra) : [],
  }));
  return {
    blocks,
    open: region.open,
    openMarks: region.open.map((_, open) => openMark(open)),
    layout: blocks.length <= MOST_BLOCKS_PICTURED ? layOutBase(region) : null,
  };
}

export function partModel(explorer: Explorer, { kind, name, tetrahedra }: Part, index: number): Element {
  const weights = kind === "solid-torus" ? layerWeights(explorer, tetrahedra) : [];
  return {
    index,
    kind,
    name: weights.length > 0 ? `LST(${weights.at(-1)})` : name,
    tetrahedra,
    annuli: [],
    beyond: [],
    share: null,
    order: "1",
    weights,
  };
}
