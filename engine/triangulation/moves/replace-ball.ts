/** Replaces one simplicial ball by another with the same boundary, which the rest may be glued to in any way. */
import { lowestBit } from "../../maths/bits.ts";
import { sign, swap } from "../../maths/permutation.ts";
import { simplexWord } from "../../words.ts";
import { maskOf, verticesOf } from "../skeleton/face-numbering.ts";
import { BOUNDARY } from "../triangulation.ts";
import { whyLocked, type BallCell, type Editor, type Plan } from "./editor.ts";

export function cellOf(simplex: number, labels: readonly number[]): BallCell {
  return { simplex, labels, mask: maskOf(labels) };
}

/** The cell across the facet that lacks the label `dropped`, whose far vertex is labelled `gained`. */
export function cellAcross(
  editor: Editor,
  { simplex, labels }: BallCell,
  dropped: number,
  gained: number,
): BallCell | null {
  const facet = labels.indexOf(dropped);
  const neighbour = editor.neighbour(simplex, facet);
  if (neighbour === BOUNDARY) return null;
  const across = labels.slice();
  for (let vertex = 0; vertex < labels.length; vertex++)
    across[editor.image(simplex, facet, vertex)] = vertex === facet ? gained : labels[vertex];
  return cellOf(neighbour, across);
}

/**
 * Checks that the old cells are glued as their labels say. The new cells are given as masks of labels, and `labelsOf`
 * may choose the order of each one's vertices.
 */
export function planReplacement(
  editor: Editor,
  old: readonly BallCell[],
  masks: readonly number[],
  labelsOf?: (mask: number) => number[],
): Plan<BallCell[]> {
  const { dimension } = editor;
  if (old.some((cell, at) => old.findIndex(({ simplex }) => simplex === cell.simplex) < at))
    return `the same ${simplexWord(dimension)} meets it more than once`;
  for (const cell of old) {
    let inner = 0;
    for (const other of old) {
      const facet = sharedFacet(cell, other.mask);
      if (facet < 0) continue;
      if (!isGluedByLabels(editor, cell, facet, other))
        return `the ${simplexWord(dimension, 2)} around it are not joined in the standard way`;
      inner |= 1 << facet;
    }
    const reason = whyLocked(editor, cell.simplex, inner);
    if (reason) return reason;
  }
  return () => {
    const made = masks.map((mask) =>
      cellOf(editor.addSimplex(), labelsOf?.(mask) ?? orientedLabels(old, mask)),
    );
    return replace(editor, old, made);
  };
}

function replace(editor: Editor, old: readonly BallCell[], made: BallCell[]): BallCell[] {
  for (const cell of made) {
    for (const other of made) {
      const facet = cell.simplex < other.simplex ? sharedFacet(cell, other.mask) : -1;
      if (facet >= 0) editor.join(cell.simplex, facet, other.simplex, vertexMap(cell, other.labels));
    }
    for (const other of old) {
      const facet = sharedFacet(other, cell.mask);
      if (facet >= 0) editor.transfer(other.simplex, facet, cell.simplex, vertexMap(other, cell.labels));
    }
  }
  editor.afterReplacing?.(old, made);
  for (const { simplex } of old) editor.removeSimplex(simplex);
  return made;
}

/** A new cell lies on the same side of an outer facet as the old one did, so an even map orients them alike. */
function orientedLabels(old: readonly BallCell[], mask: number): number[] {
  const labels = verticesOf(mask);
  const predecessor = old.find((cell) => sharedFacet(cell, mask) >= 0)!;
  if (sign(vertexMap(predecessor, labels)) < 0) swap(labels, labels.length - 2, labels.length - 1);
  return labels;
}

/** The facet of a cell whose labels all lie in another cell's mask, or −1. */
function sharedFacet({ labels, mask }: BallCell, otherMask: number): number {
  const own = mask & ~otherMask;
  return own === 0 || own & (own - 1) ? -1 : labels.indexOf(lowestBit(own));
}

/** Between cells that share a facet: equal labels correspond, and so do the two that are left. */
function vertexMap({ labels, mask }: BallCell, otherLabels: readonly number[]): number[] {
  let spare = 0;
  while (mask & (1 << otherLabels[spare])) spare++;
  const map = labels.slice();
  for (let at = 0; at < map.length; at++) {
    const vertex = otherLabels.indexOf(map[at]);
    map[at] = vertex < 0 ? spare : vertex;
  }
  return map;
}

function isGluedByLabels(
  editor: Editor,
  { simplex, labels }: BallCell,
  facet: number,
  other: BallCell,
): boolean {
  return (
    editor.neighbour(simplex, facet) === other.simplex &&
    labels.every(
      (label, vertex) => vertex === facet || other.labels[editor.image(simplex, facet, vertex)] === label,
    )
  );
}
