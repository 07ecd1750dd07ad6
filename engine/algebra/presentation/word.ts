import { addProduct, multiply, negate, type Integer } from "../../maths/integer.ts";

/** A power of one generator. Exponents are exact, since a lens space's can pass 2⁵³. */
export type Syllable = readonly [generator: number, exponent: Integer];

/** A word is always freely reduced: no exponent is zero, and neighbouring syllables have different generators. */
export type Word = readonly Syllable[];

/** Multiplies a word on the right by a syllable, in place. */
export function append(word: Syllable[], syllable: Syllable): void {
  const last = word.length - 1;
  if (last < 0 || word[last][0] !== syllable[0]) {
    if (syllable[1] !== 0) word.push(syllable);
    return;
  }
  const exponent = addProduct(word[last][1], syllable[1], 1);
  if (exponent === 0) word.pop();
  else word[last] = [syllable[0], exponent];
}

export function product(...words: Word[]): Syllable[] {
  const result: Syllable[] = [];
  for (const word of words) for (const syllable of word) append(result, syllable);
  return result;
}

export function inverseWord(word: Word): Word {
  return word.map(([generator, exponent]): Syllable => [generator, negate(exponent)]).reverse();
}

/** The cyclic word read from another syllable. */
export function rotated(word: Word, start: number): Word {
  return word.slice(start).concat(word.slice(0, start));
}

/** Writes a word as u c u⁻¹, with u as long as whole syllables allow. */
function splitConjugate(word: Word): { outer: Word; core: Word } {
  let depth = 0;
  for (let last = word.length - 1; depth < last; depth++, last--)
    if (word[depth][0] !== word[last][0] || word[depth][1] !== negate(word[last][1])) break;
  return depth === 0
    ? { outer: [], core: word }
    : { outer: word.slice(0, depth), core: word.slice(depth, -depth) };
}

/** A conjugate whose two ends have different generators, or that is one syllable. */
export function cyclicallyReduced(word: Word): Word {
  const { core } = splitConjugate(word);
  return core.length > 1 && core[0][0] === core[core.length - 1][0]
    ? product(rotated(core, core.length - 1))
    : core;
}

/**
 * A power of a word. It is written out, so the exponent must be small unless the word is a conjugate of one syllable.
 */
export function power(word: Word, exponent: Integer): Word {
  if (exponent === 1 || word.length === 0) return word;
  if (exponent < 0) return power(inverseWord(word), negate(exponent));
  const { outer, core } = splitConjugate(word);
  const middle: Syllable[] = [];
  if (core.length === 1) append(middle, [core[0][0], multiply(core[0][1], exponent)]);
  else for (let copy = 0; copy < exponent; copy++) for (const syllable of core) append(middle, syllable);
  return product(outer, middle, inverseWord(outer));
}

/** The image under the homomorphism that moves the given generators and fixes the rest. */
export function substituted(word: Word, images: ReadonlyMap<number, Word>): Word {
  const result: Syllable[] = [];
  for (const syllable of word) {
    const image = images.get(syllable[0]);
    if (!image) append(result, syllable);
    else for (const part of power(image, syllable[1])) append(result, part);
  }
  return result;
}

/** The number of letters in a syllable. It is rounded past 2⁵³, so it only guides choices. */
export function lettersIn([, exponent]: Syllable): number {
  return Math.abs(Number(exponent));
}

export function wordLength(word: Word): number {
  let length = 0;
  for (const syllable of word) length += lettersIn(syllable);
  return length;
}

/** Generator g is the letter 2g, and its inverse is 2g + 1. */
export function letterOf([generator, exponent]: Syllable): number {
  return 2 * generator + (exponent < 0 ? 1 : 0);
}

export function spelledOut(word: Word): number[] {
  return word.flatMap((syllable) => new Array<number>(lettersIn(syllable)).fill(letterOf(syllable)));
}
