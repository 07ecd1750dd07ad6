/** The parts that can be recognised in a triangulation that is not recognised as a whole. */
import type { Region } from "../manifold/blocks/region.ts";
import type { Frame } from "../manifold/blocks/frame.ts";
import { MODELS } from "../manifold/blocks/models.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { claimChain } from "./chains.ts";
import { Explorer } from "./explorer.ts";
import { claimModelBlock, SOLID_KINDS } from "./find-block.ts";
import { expandRegion } from "./find-region.ts";
import { claimFromBase, solidTorusPart } from "./layered.ts";
import type { Part, Recognised } from "./recognised.ts";

/** Disjoint saturated regions, layered solid tori and chains, in that order of preference and the largest first. */
export function findParts(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): Pick<Recognised, "regions" | "parts"> {
  const explorer = new Explorer(triangulation, progress);
  const regions = claimAll(explorer, MODELS.prism.size, (frame): Region | null => {
    for (const kind of SOLID_KINDS) {
      const starter = claimModelBlock(explorer, kind, frame);
      if (starter) return expandRegion(explorer, starter);
    }
    return null;
  });
  const tori = claimAll(explorer, 1, (frame): Part | null => {
    const torus = claimFromBase(explorer, frame);
    return torus && solidTorusPart(torus.tetrahedra, torus.meridian);
  });
  return { regions, parts: [...tori, ...claimAll(explorer, 2, (frame) => claimChain(explorer, frame))] };
}

/** Claims what can be found with at least `fewest` tetrahedra, the largest first, until nothing more fits. */
function claimAll<Found>(explorer: Explorer, fewest: number, claim: (frame: Frame) => Found | null): Found[] {
  const starts: { frame: Frame; size: number }[] = [];
  const before = explorer.claimed;
  explorer.findFrame("all", (frame) => {
    if (claim(frame) && explorer.claimed - before >= fewest)
      starts.push({ frame, size: explorer.claimed - before });
    return null;
  });
  return starts
    .sort((one, other) => other.size - one.size)
    .flatMap(({ frame }) => {
      const mark = explorer.claimed;
      const found = claim(frame);
      if (found && explorer.claimed - mark >= fewest) return [found];
      explorer.release(mark);
      return [];
    });
}
