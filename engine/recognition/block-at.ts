/** Tests one chosen annulus for a block. The search for regions takes a block whichever way round it finds it. */
import {
  farSide,
  FOLDED_MERIDIANS,
  inBasis,
  isSame,
  LAYERED_PARTNERS,
  matched,
  MATCHINGS,
  throughLayer,
  type Annulus,
  type Matching,
} from "../manifold/blocks/annulus.ts";
import { solidTorusBlock, type Block, type BlockKind } from "../manifold/blocks/block.ts";
import { rolesOf, turn, undo } from "../manifold/blocks/frame.ts";
import { MODELS, type ModelKind } from "../manifold/blocks/models.ts";
import { IDENTITY } from "../manifold/matrix.ts";
import type { Explorer } from "./explorer.ts";
import { claimModelBlock, claimSolidTorus } from "./find-block.ts";

export const BLOCK_KINDS: readonly BlockKind[] = [
  "mobius",
  "solid-torus",
  "prism",
  "cube",
  "reflector",
  "layering",
];

/** The first of these kinds of block that has this annulus, seen from inside, as its annulus 0. */
export function claimBlockAt(explorer: Explorer, annulus: Annulus, kinds = BLOCK_KINDS): Block | null {
  for (const kind of kinds) {
    const block =
      kind === "mobius"
        ? mobiusAt(explorer, annulus)
        : kind === "solid-torus"
          ? claimSolidTorusAt(explorer, annulus)
          : claimModelAt(explorer, annulus, kind);
    if (block) return block;
  }
  return null;
}

function mobiusAt(explorer: Explorer, annulus: Annulus): Block | null {
  const fold = explorer.foldedEdge(annulus);
  return fold < 0 ? null : solidTorusBlock(annulus, [], FOLDED_MERIDIANS[fold]);
}

/**
 * Claims a layered solid torus inside an annulus. That may be on the boundary, so the outer layer is peeled off here.
 */
function claimSolidTorusAt(explorer: Explorer, annulus: Annulus): Block | null {
  const mark = explorer.claimed;
  const edge = LAYERED_PARTNERS.findIndex((partner) => turn(annulus.first, partner) === annulus.second);
  if (edge < 0 || !explorer.claim(annulus.first)) return null;
  const below = farSide(annulus, edge);
  const inner = explorer.foldedEdge(below) === (edge + 1) % 3 ? null : claimSolidTorus(explorer, below);
  const meridian = inner && inBasis(inner.fibre, throughLayer(IDENTITY, edge));
  // A fibre that bounds a disc makes a connected sum.
  if (!meridian || meridian.alpha === 0n) return explorer.release(mark);
  return solidTorusBlock(annulus, explorer.claimedSince(mark).reverse(), meridian);
}

/** Claims a block of fixed shape. Only its first annulus is tried, since its symmetries take the others there. */
function claimModelAt(explorer: Explorer, annulus: Annulus, kind: ModelKind): Block | null {
  const mark = explorer.claimed;
  for (const matching of MATCHINGS) {
    const wanted = matched(annulus, matching);
    const start = turn(wanted.first, undo(rolesOf(MODELS[kind].annuli[0].first)));
    const block = claimModelBlock(explorer, kind, start);
    if (block && isSame(block.annuli[0], wanted)) return readOtherwise(block, matching);
    explorer.release(mark);
  }
  return null;
}

/**
 * The same block with its fibres or its ring reversed. A mirror exchanges the horizontal edge of each of its n annuli
 * with the diagonal, so the twist b becomes n − b. A reflector absorbs any twist.
 */
function readOtherwise(block: Block, { reflected, backwards }: Matching): Block {
  const [first, ...rest] = block.annuli;
  // Going back round a twisted ring crosses its twist at once.
  const further = { reflected: reflected !== (backwards && block.twisted), backwards };
  const annuli = [
    matched(first, { reflected, backwards }),
    ...(backwards ? rest.reverse() : rest).map((annulus) => matched(annulus, further)),
  ];
  if (reflected === backwards || block.kind === "reflector") return { ...block, annuli };
  return { ...block, annuli, fibre: { alpha: 1n, beta: BigInt(annuli.length) - block.fibre.beta } };
}
