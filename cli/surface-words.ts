/** This is `facetry surface words`, which runs on one thread or several. */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError } from "../engine/errors.ts";
import { classify } from "../engine/mapping-class/classify.ts";
import type { EquippedSurface } from "../engine/mapping-class/equipped.ts";
import { namedSurface } from "../engine/mapping-class/standard-surfaces.ts";
import { readSurfaceFile } from "../engine/mapping-class/surface-file.ts";
import { allWords, EQUIVALENCES, wordOrder, type WordOptions } from "../engine/mapping-class/word-list.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import type { Row } from "./output.ts";

/** The build puts `words-job.ts` here. */
const JOB = "./words-job.js";

type NameOrFile = { readonly name: string } | { readonly text: string };

export interface SurfaceSource {
  /** Another thread makes the same surface from this. */
  readonly source: NameOrFile;
  readonly equipped: EquippedSurface;
}

export interface ListOptions extends Pick<
  WordOptions,
  "exact" | "prefix" | "letters" | "skip" | "relatorLength" | "prefixDepth"
> {
  readonly list?: boolean;
  readonly type?: string;
  readonly cores: number;
}

export interface WordsTask {
  readonly source: NameOrFile;
  readonly length: number;
  readonly options: ListOptions & WordOptions;
}

interface FoundWords {
  readonly count: number;
  readonly words: string[];
}

export type WordsOutcome = FoundWords | { readonly refusal: string };

export function loadSurface(source: NameOrFile): EquippedSurface {
  return "name" in source ? namedSurface(source.name)! : readSurfaceFile(source.text);
}

export async function listWords(
  line: string,
  { source, equipped }: SurfaceSource,
  given: ListOptions,
  progress?: ProgressTracker,
): Promise<Row> {
  const [, length, name = "bundle"] = /^(\d+)(?:\s+(\S+))?$/.exec(line) ?? [];
  const equivalence = EQUIVALENCES.find((each) => each === name);
  if (length === undefined || !equivalence)
    throw new InputError(`Give a length, and then one of ${EQUIVALENCES.join(", ")}.`);
  const task = { source, length: Number(length), options: { ...given, equivalence } };
  const { count, words } =
    given.cores > 1 ? await findInThreads(equipped, task) : findWords(equipped, task, progress);
  return given.list ? { count, words } : { count };
}

export function findWords(
  equipped: EquippedSurface,
  { length, options }: WordsTask,
  progress?: ProgressTracker,
): FoundWords {
  const filter = (word: string): boolean =>
    !options.type || classify(equipped.mappingClass(word)).type === options.type;
  const found = { count: 0, words: [] as string[] };
  for (const word of allWords(equipped, length, { ...options, filter }, progress)) {
    found.count++;
    if (options.list) found.words.push(word);
  }
  return found;
}

async function findInThreads(equipped: EquippedSurface, task: WordsTask): Promise<FoundWords> {
  const { cores, letters = equipped.letters } = task.options;
  const shares = Array.from({ length: cores }, async (_, index) => {
    const workerData = { ...task, options: { ...task.options, share: { index, cores } } };
    const [outcome] = (await once(new Worker(new URL(JOB, import.meta.url), { workerData }), "message")) as [
      WordsOutcome,
    ];
    if ("refusal" in outcome) throw new InputError(outcome.refusal);
    return outcome;
  });
  const parts = await Promise.all(shares);
  return {
    count: parts.reduce((sum, { count }) => sum + count, 0),
    words: parts.flatMap(({ words }) => words).sort(wordOrder(letters)),
  };
}
