/**
 * Lists all words up to a length, or one for each mapping class, or fewer still where classes are seen to be conjugate.
 * No class is missed, but two conjugate ones may both be listed. The cost is exponential in the length.
 */
import { InputError, LimitError } from "../errors.ts";
import { compareVectors } from "../maths/order.ts";
import { UnionFind } from "../maths/union-find.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { quoted } from "../words.ts";
import { checkWordLength, spellWord, swapCase, type EquippedSurface } from "./equipped.ts";
import { markingOf, moveMarking, spellMarking, type MappingClass } from "./mapping-class.ts";

export const EQUIVALENCES = ["bundle", "conjugacy", "group", "none"] as const;
export type Equivalence = (typeof EQUIVALENCES)[number];

/** The most mapping classes that are held in order to compare them. */
const MAX_CLASSES = 2_000_000;

/** The equivalence chooses the words; every other option only leaves some of those out. */
export interface WordOptions {
  /** The default is "bundle", for which a class is the same as its conjugates and their inverses. */
  readonly equivalence?: Equivalence;
  /** Whether only words of the full length are listed. */
  readonly exact?: boolean;
  readonly prefix?: string;
  /** The alphabet, in order. */
  readonly letters?: readonly string[];
  /** Words that may not occur inside a word. */
  readonly skip?: readonly string[];
  /** Without `skip`, what relations up to this length rewrite is skipped. Any equivalence but "none" does so anyway. */
  readonly relatorLength?: number;
  /** A word is listed only if each of its prefixes passes this test. */
  readonly prefilter?: (prefix: string) => boolean;
  readonly filter?: (word: string) => boolean;
  /** One worker's part. The words are dealt out by their first `prefixDepth` letters. */
  readonly share?: { readonly index: number; readonly cores: number };
  readonly prefixDepth?: number;
}

/** A word as the places of its letters in the alphabet. */
type PlacedWord = readonly number[];

/** The words up to a length: shorter ones first, and then in alphabetical order. */
export function* allWords(
  equipped: EquippedSurface,
  length: number,
  options: WordOptions = {},
  progress?: ProgressTracker,
): Generator<string> {
  checkWordLength(length);
  const { equivalence = "bundle", letters = equipped.letters, exact, filter } = options;
  if (!EQUIVALENCES.includes(equivalence))
    throw new InputError(
      `The equivalence must be one of ${EQUIVALENCES.join(", ")}, not ${quoted(equivalence)}.`,
    );
  const classes = letters.map((letter) => equipped.mappingClass(letter));
  const { mayStart, mayEnd } = restrictions(equipped, letters, options);
  const chosen =
    equivalence === "none"
      ? null
      : new CayleyBall(equipped, classes, length, progress).representatives(equivalence, letters);
  progress?.openStage("Listing words");
  for (const word of chosen ?? everyWord(letters.length, exact ? length : 0, length, mayStart)) {
    progress?.poll();
    if ((exact && word.length < length) || !mayEnd(word)) continue;
    if (chosen && !word.every((_, at) => mayStart(word.slice(0, at + 1)))) continue;
    const text = spelled(word, letters);
    if (filter && !filter(text)) continue;
    progress?.count();
    yield text;
  }
}

function spelled(word: PlacedWord, letters: readonly string[]): string {
  return spellWord(word.map((place) => letters[place]));
}

/** The words up to a length that equal an earlier word, though none of their parts does. */
export function generateSkip(
  equipped: EquippedSurface,
  length: number,
  letters: readonly string[] = equipped.letters,
): string[] {
  const first = new Set(allWords(equipped, length, { equivalence: "group", letters }));
  return [...first]
    .map((word) => (word === "" ? [] : word.split(".")))
    .filter((word) => word.length < length)
    .flatMap((word) => letters.map((letter) => [...word, letter]))
    .filter((word) => !first.has(spellWord(word)) && first.has(spellWord(word.slice(1))))
    .map(spellWord);
}

/** Puts the lists of several workers back in order. */
export function wordOrder(letters: readonly string[]): (first: string, second: string) => number {
  const places = (word: string): number[] => word.split(".").map((letter) => letters.indexOf(letter));
  return (first, second) => compareVectors(places(first), places(second));
}

/** `mayStart` judges a prefix whose own prefixes have passed, and `mayEnd` a whole word. */
function restrictions(
  equipped: EquippedSurface,
  letters: readonly string[],
  { prefix = "", skip, relatorLength = 0, prefilter, share, prefixDepth = 4 }: WordOptions,
): Record<"mayStart" | "mayEnd", (word: PlacedWord) => boolean> {
  const read = (text: string): PlacedWord =>
    equipped.decompose(text).map(({ letter, exponent }) => {
      if (exponent !== 1n) throw new InputError(`Write ${quoted(text)} out, without powers.`);
      return letters.indexOf(letter);
    });
  const start = read(prefix);
  const banned = (skip ?? (relatorLength > 0 ? generateSkip(equipped, relatorLength, letters) : []))
    .map(read)
    .filter((part) => part.length > 0);
  const isMine = (word: PlacedWord): boolean =>
    !share ||
    word.slice(0, prefixDepth).reduce((hash, place) => (hash * 31 + place + 1) % 65_521, 0) % share.cores ===
      share.index;
  return {
    mayStart: (word) =>
      (word.length > start.length || word.at(-1) === start[word.length - 1]) &&
      (word.length !== prefixDepth || isMine(word)) &&
      !banned.some((part) => part.every((place, at) => word[word.length - part.length + at] === place)) &&
      (prefilter?.(spelled(word, letters)) ?? true),
    mayEnd: (word) => word.length >= start.length && isMine(word),
  };
}

function* everyWord(
  alphabet: number,
  shortest: number,
  longest: number,
  mayStart: (word: PlacedWord) => boolean,
): Generator<PlacedWord> {
  function* extensions(word: PlacedWord, length: number): Generator<PlacedWord> {
    if (word.length === length) yield word;
    else
      for (let place = 0; place < alphabet; place++) {
        const longer = [...word, place];
        if (mayStart(longer)) yield* extensions(longer, length);
      }
  }
  for (let length = shortest; length <= longest; length++) yield* extensions([], length);
}

/** The ball in the Cayley graph. Classes are numbered in the order of their first words, so 0 is the identity. */
class CayleyBall {
  /** The first word of a class is its head letter, followed by the first word of its tail class. */
  readonly #heads = [-1];
  readonly #tails = [-1];
  /** For each letter and each class strictly inside the ball, the number of the letter times the class. */
  readonly #products: number[][];

  constructor(
    { surface }: EquippedSurface,
    classes: readonly MappingClass[],
    radius: number,
    progress?: ProgressTracker,
  ) {
    this.#products = classes.map(() => []);
    let sphere = [markingOf(surface)];
    const numbers = new Map([[spellMarking(sphere[0]), 0]]);
    for (let length = 1; length <= radius && sphere.length > 0; length++) {
      progress?.stage(`Comparing words of length ${length}`);
      const [inner, first] = [sphere, numbers.size - sphere.length];
      sphere = [];
      classes.forEach((letter, place) =>
        inner.forEach((marking, at) => {
          progress?.advance(place * inner.length + at, classes.length * inner.length);
          const image = moveMarking(letter, marking);
          const key = spellMarking(image);
          if (!numbers.has(key)) {
            numbers.set(key, this.#add(place, first + at));
            if (length < radius) sphere.push(image);
          }
          this.#products[place].push(numbers.get(key)!);
        }),
      );
    }
  }

  #add(head: number, tail: number): number {
    if (this.#heads.length >= MAX_CLASSES)
      throw new LimitError(
        `There are more than ${MAX_CLASSES.toLocaleString("en")} mapping classes to compare. Take shorter words or fewer letters.`,
      );
    this.#tails.push(tail);
    return this.#heads.push(head) - 1;
  }

  /** The first word of each set of classes that rotating a word, and for bundles inverting it, leads between. */
  *representatives(equivalence: Equivalence, letters: readonly string[]): Generator<PlacedWord> {
    const alike = new UnionFind(this.#heads.length);
    if (equivalence !== "group") this.#joinRotations(alike);
    if (equivalence === "bundle")
      this.#joinInverses(
        alike,
        letters.map((letter) => letters.indexOf(swapCase(letter))),
      );
    for (const number of this.#heads.keys()) if (alike.find(number) === number) yield this.#wordOf(number);
  }

  #wordOf(number: number): PlacedWord {
    const word = [];
    for (let rest = number; rest > 0; rest = this.#tails[rest]) word.push(this.#heads[rest]);
    return word;
  }

  #joinRotations(alike: UnionFind): void {
    for (const onLeft of this.#products) {
      const onRight = [onLeft[0]];
      for (let number = 1; number < onLeft.length; number++) {
        onRight.push(this.#products[this.#heads[number]][onRight[this.#tails[number]]]);
        alike.unite(onLeft[number], onRight[number]);
      }
    }
  }

  #joinInverses(alike: UnionFind, inverses: readonly number[]): void {
    for (const number of this.#heads.keys()) {
      const word = this.#wordOf(number).map((place) => inverses[place]);
      if (!word.includes(-1))
        alike.unite(
          number,
          word.reduce((inverse, place) => this.#products[place][inverse], 0),
        );
    }
  }
}
