/**
 * Dowker–Thistlethwaite codes. Number the visits to crossings from 1, running on from one component to the next; the
 * code has the even partner of each odd visit, in a group for each component. SnapPy and the Knot Atlas negate an entry
 * whose even visit passes over, and Regina one whose even visit passes under. As letters, a, b, … are 2, 4, … and
 * capitals are negative.
 */
import { PreconditionError, type OnNote } from "../../errors.ts";
import { diagramFromWalks, isClassical, isOver, strandAt, type LinkDiagram } from "../../link/diagram.ts";
import { counted, quoted } from "../../words.ts";
import { withoutSigns } from "./gauss.ts";
import {
  componentsOf,
  faultAt,
  integerOf,
  knotWalk,
  namePattern,
  tokensOf,
  unwrapped,
  type Token,
} from "./tokens.ts";

export const DOWKER_NAME = namePattern("DT");

/** A code in letters has two counts, a dot, and up to 26 each of lengths, entries and flips. */
const MOST_CHARACTERS = 3 + 3 * 26;
const FLIP = /^([01]|true|false)$/i;

interface DowkerParts {
  /** The entries of each component, as numerals. */
  readonly groups: Token[][];
  /** There is a flip for each entry: 0 if the other strand runs from right to left at the earlier visit, and 1 if not. */
  readonly flips?: Token;
}

export function fromDowker(code: string, onNote?: OnNote): LinkDiagram {
  const tokens = tokensOf(code, DOWKER_NAME);
  const { groups, flips } = /^[a-z]/i.test(tokens[0]?.text ?? "")
    ? letteredParts(tokens)
    : numericParts(tokens, onNote);
  const entries = groups.flat();
  const evenVisits = checkedVisits(entries);
  // Without flips, the two rules for signs give one knot seen from its two sides. Regina's lets `dowkerCode` undo this.
  const isOddOver = (entry: Token): boolean => integerOf(entry) > 0 !== (!flips && groups.length === 1);
  const strands = Array.from({ length: 2 * entries.length }, () => 0);
  entries.forEach((entry, crossing) => {
    strands[2 * crossing] = strandAt(crossing, isOddOver(entry));
    strands[evenVisits[crossing] - 1] = strandAt(crossing, !isOddOver(entry));
  });
  let walked = 0;
  const walks = groups.map(({ length }) => strands.slice(walked, (walked += 2 * length)));
  if (!flips) return withoutSigns(walks, onNote);
  const signs = checkedFlips(flips, entries.length).map((flip, crossing) =>
    isOver(strands[Math.min(2 * crossing, evenVisits[crossing] - 1)]) === flip ? -1 : 1,
  );
  return diagramFromWalks(signs, walks);
}

/** Whether the tokens are entries in brackets and then flips, which cannot be a component since 0 and 1 are not entries. */
export function endsInFlips(tokens: readonly Token[]): boolean {
  const [entries = [], flips = []] = tokens.map(({ items }) => items);
  return (
    tokens.length === 2 &&
    entries.length > 0 &&
    flips.length > 0 &&
    flips.every(({ text }) => FLIP.test(text))
  );
}

function numericParts(tokens: Token[], onNote?: OnNote): DowkerParts {
  return endsInFlips(tokens)
    ? { groups: componentsOf(unwrapped([tokens[0]]), onNote), flips: tokens[1] }
    : { groups: componentsOf(tokens, onNote) };
}

/** Regina writes only the entries, so no letter comes twice. SnapPy puts counts in front, which repeat some of them. */
function letteredParts(tokens: readonly Token[]): DowkerParts {
  if (tokens.reduce((length, { text }) => length + text.length, 0) > MOST_CHARACTERS)
    throw faultAt(tokens[0], "a DT code in letters has 26 crossings at most, and this is too long.");
  const characters = tokens.flatMap(({ text, position, gap }) =>
    Array.from(text, (character, at) => ({
      text: character,
      position: position + at,
      gap: at > 0 ? "" : gap,
    })),
  );
  const dot = characters.findIndex(({ text }) => text === ".");
  const letters = dot < 0 ? characters : characters.slice(0, dot);
  const numerals = letters.map(letterAsNumeral);
  const flips = dot < 0 ? undefined : { ...characters[dot], items: characters.slice(dot + 1) };
  if (isLetterPermutation(letters.map(({ text }) => text).join("")))
    return { groups: componentsOf(numerals), flips };
  const [size, components, ...rest] = numerals.map((numeral) => integerOf(numeral) / 2);
  const lengths = rest.slice(0, components);
  const total = lengths.reduce((sum, length) => sum + (length > 0 ? length : NaN), 0);
  if (total !== size || rest.length !== components + size)
    throw faultAt(
      letters[0],
      "a DT code in letters has each of the first few letters once, as in bca, or starts with its numbers of crossings, of components and of entries in each, as in cacbca.",
    );
  let taken = 2 + components;
  return { groups: lengths.map((length) => numerals.slice(taken, (taken += length))), flips };
}

/** Whether the word has each of the first few letters once, in either case. */
export function isLetterPermutation(word: string): boolean {
  return (
    word.length <= 26 && "abcdefghijklmnopqrstuvwxyz".startsWith(word.toLowerCase().split("").sort().join(""))
  );
}

function letterAsNumeral(letter: Token): Token {
  const { text } = letter;
  if (!/[a-z]/i.test(text)) throw faultAt(letter, `${quoted(text)} cannot be in a DT code of letters.`);
  return { ...letter, text: `${text < "a" ? "-" : ""}${2 * (parseInt(text, 36) - 9)}` };
}

function checkedVisits(entries: readonly Token[]): number[] {
  const seen = new Set<number>();
  return entries.map((entry) => {
    const visit = Math.abs(integerOf(entry));
    if (visit % 2 !== 0 || visit === 0 || visit > 2 * entries.length)
      throw faultAt(
        entry,
        `a DT code of this length has the even numbers from 2 to ${2 * entries.length}, not ${visit}.`,
      );
    if (seen.has(visit)) throw faultAt(entry, `${visit} appears twice in the DT code.`);
    seen.add(visit);
    return visit;
  });
}

function checkedFlips(flips: Token, count: number): boolean[] {
  const bits = flips.items!.map((bit) => {
    if (FLIP.test(bit.text)) return /^[1t]/i.test(bit.text);
    throw faultAt(bit, `a flip is 0 or 1, not ${quoted(bit.text)}.`);
  });
  if (bits.length === count) return bits;
  throw faultAt(flips, `the code has ${counted(count, "crossing")}, but ${counted(bits.length, "flip")}.`);
}

/** Writes a knot's DT code. As in Regina, the first visit passes under crossing 0. */
export function dowkerCode(diagram: LinkDiagram): string {
  const strands = knotWalk(diagram, "a Dowker–Thistlethwaite code");
  const start = strands.indexOf(strandAt(0, false));
  const walk = [...strands.slice(start), ...strands.slice(0, start)];
  if (!isClassical(diagram)) throw new PreconditionError("A virtual knot has no Dowker–Thistlethwaite code.");
  const visits = walk.slice();
  walk.forEach((strand, time) => (visits[strand] = time + 1));
  return walk
    .filter((_, time) => time % 2 === 0)
    .map((strand) => (isOver(strand) ? -1 : 1) * visits[strand ^ 1])
    .join(" ");
}
