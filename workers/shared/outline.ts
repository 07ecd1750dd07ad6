import type { PacketType } from "../../engine/packet/content.ts";

/** The packet tree as the page sees it: a row for each packet, in preorder, in columns that are cheap to send. */
export interface Outline {
  /** A packet keeps its id for as long as the document is open. */
  readonly ids: Int32Array;
  readonly labels: readonly string[];
  readonly types: readonly PacketType[];
  readonly depths: Uint16Array;
  /** The parent's row, or −1 for the root. */
  readonly parents: Int32Array;
  /** The row after the packet's last descendant. */
  readonly ends: Int32Array;
  /** The tags are keyed by row. A packet without any has no entry. */
  readonly tags: ReadonlyMap<number, readonly string[]>;
}

/** A place in the tree is a parent's row and an index among its other children. With no index it is the last. */
export interface TreePlace {
  readonly parent: number;
  readonly index?: number;
}

export function hasChildren({ ends }: Outline, row: number): boolean {
  return ends[row] > row + 1;
}

export function childRows({ ends }: Outline, row: number): number[] {
  const children: number[] = [];
  for (let child = row + 1; child < ends[row]; child = ends[child]) children.push(child);
  return children;
}

export function placeAfter(outline: Outline, row: number): TreePlace {
  const parent = outline.parents[row];
  return { parent, index: childRows(outline, parent).indexOf(row) + 1 };
}

export function ancestorRows({ parents }: Outline, row: number): number[] {
  const ancestors: number[] = [];
  for (let above = parents[row]; above >= 0; above = parents[above]) ancestors.push(above);
  return ancestors;
}

export function holdsTriangulation({ types }: Outline, row: number): boolean {
  return types[row] === "triangulation" || types[row] === "snappea";
}
