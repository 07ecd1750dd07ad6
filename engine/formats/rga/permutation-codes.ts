/** The two ways in which an .rga file writes a gluing as an integer. */
import {
  factorial,
  isPermutation,
  permutationAt,
  rank,
  sign,
  type Permutation,
} from "../../maths/permutation.ts";

export type PermutationCode = "index" | "imagepack";

/** The index is the lexicographic rank, with each pair 2i, 2i + 1 arranged so that the even permutation has 2i. */
export function toIndex(permutation: Permutation): number {
  const position = rank(permutation);
  return position - (position % 2) + (sign(permutation) > 0 ? 0 : 1);
}

/** The older generation writes an index for triangles, and otherwise a pack, which is signed if it fills 64 bits. */
export function toImagePack(permutation: Permutation): string {
  const degree = permutation.length;
  if (degree === 3) return `${toIndex(permutation)}`;
  const bits = BigInt(imageBits(degree));
  const pack = Array.from(permutation).reduceRight((higher, image) => (higher << bits) | BigInt(image), 0n);
  return `${BigInt.asIntN(64, pack)}`;
}

function imageBits(degree: number): number {
  return degree <= 4 ? 2 : degree <= 8 ? 3 : 4;
}

/** The permutation that the digits are the code of, or null if there is none. */
export function decodePermutation(code: PermutationCode, degree: number, digits: string): Permutation | null {
  if (!/^-?\d{1,20}$/.test(digits)) return null;
  return code === "index" || degree === 3
    ? fromIndex(degree, Number(digits))
    : fromImagePack(degree, BigInt(digits));
}

function fromIndex(degree: number, index: number): Permutation | null {
  if (index < 0 || index >= factorial(degree)) return null;
  const guess = permutationAt(degree, index);
  return toIndex(guess) === index ? guess : permutationAt(degree, index % 2 ? index - 1 : index + 1);
}

/** A pack has the images as digits, lowest first. Old files wrote one that fills its 8 or 64 bits as a signed number. */
function fromImagePack(degree: number, written: bigint): Permutation | null {
  const bits = imageBits(degree);
  if (BigInt.asIntN(bits * degree, written) !== written && BigInt.asUintN(bits * degree, written) !== written)
    return null;
  const images = Array.from({ length: degree }, (_, point) =>
    Number(BigInt.asUintN(bits, written >> BigInt(bits * point))),
  );
  return isPermutation(images, degree) ? images : null;
}

/** A census repeats the same few codes a million times, so those of small degree are remembered. */
export function permutationDecoder(
  code: PermutationCode,
  degree: number,
): (digits: string) => Permutation | null {
  if (degree > 6) return (digits) => decodePermutation(code, degree, digits);
  const known: Known = (remembered[code][degree] ??= new Map());
  return (digits) => {
    let permutation = known.get(digits) ?? null;
    if (!permutation && (permutation = decodePermutation(code, degree, digits)))
      known.set(digits, permutation);
    return permutation;
  };
}

type Known = Map<string, Permutation>;
const remembered: Record<PermutationCode, Known[]> = { index: [], imagepack: [] };
