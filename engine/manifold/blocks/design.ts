/** A saturated region that someone builds up one move at a time. */
import { InputError } from "../../errors.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { fibre, negatedFibre, whyNotAFibre } from "../seifert-space.ts";
import { MATCHINGS, PLAIN_MATCHING, type Annulus } from "./annulus.ts";
import { Assembly } from "./assembly.ts";
import type { Block } from "./block.ts";
import type { Join, Region, Side } from "./region.ts";

export type BlockChoice =
  | { readonly kind: "prism" | "cube" | "layering" }
  | { readonly kind: "reflector"; readonly length: number; readonly twisted: boolean }
  /** A solid torus adds the fibre (α, β). Where no tetrahedron is needed for that, it is a Möbius band. */
  | { readonly kind: "solid-torus"; readonly alpha: number; readonly beta: number };

/** A move puts a new block on an open annulus, or joins two open annuli. The first block has nothing to go on. */
export type DesignMove = { readonly block: BlockChoice; readonly on?: Side } | Join;

export function buildDesign(moves: readonly DesignMove[]): { triangulation: Triangulation; region: Region } {
  const assembly = new Assembly();
  const blocks: Block[] = [];
  const joins: Join[] = [];
  const annulusAt = ({ block, annulus }: Side): Annulus => blocks[block].annuli[annulus];
  const join = (made: Join): void => {
    assembly.join(annulusAt(made.from), annulusAt(made.to), made);
    joins.push(made);
  };
  for (const move of moves) {
    if (!("block" in move)) {
      join(move);
      continue;
    }
    const { block, on } = move;
    const to = { block: blocks.length, annulus: 0 };
    if (block.kind !== "solid-torus") {
      blocks.push(
        block.kind === "reflector"
          ? assembly.insertReflector(block.length, block.twisted)
          : assembly.insert(block.kind),
      );
      if (on) join({ ...PLAIN_MATCHING, from: on, to });
      continue;
    }
    const added = fibre(block.alpha, block.beta);
    const fault = on ? whyNotAFibre(added) : "a solid torus needs an annulus to fill";
    if (fault || !on) throw new InputError(`This cannot be built: ${fault}.`);
    // Seen through the same annulus from behind, the solid torus is a mirror image.
    blocks.push(assembly.fill(annulusAt(on), negatedFibre(added)));
    joins.push({ ...MATCHINGS[0], from: on, to });
  }
  const taken = new Set(
    joins.flatMap(({ from, to }) => [from, to]).map(({ block, annulus }) => `${block} ${annulus}`),
  );
  const open = blocks.flatMap(({ annuli }, block) => annuli.map((_, annulus) => ({ block, annulus })));
  const region = {
    blocks,
    joins,
    open: open.filter(({ block, annulus }) => !taken.has(`${block} ${annulus}`)),
  };
  return { triangulation: assembly.builder.build(), region };
}
