import { InputError, PreconditionError } from "../engine/errors.ts";
import { checkAssembledSize } from "../engine/manifold/blocks/assembly.ts";
import { nextOpenAnnulus } from "../engine/manifold/blocks/boundary-ring.ts";
import {
  buildDesign,
  type BlockChoice as Choice,
  type DesignMove,
} from "../engine/manifold/blocks/design.ts";
import { MODELS } from "../engine/manifold/blocks/models.ts";
import { spaceOf, type Region as Value } from "../engine/manifold/blocks/region.ts";
import { shownBlock, type Block } from "./block.ts";
import {
  checkBigInt,
  checkBoolean,
  checkChoice,
  checkCount,
  checkFields,
  checkIndex,
  checkList,
  refuse,
} from "../engine/checks.ts";
import { SeifertSpace } from "./manifold.ts";
import { Triangulation } from "./triangulation.ts";

/** An annulus of a block, by their numbers. */
export interface Annulus {
  readonly block: number;
  readonly annulus: number;
}

export interface Matching {
  /** Whether the fibres run opposite ways. */
  readonly reflected: boolean;
  /** Whether left and right are exchanged. */
  readonly backwards: boolean;
}

export interface Join extends Matching {
  readonly from: Annulus;
  readonly to: Annulus;
}

/** Saturated blocks that are joined along annuli. */
export class Region {
  readonly blocks: readonly Block[];
  readonly joins: readonly Join[];
  /** The annuli that are joined to no block. */
  readonly open: readonly Annulus[];
  readonly #value: Value;
  readonly #openAs: "rings" | "tori";

  /** @internal */
  constructor(value: Value, openAs: "rings" | "tori") {
    this.blocks = value.blocks.map(shownBlock);
    this.joins = structuredClone(value.joins);
    this.open = structuredClone(value.open);
    this.#value = value;
    this.#openAs = openAs;
    Object.freeze(this);
  }

  /** The space that the blocks make, not reduced. It is null if the joins glue a fibre to itself backwards. */
  get space(): SeifertSpace | null {
    const space = spaceOf(this.#value, this.#openAs);
    return space && new SeifertSpace(space);
  }

  /** Finds the open annulus that meets an open one at its right or left edge, and how their directions match. */
  nextOpen(start: Annulus, towards: "right" | "left" = "right"): Annulus & Matching {
    const side = this.#value.open.find(
      ({ block, annulus }) => block === start?.block && annulus === start.annulus,
    );
    if (!side) throw new InputError("This is not one of the region's open annuli.");
    return nextOpenAnnulus(this.#value, side, checkChoice("The direction", towards, ["right", "left"]));
  }
}

export type BlockChoice =
  | { readonly kind: "prism" | "cube" | "layering" }
  | { readonly kind: "reflector"; readonly length: number; readonly twisted?: boolean }
  /** A solid torus adds the fibre (α, β). Where no tetrahedron is needed for that, it is a Möbius band. */
  | { readonly kind: "solid-torus"; readonly alpha: number; readonly beta: number };

/** A step puts a new block's annulus 0 on an open annulus, or joins two open ones. The first block has no `on`. */
export type BuildStep = { readonly block: BlockChoice; readonly on?: Annulus } | Join;

/** Builds a triangulation of up to 20,000 tetrahedra, with its blocks numbered in the order of their steps. */
export function buildFromBlocks(steps: Iterable<BuildStep>): {
  triangulation: Triangulation;
  region: Region;
} {
  /** This says of each annulus of each block whether it is still open. */
  const open: boolean[][] = [];
  const take = (side: Annulus | undefined): Annulus => {
    const block = checkIndex("The block", side?.block, open.length);
    const annulus = checkIndex("The annulus", side?.annulus, open[block].length);
    if (!open[block][annulus])
      throw new PreconditionError(`Annulus ${annulus} of block ${block} is already joined.`);
    open[block][annulus] = false;
    return { block, annulus };
  };
  const moves = checkList("The steps", steps).map((step): DesignMove => {
    checkFields("A step", step, ["block", "on", "from", "to", "reflected", "backwards"]);
    if (!("block" in step)) return { from: take(step.from), to: take(step.to), ...checkMatching(step) };
    const block = checkBlock(step.block);
    const on = open.length > 0 || step.on ? take(step.on) : undefined;
    open.push(Array.from({ length: countAnnuli(block) }, (_, annulus) => annulus > 0 || !on));
    return { block, on };
  });
  if (moves.length === 0) refuse("The steps", "at least one block", moves);
  const { triangulation, region } = buildDesign(moves);
  return { triangulation: new Triangulation(triangulation), region: new Region(region, "rings") };
}

function checkMatching({ reflected, backwards }: Matching): Matching {
  return {
    reflected: checkBoolean("Whether a join is reflected", reflected),
    backwards: checkBoolean("Whether a join is backwards", backwards),
  };
}

function checkBlock(block: BlockChoice): Choice {
  checkFields("A block", block, ["kind", "length", "twisted", "alpha", "beta"]);
  checkChoice("A block's kind", block.kind, ["prism", "cube", "layering", "reflector", "solid-torus"]);
  if (block.kind === "solid-torus")
    for (const number of [block.alpha, block.beta]) checkBigInt("Each of α and β", number);
  if (block.kind !== "reflector") return block;
  if (checkCount("A reflector's length", block.length) === 0) refuse("A reflector's length", "at least 1", 0);
  checkAssembledSize(block.length);
  return { ...block, twisted: checkBoolean("Whether it is twisted", block.twisted ?? false) };
}

function countAnnuli(block: Choice): number {
  if (block.kind === "reflector") return block.length;
  return block.kind === "solid-torus" ? 1 : MODELS[block.kind].annuli.length;
}
