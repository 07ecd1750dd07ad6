/** A generator that appears just once in a relation equals a word in the others, so both can go. */
import type { TietzeEditor } from "./tietze-editor.ts";
import { inverseWord, rotated } from "./word.ts";

interface Elimination {
  /** Where the generator stands in its relation. */
  readonly place: number;
  /** The most syllables that the elimination can add to the presentation. */
  readonly growth: number;
}

/**
 * Makes every elimination that adds at most `allowance` syllables. Relations of two syllables go first: they only
 * rename, and so they take a layered solid torus from its core outwards, with one syllable for each layer.
 */
export function eliminateGenerators(editor: TietzeEditor, allowance: number): void {
  const { relations } = editor;
  const renamings: number[] = [];
  const others = new Set<number>();
  const enqueue = (relation: number): unknown =>
    relations[relation].length <= 2 ? renamings.push(relation) : others.add(relation);
  const tryRelation = (relation: number): void => {
    const best = cheapestIn(editor, relation);
    if (best && best.growth <= allowance) eliminate(editor, relation, best.place).forEach(enqueue);
  };
  const rename = (): void => {
    while (renamings.length > 0) {
      const relation = renamings.pop()!;
      if (relations[relation].length <= 2) tryRelation(relation);
    }
  };
  relations.forEach((_, relation) => enqueue(relation));
  rename();
  for (const relation of others) {
    others.delete(relation);
    tryRelation(relation);
    rename();
  }
}

/** The growth of each relation's best elimination, least first. */
export function eliminationCosts(editor: TietzeEditor): number[] {
  return editor.relations
    .flatMap((_, relation) => cheapestIn(editor, relation)?.growth ?? [])
    .sort((low, high) => low - high);
}

function cheapestIn({ relations, weights }: TietzeEditor, relation: number): Elimination | null {
  const word = relations[relation];
  const repeated = new Map<number, boolean>();
  for (const [generator] of word) repeated.set(generator, repeated.has(generator));
  let place = -1;
  word.forEach(([generator, exponent], at) => {
    if ((exponent !== 1 && exponent !== -1) || repeated.get(generator)) return;
    if (place < 0 || weights[generator] < weights[word[place][0]]) place = at;
  });
  return place < 0
    ? null
    : { place, growth: (word.length - 2) * (weights[word[place][0]] - 1) - word.length };
}

function eliminate(editor: TietzeEditor, relation: number, place: number): Set<number> {
  editor.progress?.count();
  const [[generator, exponent], ...rest] = rotated(editor.relations[relation], place);
  editor.replace(relation, []);
  editor.definitions.delete(generator);
  return editor.substitute(new Map([[generator, exponent === 1 ? inverseWord(rest) : rest]]));
}
