import { countBits } from "./bits.ts";

/** A permutation of 0, …, n − 1 as its list of images, for n up to 16. */
export type Permutation = ArrayLike<number>;

export function identity(degree: number): number[] {
  const images: number[] = [];
  for (let point = 0; point < degree; point++) images.push(point);
  return images;
}

export function transposition(degree: number, first: number, second: number): number[] {
  const images = identity(degree);
  images[first] = second;
  images[second] = first;
  return images;
}

/** Returns `outer ∘ inner`, which applies `inner` first. */
export function compose(outer: Permutation, inner: Permutation): number[] {
  const images: number[] = [];
  for (let point = 0; point < inner.length; point++) images.push(outer[inner[point]]);
  return images;
}

export function inverse(permutation: Permutation): number[] {
  const images = identity(permutation.length);
  for (let point = 0; point < permutation.length; point++) images[permutation[point]] = point;
  return images;
}

/** The cycles of a permutation, each from its least point, in the order of those points. */
export function cyclesOf(permutation: Permutation): number[][] {
  const seen = new Uint8Array(permutation.length);
  const cycles: number[][] = [];
  for (let first = 0; first < seen.length; first++) {
    if (seen[first]) continue;
    const cycle: number[] = [];
    for (let point = first; !seen[point]; point = permutation[point]) {
      seen[point] = 1;
      cycle.push(point);
    }
    cycles.push(cycle);
  }
  return cycles;
}

export function isPermutation(images: ArrayLike<number>, degree: number): boolean {
  let seen = 0;
  for (let point = 0; point < images.length; point++) {
    const image = images[point];
    if (!Number.isInteger(image) || image < 0 || image >= degree) return false;
    seen |= 1 << image;
  }
  return images.length === degree && seen === (1 << degree) - 1;
}

/** The parity of the inversions among `length` distinct images, which may sit inside a larger array. */
export function sign(images: Permutation, start = 0, length = images.length): 1 | -1 {
  let inversions = 0;
  let seen = 0;
  for (let at = start; at < start + length; at++) {
    inversions += countBits(seen >> images[at]);
    seen |= 1 << images[at];
  }
  return inversions & 1 ? -1 : 1;
}

export function factorial(n: number): number {
  let product = 1;
  for (let factor = 2; factor <= n; factor++) product *= factor;
  return product;
}

/** Returns a permutation's position in lexicographic order. 16! is below 2⁵³, so this is exact. */
export function rank(images: Permutation, start = 0, degree = images.length): number {
  let position = 0;
  let unused = (1 << degree) - 1;
  for (let point = 0; point < degree; point++) {
    const bit = 1 << images[start + point];
    position = position * (degree - point) + countBits(unused & (bit - 1));
    unused ^= bit;
  }
  return position;
}

export function fromRank(degree: number, position: number): number[] {
  const unused = identity(degree);
  const images: number[] = [];
  let rest = position;
  for (let block = factorial(degree); unused.length > 0; rest %= block) {
    block /= unused.length;
    images.push(unused.splice(Math.floor(rest / block), 1)[0]);
  }
  return images;
}

/** Degree 6 has 720 permutations; a list for the next degree would cost more to make than most callers save. */
const LARGEST_LISTED_DEGREE = 6;
const listed: (readonly number[])[][] = [];

/** Lists every permutation of a small degree in lexicographic order. Callers share the list. */
export function allPermutations(degree: number): readonly (readonly number[])[] {
  return (listed[degree] ??= Array.from({ length: factorial(degree) }, (_, at) => fromRank(degree, at)));
}

/** Gives what `fromRank` does, but from a shared table where the degree is small. */
export function permutationAt(degree: number, position: number): readonly number[] {
  return degree <= LARGEST_LISTED_DEGREE ? allPermutations(degree)[position] : fromRank(degree, position);
}

/** Steps to the next permutation in lexicographic order, in place. Returns false after the last. */
export function advance(images: Uint8Array | number[]): boolean {
  let pivot = images.length - 2;
  while (pivot >= 0 && images[pivot] > images[pivot + 1]) pivot--;
  if (pivot < 0) return false;
  let larger = images.length - 1;
  while (images[larger] < images[pivot]) larger--;
  swap(images, pivot, larger);
  for (let low = pivot + 1, high = images.length - 1; low < high; low++, high--) swap(images, low, high);
  return true;
}

export function swap(values: Uint8Array | number[], first: number, second: number): void {
  const held = values[first];
  values[first] = values[second];
  values[second] = held;
}

/** Spells the images as one digit each, going on with letters from ten as Regina does: "0132". */
export function spell(images: ArrayLike<number>): string {
  return Array.from(images, (image) => image.toString(16)).join("");
}
