import type { Presentation } from "../algebra/presentation/presentation.ts";
import { product, type Syllable, type Word } from "../algebra/presentation/word.ts";

/** A capital is an inverse: "abAB" is the commutator of generators 0 and 1. */
export function word(letters: string): Word {
  return product(
    letters.split("").map((letter): Syllable => [parseInt(letter, 36) - 10, letter < "a" ? -1 : 1]),
  );
}

export function presentation(generators: number, ...relations: string[]): Presentation {
  return { generators, relations: relations.map(word) };
}

/** The triangle group in which a, b and ab have the given orders. */
export function triangleGroup(first: number, second: number, third: number): Presentation {
  return presentation(2, "a".repeat(first), "b".repeat(second), "ab".repeat(third));
}
