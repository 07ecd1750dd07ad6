/** Braid words, as `BR[3, {-1, 2}]` in the Knot Atlas, `{3, {-1, 2}}` in LinkInfo, and `{-1, 2}` in KnotInfo. */
import type { OnNote } from "../../errors.ts";
import { closedBraid } from "../../link/braid.ts";
import type { LinkDiagram } from "../../link/diagram.ts";
import { counted } from "../../words.ts";
import {
  checkComponentCount,
  faultAt,
  integerOf,
  namePattern,
  oneComponent,
  tokensOf,
  type Token,
} from "./tokens.ts";

export const BRAID_NAME = namePattern("BR|braid");

/** The closure of the braid. Unless the code says otherwise, it has as few strings as its word allows. */
export function fromBraid(code: string, onNote?: OnNote): LinkDiagram {
  const tokens = tokensOf(code, BRAID_NAME);
  const [first, second] = tokens;
  if (tokens.length === 2 && !first.items && second.items) {
    if (integerOf(first) < 1) throw faultAt(first, "a braid has at least one string.");
    return closureOf(second.items, integerOf(first));
  }
  if (tokens.length === 0 || tokens.some(({ items }) => !items)) return closureOf(tokens);
  // KnotInfo gives some knots two words.
  for (const { items } of tokens) items!.forEach(integerOf);
  onNote?.(`There are ${tokens.length} braid words, and the first was read.`);
  return closureOf(first.items!);
}

function closureOf(letters: Token[], stated?: number): LinkDiagram {
  const word = oneComponent(letters).map(integerOf);
  const strings = stated ?? 1 + word.reduce((most, letter) => Math.max(most, Math.abs(letter)), 0);
  checkComponentCount(strings, "strings");
  const wrong = word.findIndex((letter) => letter === 0 || Math.abs(letter) >= strings);
  if (wrong < 0) return closedBraid(strings, word);
  throw faultAt(
    letters[wrong],
    `a braid on ${counted(strings, "string")} has no generator ${Math.abs(word[wrong])}. They count from 1.`,
  );
}
