/**
 * A dehydration has, in the digits a to z: the size n; 2n bits, which say of each face still free whether it meets a new
 * tetrahedron; then n + 1 destinations and n + 1 gluings for those that do not (Callahan, Hildebrand and Weeks 1999, "A
 * census of cusped hyperbolic 3-manifolds").
 */
import { InputError, isRefusal, PreconditionError } from "../../errors.ts";
import {
  compose,
  identity,
  inverse,
  permutationAt,
  rank,
  type Permutation,
} from "../../maths/permutation.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import { quoted } from "../../words.ts";

/** The size is a single letter. */
const LARGEST_SIZE = 25;
const FIRST_LETTER = "a".charCodeAt(0);

function bitDigits(size: number): number {
  return 2 * Math.ceil(size / 4);
}

/** Bits fill a byte from its lowest, and a byte's high half is written first. */
function digitOfBit(bit: number): number {
  return (bit >> 2) ^ 1;
}

/** Capitals are read as small letters. */
export function rehydrate(text: string): Triangulation {
  const refuse = (cause: string): never => {
    throw new InputError(`${quoted(text)} is not a dehydration: ${cause}.`);
  };
  if (/[^a-z]/i.test(text) || !text) refuse("it must consist of letters");
  const size = text.toLowerCase().charCodeAt(0) - FIRST_LETTER;
  const length = 1 + bitDigits(size) + 2 * (size + 1);
  if (text.length !== length) refuse(`its first letter calls for ${length} letters`);
  // Otherwise a word such as "and" would read as the empty triangulation.
  if (size === 0 && text.toLowerCase() !== "aaa") refuse("it has gluings but no tetrahedra");
  const digits = Array.from(text.toLowerCase().slice(1), (letter) => letter.charCodeAt(0) - FIRST_LETTER);
  const bits = digits.splice(0, bitDigits(size));
  const destinations = digits.splice(0, size + 1);
  if (bits.some((digit) => digit > 15) || digits.some((digit) => digit > 23))
    refuse("a letter is out of range");
  try {
    return glue(size, bits, destinations, digits) ?? refuse("its gluings contradict each other");
  } catch (error) {
    if (isRefusal(error, "precondition")) refuse("its gluings contradict each other");
    throw error;
  }
}

function glue(size: number, bits: number[], destinations: number[], ranks: number[]): Triangulation | null {
  const builder = new TriangulationBuilder(3, size);
  let [met, bit, returns] = [1, 0, 0];
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++) {
    if (tetrahedron >= met) return null;
    for (let face = 0; face < 4; face++) {
      if (!builder.isFree(tetrahedron, face)) continue;
      const isNew = (bits[digitOfBit(bit)] >> (bit++ & 3)) & 1;
      if (isNew ? met === size : returns > size || destinations[returns] >= met) return null;
      if (isNew) builder.join(tetrahedron, face, met++, identity(4));
      else
        builder.join(
          tetrahedron,
          face,
          destinations[returns],
          permutationAt(4, ranks[returns++]).toReversed(),
        );
    }
  }
  return builder.build();
}

/** Unlike a signature, this depends on the labelling: it starts from tetrahedron 0 as that is numbered. */
export function dehydrate(triangulation: Triangulation): string {
  checkDehydratable(triangulation);
  const { size } = triangulation;
  if (size === 0) return "aaa";
  const order = [0];
  /** Each of these takes a tetrahedron's own corners to its new ones. */
  const corners: Permutation[] = [identity(4)];
  const [bits, destinations, ranks]: number[][] = [new Array<number>(bitDigits(size)).fill(0), [], []];
  const done = new Set<number>();
  for (let at = 0, bit = 0; at < order.length; at++) {
    const back = inverse(corners[at]);
    for (const face of back) {
      if (done.has(4 * order[at] + face)) continue;
      done.add(triangulation.partnerPort(4 * order[at] + face));
      const neighbour = triangulation.neighbour(order[at], face);
      const across = compose(triangulation.gluing(order[at], face), back);
      const known = order.indexOf(neighbour);
      if (known < 0) {
        bits[digitOfBit(bit)] |= 1 << (bit & 3);
        order.push(neighbour);
        corners.push(inverse(across));
      } else {
        destinations.push(known);
        ranks.push(rank(compose(corners[known], across).reverse()));
      }
      bit++;
    }
  }
  if (order.length < size) throw new PreconditionError("Only a connected triangulation has a dehydration.");
  return String.fromCharCode(
    ...[size, ...bits, ...destinations, ...ranks].map((digit) => FIRST_LETTER + digit),
  );
}

function checkDehydratable({ dimension, size, neighbours }: Triangulation): void {
  if (dimension !== 3 || size > LARGEST_SIZE)
    throw new PreconditionError(
      `Only a triangulation of at most ${LARGEST_SIZE} tetrahedra has a dehydration.`,
    );
  if (neighbours.includes(BOUNDARY))
    throw new PreconditionError("A triangulation with boundary faces has no dehydration.");
}
