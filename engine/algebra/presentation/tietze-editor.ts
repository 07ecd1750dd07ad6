import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import type { Presentation } from "./presentation.ts";
import { cyclicallyReduced, lettersIn, substituted, wordLength, type Syllable, type Word } from "./word.ts";

/** A presentation that came from another one of the same group. */
export interface Simplified extends Presentation {
  /** Each generator as a word in the original generators. */
  readonly definitions: readonly Word[];
}

/** An exponent counts for at most this much, which keeps sums exact and is still too dear to write out. */
const HEAVIEST = 2 ** 24;

/** A presentation under Tietze moves. Generators and relations keep their numbers until it is finished. */
export class TietzeEditor {
  /** The relations are kept cyclically reduced, and one that has been removed is the empty word. */
  readonly relations: Word[];
  /** For each generator, these are the relations in which it appears. */
  readonly holders: Set<number>[];
  /** A generator's weight is the number of its letters in all the relations. */
  readonly weights: Float64Array;
  /** Each generator that remains is defined here as a word in the original ones. */
  readonly definitions: Map<number, Word>;
  readonly progress: ProgressTracker | undefined;
  syllables = 0;

  constructor(
    { generators, relations, definitions }: Presentation & Partial<Simplified>,
    progress?: ProgressTracker,
  ) {
    this.relations = relations.map(() => []);
    this.holders = Array.from({ length: generators }, () => new Set());
    this.weights = new Float64Array(generators);
    this.definitions = new Map(this.holders.map((_, at) => [at, definitions?.[at] ?? [[at, 1]]]));
    this.progress = progress;
    relations.forEach((word, relation) => this.replace(relation, word));
  }

  /** Replaces one relation. The caller must see to it that the group stays the same. */
  replace(relation: number, word: Word): void {
    const [before, after] = [this.relations[relation], cyclicallyReduced(word)];
    for (const syllable of before) {
      this.holders[syllable[0]].delete(relation);
      this.weights[syllable[0]] -= Math.min(HEAVIEST, lettersIn(syllable));
    }
    for (const syllable of after) {
      this.holders[syllable[0]].add(relation);
      this.weights[syllable[0]] += Math.min(HEAVIEST, lettersIn(syllable));
    }
    this.syllables += after.length - before.length;
    this.relations[relation] = after;
  }

  /** Puts each generator's image in its place in every relation, and returns the relations that changed. */
  substitute(images: ReadonlyMap<number, Word>): Set<number> {
    const changed = new Set<number>();
    for (const generator of images.keys())
      for (const relation of this.holders[generator]) changed.add(relation);
    for (const relation of changed) this.replace(relation, substituted(this.relations[relation], images));
    return changed;
  }

  /** Numbers what is left afresh, with the shortest relations first. */
  finish(): Simplified {
    const numbers = new Map([...this.definitions.keys()].map((generator, number) => [generator, number]));
    const relations = this.relations
      .filter((word) => word.length > 0)
      .map((word) => word.map(([generator, exponent]): Syllable => [numbers.get(generator)!, exponent]))
      .sort((first, second) => wordLength(first) - wordLength(second));
    return { generators: numbers.size, relations, definitions: [...this.definitions.values()] };
  }
}
