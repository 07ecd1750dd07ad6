/** What the Curves lens asks about words. */
import { LimitError } from "../../engine/errors.ts";
import { classify, type Classification } from "../../engine/mapping-class/classify.ts";
import { swapCase } from "../../engine/mapping-class/equipped.ts";
import { act } from "../../engine/mapping-class/mapping-class.ts";
import type { Weights } from "../../engine/mapping-class/weights.ts";
import { allWords, wordOrder, type WordOptions } from "../../engine/mapping-class/word-list.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { equip, type NamedLaminations } from "./curves.ts";

/** More words than this are refused, since each is classified and sent to the page. */
const MOST_LISTED = 200_000;
/** A longer word is not traced, since every image is kept and their digits grow with each letter. */
const MOST_TRACED = 5000;

export function randomWord(
  named: NamedLaminations,
  { length, seed }: { length: number; seed: number },
): string {
  return equip(named).randomWord(length, { seed });
}

export interface WordStep {
  readonly syllable: string;
  /** The name of the curve or arc that it twists about. */
  readonly about: string;
  readonly image: Weights;
}

/** The images of a named lamination as the letters act, the last letter first. */
export function traceWord(
  named: NamedLaminations,
  { word, name }: { word: string; name: string },
  progress?: ProgressTracker,
): WordStep[] {
  const equipped = equip(named);
  let image = equipped.lamination(name);
  const syllables = equipped.decompose(word);
  if (syllables.length > MOST_TRACED)
    throw new LimitError(
      `A word of more than ${MOST_TRACED.toLocaleString("en")} letters is too long to step through.`,
    );
  return syllables.reverse().map(({ letter, exponent }) => {
    progress?.poll();
    image = act(equipped.classOf({ letter, exponent }), image);
    const about = named.laminations.has(letter) ? letter : swapCase(letter);
    return { syllable: exponent === 1n ? letter : `${letter}^${exponent}`, about, image };
  });
}

export interface WordQuery extends Pick<WordOptions, "equivalence" | "exact" | "prefix" | "share"> {
  readonly length: number;
  readonly type: Classification["type"] | null;
}

export interface ListedWord {
  readonly word: string;
  readonly classification: Classification;
}

export function listWords(
  named: NamedLaminations,
  { length, type, ...options }: WordQuery,
  progress?: ProgressTracker,
): ListedWord[] {
  const equipped = equip(named);
  const words: string[] = [];
  for (const word of allWords(equipped, length, options, progress))
    if (words.push(word) * (options.share?.cores ?? 1) > MOST_LISTED)
      throw new LimitError(
        `There are more than ${MOST_LISTED.toLocaleString("en")} words. Take shorter ones, or use the command line.`,
      );
  progress?.stage("Classifying words");
  return words
    .map((word, at) => {
      progress?.advance(at, words.length);
      return { word, classification: classify(equipped.mappingClass(word), progress) };
    })
    .filter(({ classification }) => type === null || classification.type === type);
}

/** Puts several workers' shares in order. */
export function mergeWords(named: NamedLaminations, shares: readonly ListedWord[][]): ListedWord[] {
  const order = wordOrder(equip(named).letters);
  return shares.flat().sort((first, second) => order(first.word, second.word));
}
