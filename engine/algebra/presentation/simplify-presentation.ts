/**
 * A heuristic search for a small presentation: few generators first, then few letters, then few syllables. It makes
 * only Tietze moves (Tietze 1908, "Über die topologischen Invarianten mehrdimensionaler Mannigfaltigkeiten"), so the
 * group is always the same, but the result need not be the smallest. It descends greedily, and then shakes a short
 * result at random and descends again. The limits below bound the work, and the seed makes it repeat.
 */
import { Random } from "../../maths/random.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { eliminateGenerators, eliminationCosts } from "./eliminate-generators.ts";
import { totalLength, type Presentation } from "./presentation.ts";
import { shortenRelations } from "./shorten-relations.ts";
import { TietzeEditor, type Simplified } from "./tietze-editor.ts";
import { applyMove, changeGenerators } from "./whitehead.ts";
import { cyclicallyReduced, inverseWord, letterOf, product, rotated, wordLength, type Word } from "./word.ts";

/** Eliminating generators can lengthen relations without bound, so it stops here, or at twice the original length. */
const SYLLABLE_ALLOWANCE = 20_000;
/**
 * A descent shortens the relations at most this often in a row, since high powers could be worn down a letter at a time
 * for ever.
 */
const MOST_PASSES = 200;
/** A presentation is shaken only while it has at most this many letters, since each shake costs a whole descent. */
const SHAKEN_LENGTH = 400;
/** Shaking ends after this many failures in a row, or sooner with two generators, where little is left to gain. */
const IDLE_SHAKES = 48;
/** Shaking goes on from a presentation up to this many times the best length, since a lower valley may lie beyond it. */
const TOLERATED_GROWTH = 1.25;
/** A shake multiplies two relations in this many random ways, and keeps the product in which most cancels. */
const PRODUCTS_TRIED = 16;

export function simplifyPresentation(presentation: Presentation, progress?: ProgressTracker): Simplified {
  progress?.openStage("Simplifying the presentation");
  const random = new Random(1);
  let best = descend(new TietzeEditor(presentation, progress));
  let current = best;
  for (
    let idle = 0;
    idle < (best.generators > 2 ? IDLE_SHAKES : IDLE_SHAKES / 4) && isWorthShaking(best);
    idle++
  ) {
    const found = descend(shaken(new TietzeEditor(current, progress), random));
    if (isNear(found, best) || compare(found, best) < 0) current = found;
    if (compare(found, best) < 0) [best, idle] = [found, -1];
  }
  return { ...best, relations: best.relations.map(tidied) };
}

function compare(first: Presentation, second: Presentation): number {
  return (
    first.generators - second.generators ||
    totalLength(first) - totalLength(second) ||
    first.relations.flat().length - second.relations.flat().length
  );
}

function isNear(found: Presentation, best: Presentation): boolean {
  return found.generators <= best.generators && totalLength(found) <= TOLERATED_GROWTH * totalLength(best);
}

function isWorthShaking(presentation: Presentation): boolean {
  return presentation.relations.some((word) => word.length > 1) && totalLength(presentation) <= SHAKEN_LENGTH;
}

/** Takes the cheapest eliminations first, and shortens between them, so that relations grow as late as they can. */
function descend(start: TietzeEditor): Simplified {
  const limit = Math.max(SYLLABLE_ALLOWANCE, 2 * start.syllables);
  let editor = start;
  for (;;) {
    eliminateGenerators(editor, 0);
    // Renumbering keeps each pass in step with what is left.
    if (2 * editor.definitions.size < editor.holders.length)
      editor = new TietzeEditor(editor.finish(), editor.progress);
    for (let pass = 0; pass < MOST_PASSES && (shortenRelations(editor) || changeGenerators(editor)); pass++)
      eliminateGenerators(editor, 0);
    const costs = eliminationCosts(editor);
    // Only the cheapest sixteenth of the eliminations is made before the relations are shortened again.
    const allowance = costs[costs.length >> 4];
    if (costs.length === 0 || editor.syllables + allowance > limit) return editor.finish();
    eliminateGenerators(editor, allowance);
  }
}

/** A move that need not shorten, to leave a local minimum: one generator or one relation is multiplied by another. */
function shaken(editor: TietzeEditor, random: Random): TietzeEditor {
  const { relations } = editor;
  const turned = (relation: number): Word => {
    const word = rotated(relations[relation], random.below(relations[relation].length));
    return random.below(2) ? word : inverseWord(word);
  };
  const [first, second] = [random.below(relations.length), random.below(relations.length)];
  const word = turned(first);
  if (first !== second && random.below(2)) {
    const products = Array.from({ length: PRODUCTS_TRIED }, () =>
      cyclicallyReduced(product(turned(first), turned(second))),
    );
    editor.replace(first, products.sort((one, other) => wordLength(one) - wordLength(other))[0]);
  } else if (word.length > 1) {
    applyMove(editor, {
      multiplier: [[word[1][0], word[1][1] > 0 ? -1 : 1]],
      letters: new Set([letterOf(word[0])]),
    });
  }
  return editor;
}

/** The same relation with mostly positive exponents, starting at its least letter. */
function tidied(relation: Word): Word {
  const positive = wordLength(relation.filter(([, exponent]) => exponent > 0));
  const word = 2 * positive < wordLength(relation) ? inverseWord(relation) : relation;
  return rotated(
    word,
    word.reduce((least, syllable, at) => (letterOf(syllable) < letterOf(word[least]) ? at : least), 0),
  );
}
