/**
 * Dehn's move: where more than half of one relation appears in another, the inverse of the rest of it can stand there
 * instead (Lyndon and Schupp 1977, "Combinatorial group theory", chapter V). A pass compares each relation with those
 * that share a generator with it, and works on syllables, so that a high power costs no more than a letter.
 */
import { absolute, addProduct, negate, remainder } from "../../maths/integer.ts";
import type { TietzeEditor } from "./tietze-editor.ts";
import {
  cyclicallyReduced,
  inverseWord,
  letterOf,
  lettersIn,
  product,
  rotated,
  wordLength,
  type Syllable,
  type Word,
} from "./word.ts";

/** Past this many letters a relation is a few high powers, which are not worth trading for more syllables. */
const LONG_RELATION = 10_000;

/** Tries each relation on the others once. Returns whether any became shorter. */
export function shortenRelations(editor: TietzeEditor): boolean {
  let shortened = false;
  editor.relations.forEach((word, rule) => {
    if (word.length === 0) return;
    editor.progress?.poll();
    const length = wordLength(word);
    const inverse = inverseWord(word);
    // More than half of a cyclic word includes its first letter or its middle one.
    for (const anchor of new Set([0, middleSyllable(word, length)])) {
      for (const relation of Array.from(editor.holders[word[anchor][0]])) {
        if (relation === rule) continue;
        const target = editor.relations[relation];
        const shorter =
          word.length === 1
            ? reducedPowers(target, word[0])
            : shortenedBy(target, { word, inverse, length, anchor });
        if (!shorter) continue;
        editor.replace(relation, shorter);
        shortened = true;
      }
    }
  });
  return shortened;
}

function middleSyllable(word: Word, length: number): number {
  let letters = 0;
  return word.findIndex((syllable) => (letters += lettersIn(syllable)) > Math.floor(length / 2));
}

/** Takes each exponent of a generator of finite order as near to zero as it goes. */
function reducedPowers(target: Word, [generator, exponent]: Syllable): Word | null {
  const order = absolute(exponent);
  const isHigh = ([of, times]: Syllable): boolean =>
    of === generator && addProduct(0, 2, absolute(times)) > order;
  if (!target.some(isHigh)) return null;
  return product(
    target.map((syllable): Syllable => {
      if (!isHigh(syllable)) return syllable;
      const rest = remainder(syllable[1], order);
      return [
        generator,
        isHigh([generator, rest]) ? addProduct(rest, 1, rest > 0 ? negate(order) : order) : rest,
      ];
    }),
  );
}

interface ShorteningRule {
  readonly word: Word;
  readonly inverse: Word;
  readonly length: number;
  /** The syllable of the word that a match must include. */
  readonly anchor: number;
}

function shortenedBy(target: Word, { word, inverse, length, anchor }: ShorteningRule): Word | null {
  for (let place = 0; place < target.length; place++) {
    if (target[place][0] !== word[anchor][0]) continue;
    const forwards = letterOf(target[place]) === letterOf(word[anchor]);
    const [rule, at] = forwards ? [word, anchor] : [inverse, word.length - 1 - anchor];
    // Where the two exponents differ, the syllables can be lined up at their starts or at their ends.
    for (let end = 0; end < (target[place][1] === rule[at][1] ? 1 : 2); end++) {
      const [from, ruleFrom] = [place + end, at + end];
      const common =
        commonLetters(target, from, rule, ruleFrom, 1) +
        commonLetters(target, from - 1, rule, ruleFrom - 1, -1);
      if (2 * common <= length) continue;
      const result = cyclicallyReduced(product(rotated(target, from), inverseWord(rotated(rule, ruleFrom))));
      const before = wordLength(target);
      if (wordLength(result) < before && (before < LONG_RELATION || result.length < target.length))
        return result;
    }
  }
  return null;
}

/** How many letters two cyclic words share, reading one way from a syllable of each. */
function commonLetters(
  first: Word,
  firstFrom: number,
  second: Word,
  secondFrom: number,
  step: 1 | -1,
): number {
  let letters = 0;
  for (let read = 0; read < first.length && read < second.length; read++) {
    const one = first[(firstFrom + first.length + step * read) % first.length];
    const other = second[(secondFrom + second.length + step * read) % second.length];
    if (letterOf(one) !== letterOf(other)) break;
    letters += Math.min(lettersIn(one), lettersIn(other));
    if (one[1] !== other[1]) break;
  }
  return letters;
}
