/** The names of saturated blocks and of standard triangulations: Regina's abbreviations, and in TeX its symbols. */
import { crossings } from "../manifold/blocks/annulus.ts";
import { compareBlocks, weightsOf, type Block } from "../manifold/blocks/block.ts";
import type { Region } from "../manifold/blocks/region.ts";
import { asRegina, separated, type Typeset } from "./typeset.ts";

const BLOCK_SYMBOLS: Readonly<Record<Block["kind"], Typeset>> = {
  prism: { shown: "Tri", tex: String.raw`\triangle` },
  cube: { shown: "Cube", tex: String.raw`\square` },
  layering: { shown: "Layer", tex: String.raw`\lozenge` },
  reflector: { shown: "Ref", tex: String.raw`\circledash` },
  "solid-torus": { shown: "LST", tex: String.raw`\mathrm{LST}` },
  mobius: { shown: "Mob", tex: "M" },
};

/** A symbol with its parameters, which TeX sets as a subscript: "C(4,4)". */
export function withParameters(symbol: Typeset, parameters: Typeset): Typeset {
  return { shown: [symbol, "(", parameters, ")"], tex: [symbol, { sub: parameters }] };
}

/** A symbol that has a tilde if what it stands for is twisted: "C~". */
export function withTwist(symbol: Typeset, twisted: boolean): Typeset {
  return twisted ? { shown: [symbol, "~"], tex: [String.raw`\tilde{`, symbol, "}"] } : symbol;
}

/** A block's name without its parameters. */
export function blockSymbol({ kind, twisted }: Block): Typeset {
  return withTwist(BLOCK_SYMBOLS[kind], twisted);
}

export function typesetBlock(block: Block): Typeset {
  const { kind, annuli, fibre } = block;
  const symbol = blockSymbol(block);
  if (kind === "reflector") return withParameters(symbol, annuli.length);
  if (kind === "solid-torus") return withParameters(symbol, weightsOf(fibre).join(", "));
  // The letter is that of the edge which bounds the band: diagonal, horizontal or vertical.
  return kind === "mobius" ? withParameters(symbol, "dhv"[crossings(fibre).indexOf(2n)]) : symbol;
}

/** Regina's spelling of a block: "Tri", "LST(1, 2, 3)". */
export function blockName(block: Block): string {
  return asRegina(typesetBlock(block));
}

/** A thin I-bundle of this many tetrahedra: "T6". */
export function typesetThinBundle(size: number): Typeset {
  return ["T", { sub: size }];
}

/** A region as the list of its blocks, in an order that does not depend on how they were found. */
export function typesetRegion({ blocks }: Region): Typeset {
  return separated(blocks.toSorted(compareBlocks).map(typesetBlock), ", ");
}

/** A triangulation that is named by what it is made of: "Blocked SFS Pair [Tri, Mob(v) | Cube]". */
export function typesetAssembly(title: string, texTitle: string, members: readonly Typeset[]): Typeset {
  return {
    shown: [`${title} [`, separated(members, " | "), "]"],
    tex: [String.raw`\mathrm{${texTitle}}\left[`, separated(members, String.raw`\,|\,`), String.raw`\right]`],
  };
}
