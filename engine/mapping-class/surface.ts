/**
 * An oriented triangulated surface whose vertices are punctures. Edge i has two *sides*: 2i points along it and 2i + 1
 * against it, and each side has its triangle on its left. A *corner* is named by the side opposite it.
 */
import { InputError, PreconditionError } from "../errors.ts";
import { cyclesOf } from "../maths/permutation.ts";

export interface Surface {
  /** For each side, the next one anticlockwise round its triangle. */
  readonly next: readonly number[];
}

export const edgeOf = (side: number): number => side >> 1;
export const edgeCount = ({ next }: Surface): number => next.length / 2;
export const previous = ({ next }: Surface, side: number): number => next[next[side]];

/** Files write the two sides of edge i as i and ~i. */
const sideOf = (label: number): number => (label < 0 ? 2 * ~label + 1 : 2 * label);
export const labelOf = (side: number): number => (side & 1 ? ~edgeOf(side) : edgeOf(side));
const spellLabel = (label: number): string => (label < 0 ? `~${~label}` : `${label}`);

export function surfaceFromTriangles(triangles: readonly (readonly number[])[]): Surface {
  if (triangles.length === 0) throw new InputError("A surface needs at least two triangles.");
  if (triangles.length % 2 === 1)
    throw new InputError("The sides of an odd number of triangles cannot all be glued in pairs.");
  const next = Array.from({ length: 3 * triangles.length }, () => -1);
  triangles.forEach((labels, triangle) => {
    if (labels.length !== 3 || !labels.every(Number.isSafeInteger))
      throw new InputError(`Triangle ${triangle} must be three whole numbers.`);
    labels.forEach((label, at) => {
      if (label >= next.length / 2 || label < -next.length / 2)
        throw new InputError(
          `Triangle ${triangle} has the label ${label}, but the edges are 0 to ${next.length / 2 - 1}.`,
        );
      if (next[sideOf(label)] >= 0)
        throw new InputError(`Triangle ${triangle} uses the side ${spellLabel(label)} a second time.`);
      next[sideOf(label)] = sideOf(labels[(at + 1) % 3]);
    });
  });
  const surface = { next };
  if (!isomorphism(surface, 0, surface, 0))
    throw new PreconditionError("The surface is not connected. Take one component at a time.");
  return surface;
}

/** Each triangle's sides, anticlockwise from the least. */
export function trianglesOf({ next }: Surface): number[][] {
  return next.flatMap((second, side) =>
    side < second && side < next[second] ? [[side, second, next[second]]] : [],
  );
}

export function labelledTriangles(surface: Surface): number[][] {
  return trianglesOf(surface).map((sides) => sides.map(labelOf));
}

export function spellTriangle(sides: readonly number[]): string {
  return `(${sides.map((side) => spellLabel(labelOf(side))).join(", ")})`;
}

export function sameSurface(first: Surface, second: Surface): boolean {
  return first.next.length === second.next.length && first.next.every((side, at) => side === second.next[at]);
}

/** The next side anticlockwise that leaves the same puncture. */
export function turn(surface: Surface, side: number): number {
  return previous(surface, side) ^ 1;
}

/** For each puncture, the sides that leave it, anticlockwise. */
export function puncturesOf(surface: Surface): number[][] {
  return cyclesOf(surface.next.map((_, side) => turn(surface, side)));
}

/** For each side, the puncture that it leaves. */
export function originsOf(surface: Surface): number[] {
  const origins = surface.next.map(() => 0);
  puncturesOf(surface).forEach((sides, puncture) => sides.forEach((side) => (origins[side] = puncture)));
  return origins;
}

export function genusOf(surface: Surface): number {
  return (2 + edgeCount(surface) / 3 - puncturesOf(surface).length) / 2;
}

/** The inner edge of a self-folded triangle is the only kind that cannot be flipped. */
export function isFlippable({ next }: Surface, side: number): boolean {
  return next[side] !== (side ^ 1) && next[side ^ 1] !== side;
}

/** Each side's image under the orientation-preserving isomorphism that takes `side` to `image`, if there is one. */
export function isomorphism(source: Surface, side: number, target: Surface, image: number): number[] | null {
  if (source.next.length !== target.next.length) return null;
  const images = source.next.map(() => -1);
  const pairs = [[side, image]];
  for (const [from, to] of pairs) {
    if (images[from] === to) continue;
    if (images[from] >= 0) return null;
    images[from] = to;
    pairs.push([from ^ 1, to ^ 1], [source.next[from], target.next[to]]);
  }
  return images.includes(-1) ? null : images;
}
