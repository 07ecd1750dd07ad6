/** Saturated blocks: unions of fibres whose boundary is a ring of saturated annuli. */
import { compare, compareVectors } from "../../maths/order.ts";
import type { Fibre } from "../manifold.ts";
import { crossings, type Annulus } from "./annulus.ts";
import { rolesOf, tetrahedronOf, turn, type Frame } from "./frame.ts";
import { MODELS, type ModelKind } from "./models.ts";

export type BlockKind = ModelKind | "solid-torus" | "mobius";

export interface Block {
  readonly kind: BlockKind;
  /** The tetrahedra are in the order of the block's model, and in a layered solid torus from its base outwards. */
  readonly tetrahedra: readonly number[];
  /** The annuli run from left to right, seen from inside the block. */
  readonly annuli: readonly Annulus[];
  /** What the block adds to the space, in place of a trivially fibred solid torus. */
  readonly fibre: Fibre;
  /** Whether the fibres come back reversed round the ring of annuli. Only a reflector strip's can. */
  readonly twisted: boolean;
}

/** Where a frame of a model lies, given where the model's tetrahedra do. */
export function placed(frame: Frame, tetrahedra: readonly Frame[]): Frame {
  return turn(tetrahedra[tetrahedronOf(frame)], rolesOf(frame));
}

export function placedAnnulus({ first, second }: Annulus, tetrahedra: readonly Frame[]): Annulus {
  return { first: placed(first, tetrahedra), second: placed(second, tetrahedra) };
}

export function modelBlock(kind: ModelKind, frames: readonly Frame[]): Block {
  const { annuli, twist } = MODELS[kind];
  return {
    kind,
    tetrahedra: frames.map(tetrahedronOf),
    annuli: annuli.map((annulus) => placedAnnulus(annulus, frames)),
    fibre: { alpha: 1n, beta: twist },
    twisted: false,
  };
}

/** A layered solid torus; with no tetrahedra, the Möbius band that a folded annulus is. */
export function solidTorusBlock(annulus: Annulus, tetrahedra: readonly number[], meridian: Fibre): Block {
  const { alpha, beta } = meridian;
  const fibre = alpha < 0n ? { alpha: -alpha, beta: -beta } : meridian;
  return {
    kind: tetrahedra.length > 0 ? "solid-torus" : "mobius",
    tetrahedra,
    annuli: [annulus],
    fibre,
    twisted: false,
  };
}

/** How often the meridian crosses each edge of the boundary, in increasing order. */
export function weightsOf(meridian: Fibre): bigint[] {
  return crossings(meridian).sort(compare);
}

const KIND_ORDER: readonly BlockKind[] = ["prism", "cube", "reflector", "solid-torus", "mobius", "layering"];

/** The order in which a name lists blocks: by their kinds, and then by their parameters. */
export function compareBlocks(first: Block, second: Block): number {
  return (
    KIND_ORDER.indexOf(first.kind) - KIND_ORDER.indexOf(second.kind) ||
    compareVectors(sortKey(first), sortKey(second))
  );
}

function sortKey({ kind, annuli, fibre, twisted }: Block): (bigint | number)[] {
  if (kind === "solid-torus") return weightsOf(fibre);
  return kind === "mobius" ? [crossings(fibre).indexOf(2n)] : [Number(twisted), annuli.length];
}
