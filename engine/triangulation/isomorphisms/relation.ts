import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { allEmbeddings, allIsomorphisms } from "./comparison.ts";
import { areIdentical } from "./identical.ts";
import type { Isomorphism } from "./isomorphism.ts";
import type { Triangulation } from "../triangulation.ts";

export interface Comparison {
  /** The strongest relation that the first triangulation has to the second. */
  readonly relation: "identical" | "isomorphic" | "inside" | "contains" | "unrelated";
  /** The maps go from the first to the second, except that for "contains" they go the other way. */
  readonly maps: readonly Isomorphism[];
  /** Whether there are more maps than these. */
  readonly more: boolean;
}

/** A person looks through the maps, so few are listed: these are the most simplices in all of them, and the most maps. */
const MOST_ENTRIES = 100_000;
const MOST_MAPS = 1000;

export function compare(first: Triangulation, second: Triangulation, progress?: ProgressTracker): Comparison {
  progress?.openStage("Looking for maps");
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
