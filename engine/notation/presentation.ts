/** Words and presentations of groups. Regina's spelling here is the ASCII that is copied: "< a, b | a^2 b^-3 >". */
import type { Presentation } from "../algebra/presentation/presentation.ts";
import type { Word } from "../algebra/presentation/word.ts";
import { separated, type Typeset } from "./typeset.ts";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** One of `count` generators: a letter while the alphabet has enough, and otherwise g₀, g₁, and so on. */
export function typesetGenerator(generator: number, count: number): Typeset {
  return count <= ALPHABET.length
    ? { variable: ALPHABET[generator] }
    : [{ variable: "g" }, { sub: generator }];
}

/** A word in `count` generators; the empty one is 1. */
export function typesetWord(word: Word, count: number): Typeset {
  const syllables = word.map(([generator, exponent]): Typeset => {
    const name = typesetGenerator(generator, count);
    return exponent === 1 ? name : [name, { shown: { sup: exponent }, regina: `^${exponent}` }];
  });
  return word.length === 0 ? "1" : separated(syllables, " ");
}

export function typesetPresentation({ generators, relations }: Presentation): Typeset {
  const names = Array.from({ length: generators }, (_, generator) => typesetGenerator(generator, generators));
  const words = relations.map((word) => typesetWord(word, generators));
  return [
    { shown: "⟨ ", regina: "< ", tex: String.raw`\langle ` },
    separated(names, ", "),
    { shown: " | ", tex: String.raw` \mid ` },
    separated(words, ", "),
    { shown: " ⟩", regina: " >", tex: String.raw` \rangle` },
  ];
}
