/** Where the person has dragged the borders between panes. This browser remembers them. */
import { create } from "zustand";
import { recall, remember } from "./tab.ts";

/** For each border that was moved, the percentage of the room that the pane before it takes. */
export type Splits = ReadonlyMap<string, number>;

const SPLITS_KEY = "facetry-splits";

/** Reads stored splits, and leaves out whatever is not one. */
export function readSplits(stored: string | null): Splits {
  try {
    const entries = Object.entries(JSON.parse(stored ?? "{}") as Record<string, unknown>);
    return new Map(entries.filter((entry): entry is [string, number] => isPercentage(entry[1])));
  } catch {
    return new Map();
  }
}

function isPercentage(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value <= 100;
}

export const useSplits = create(() => ({ splits: readSplits(recall("localStorage", SPLITS_KEY)) }));

function keep(splits: Splits): void {
  useSplits.setState({ splits });
  remember("localStorage", SPLITS_KEY, JSON.stringify(Object.fromEntries(splits)));
}

/** Remembers a border's place, or forgets it if the share is null. */
export function chooseSplit(name: string, share: number | null): void {
  const splits = new Map(useSplits.getState().splits);
  if (share === null) splits.delete(name);
  else splits.set(name, share);
  keep(splits);
}

export function resetSplits(): void {
  keep(new Map());
}
