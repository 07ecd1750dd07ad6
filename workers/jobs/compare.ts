import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import {
  allEmbeddings,
  allIsomorphisms,
  areIdentical,
} from "../../engine/triangulation/isomorphisms/comparison.ts";
import type { Isomorphism } from "../../engine/triangulation/isomorphisms/isomorphism.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export interface Comparison {
  /** The strongest that holds of the first triangulation and the second. */
  readonly relation: "identical" | "isomorphic" | "inside" | "contains" | "unrelated";
  /** From the first to the second, except that for "contains" they go the other way. */
  readonly maps: readonly Isomorphism[];
  /** Whether there are more maps than these. */
  readonly more: boolean;
}

/** Of simplices in all the maps together, and of maps. */
const MOST_ENTRIES = 100_000;
const MOST_MAPS = 1000;

export function compare(
  first: Triangulation,
  { second }: { second: Triangulation },
  progress: ProgressTracker,
): Comparison {
  progress.openStage("Looking for maps");
  const searches = [
    [areIdentical(first, second) ? "identical" : "isomorphic", allIsomorphisms(first, second, progress)],
    ["inside", allEmbeddings(first, second, progress)],
    ["contains", allEmbeddings(second, first, progress)],
  ] as const;
  const most = Math.max(1, Math.min(MOST_MAPS, Math.floor(MOST_ENTRIES / Math.min(first.size, second.size))));
  for (const [relation, search] of first.dimension === second.dimension ? searches : []) {
    const maps: Isomorphism[] = [];
    for (const map of search) if (maps.push(map) > most) break;
    if (maps.length > 0) return { relation, maps: maps.slice(0, most), more: maps.length > most };
  }
  return { relation: "unrelated", maps: [], more: false };
}
