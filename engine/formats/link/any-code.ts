/** Reads one link's code of any kind, which is told by its name or else by its look. */
import { FacetryError, InputError, resultOrRefusal, type OnNote } from "../../errors.ts";
import type { LinkDiagram } from "../../link/diagram.ts";
import { BRAID_NAME, fromBraid } from "./braid.ts";
import { DOWKER_NAME, endsInFlips, fromDowker, isLetterPermutation } from "./dowker.ts";
import { fromGauss, GAUSS_NAME } from "./gauss.ts";
import { fromKnotSignature } from "./knot-signature.ts";
import { fromPlanarDiagram, PLANAR_DIAGRAM_NAME } from "./planar-diagram.ts";
import { fromPLink, PLINK_HEADER } from "./plink.ts";
import { checkCodeLength, checkComponentCount, firstReading, tokensOf, wordsOf } from "./tokens.ts";

export type LinkReader = (code: string, onNote?: OnNote) => LinkDiagram;

const NAMED: readonly (readonly [RegExp, LinkReader])[] = [
  [PLINK_HEADER, fromPLink],
  [PLANAR_DIAGRAM_NAME, fromPlanarDiagram],
  [DOWKER_NAME, fromDowker],
  [GAUSS_NAME, fromGauss],
  [BRAID_NAME, fromBraid],
];

/** How the codes without a name start, other than those of plain numbers or letters. */
const MARKED: readonly (readonly [RegExp, LinkReader])[] = [
  [/^[\s[({]*(X(_|\d*\b|(\d{4}X)+)|x\s*[[(]|Loop\b)/, fromPlanarDiagram],
  [/^[\s,[\](){}]*([+−–-][<>]|[OU]\d+[+−–-]?([\s,;|OU\])}]|$))/i, fromGauss],
  [/^\s*[a-z]+\.[01]*\s*$/i, fromDowker],
];

/** A DT code is all even, and about half of any other is. A share between lets a mistyped one be refused as a DT code. */
const DOWKER_EVEN_SHARE = 0.7;

export function hasName(code: string): boolean {
  return NAMED.some(([name]) => name.test(code));
}

/** A name in front (`PD`, `DT:`, `Gauss:`, `braid:`) settles the kind. */
export function readLinkCode(code: string, onNote?: OnNote): LinkDiagram {
  checkCodeLength(code);
  if (!code.trim()) throw new InputError("The code is empty.");
  const [likeliest, ...others] = readersFor(code).map((read) => () => read(code, onNote));
  const diagram = firstReading(likeliest, ...others);
  checkComponentCount(diagram.starts.length);
  return diagram;
}

/** The readers to try, the likeliest first. A signature can look like nearly any code without spaces or brackets. */
function readersFor(code: string): LinkReader[] {
  const word = code.trim();
  const [, known] = [...NAMED, ...MARKED].find(([start]) => start.test(code)) ?? [];
  if (known) return /^[\w+-]+$/.test(word) ? [known, fromKnotSignature] : [known];
  if (word !== "a" && isLetterPermutation(word)) return [fromDowker, fromKnotSignature];
  if (/^[a-z]+$/i.test(word)) return [fromKnotSignature, fromDowker];
  if (!/[\s,;|[\](){}]|^[+−–-]?\d+$/.test(word)) return [fromKnotSignature];
  const tokens = tokensOf(code, /^/);
  const words = wordsOf(endsInFlips(tokens) ? [tokens[0]] : tokens).map(({ text }) => text);
  if (words.length === 1 && isLetterPermutation(words[0])) return [fromDowker];
  const numbers = words.map(Number);
  if (numbers.filter((number) => number % 2 === 0).length > DOWKER_EVEN_SHARE * numbers.length)
    return [fromDowker];
  return [numbers.some((number) => number < 0) ? fromGauss : fromPlanarDiagram];
}

/** Whether the text can be read, and has a crossing. */
export function isLinkCode(text: string): boolean {
  const diagram = resultOrRefusal(() => readLinkCode(text));
  return !(diagram instanceof FacetryError) && diagram.signs.length > 0;
}

/** Whether the text starts as a code does, though it may have a mistake further on. */
export function startsLikeCode(text: string): boolean {
  return (
    /^\s*((PD|DT|Gauss|BR|braid)(Code)?\s*[:[({]|X(\[|_\{|<sub>|\d+[\s,]+[X\d])|[[({]\s*[[({]\s*-?\d|[+-][<>]\d|([OU]\d+[+-][\s,]*){2})/.test(
      text,
    ) || /^\s*((-?\d+[\s,]+){2,}-?\d+|_|a{2,})\s*$/.test(text.slice(0, 10_000))
  );
}
