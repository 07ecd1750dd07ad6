import { isSame, matched, MATCHINGS, type Annulus } from "../manifold/blocks/annulus.ts";
import type { Block } from "../manifold/blocks/block.ts";
import { portOf } from "../manifold/blocks/frame.ts";
import type { Join, Region, Side } from "../manifold/blocks/region.ts";
import type { Explorer } from "./explorer.ts";
import { claimBlockOutside, claimModelBlock, mayStartSolidBlock, SOLID_KINDS } from "./find-block.ts";

export function annulusAt({ blocks }: Region, { block, annulus }: Side): Annulus {
  return blocks[block].annuli[annulus];
}

/** Grows a region from one block, claiming every block that can be reached across annuli. */
export function expandRegion(explorer: Explorer, starter: Block): Region {
  const blocks: Block[] = [];
  const joins: Join[] = [];
  const open: Side[] = [];
  const region = { blocks, joins, open };
  const sides: Side[] = [];
  const joined = new Set<Side>();
  const sideAtPort = new Map<number, Side>();

  function add(block: Block): Side {
    const start = sides.length;
    block.annuli.forEach(({ first, second }, annulus) => {
      const side = { block: blocks.length, annulus };
      sides.push(side);
      sideAtPort.set(portOf(first), side).set(portOf(second), side);
    });
    blocks.push(block);
    return sides[start];
  }

  add(starter);
  for (const from of sides) {
    if (joined.has(from)) continue;
    const block = claimBlockOutside(explorer, annulusAt(region, from));
    const near = explorer.outside(annulusAt(region, from));
    const to = block ? add(block) : sideAtPort.get(portOf(near.first));
    const matching =
      to && to !== from && MATCHINGS.find((way) => isSame(near, matched(annulusAt(region, to), way)));
    if (matching) {
      joins.push({ from, to, reflected: matching.reflected, backwards: matching.backwards });
      joined.add(to);
    } else open.push(from);
  }
  return region;
}

/** Tries the region round every solid block, in each of its positions, until one gives an answer. */
export function findRegion<Found>(
  explorer: Explorer,
  attempt: (region: Region) => Found | null,
): Found | null {
  return explorer.findFrame("unfolded", (frame) => {
    if (!mayStartSolidBlock(explorer, frame)) return null;
    for (const kind of SOLID_KINDS) {
      const mark = explorer.claimed;
      const starter = claimModelBlock(explorer, kind, frame);
      const found = starter && attempt(expandRegion(explorer, starter));
      if (found !== null) return found;
      explorer.release(mark);
    }
    return null;
  });
}
