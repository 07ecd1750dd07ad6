import type { Outline, TreePlace } from "../../workers/shared/outline.ts";
import { matcherOf } from "../components/matcher.ts";

/** The rows of the outline that are on show, given which packets are expanded. */
export function expandedRows({ ids, ends }: Outline, expandedIds: ReadonlySet<number>): number[] {
  const rows: number[] = [];
  for (let row = 0; row < ids.length; row = expandedIds.has(ids[row]) ? row + 1 : ends[row]) rows.push(row);
  return rows;
}

/** The rows with every word of the filter in their label or tags, and the rows above those. */
export function filteredRows({ labels, tags, parents }: Outline, filter: string): number[] {
  const matches = matcherOf(filter);
  const shown = new Uint8Array(labels.length);
  labels.forEach((label, row) => {
    if (!matches(`${label} ${tags.get(row)?.join(" ") ?? ""}`)) return;
    for (let above = row; above >= 0 && !shown[above]; above = parents[above]) shown[above] = 1;
  });
  const rows: number[] = [];
  shown.forEach((isShown, row) => isShown && rows.push(row));
  return rows;
}

export type DropZone = "before" | "inside" | "after";

/** Where a packet lands if it is dropped on a row, or null if that would put it inside itself or beside the root. */
export function dropPlace(
  outline: Outline,
  dragged: number,
  target: number,
  zone: DropZone,
): TreePlace | null {
  const { parents, ends } = outline;
  if (target >= dragged && target < ends[dragged]) return null;
  if (zone === "inside") return { parent: target };
  const parent = parents[target];
  if (parent < 0) return null;
  let index = zone === "after" ? 1 : 0;
  for (let sibling = parent + 1; sibling < target; sibling = ends[sibling]) if (sibling !== dragged) index++;
  return { parent, index };
}
