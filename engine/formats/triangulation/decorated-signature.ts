/**
 * SnapPy's decorated signatures, such as `cPcbbbiht_BaCB(5,1)`. After the underscore comes a list of integers: a
 * numbering of the cusps, a matrix for each cusp's curves, or both. Then each cusp may have a filling in brackets.
 */
import { InputError } from "../../errors.ts";
import {
  decorationsOf,
  SAME_BASIS,
  withBareCurves,
  withDecoration,
  type BasisChange,
  type Decoration,
} from "../../hyperbolic/decoration.ts";
import { isFilled, UNFILLED, withFillings } from "../../hyperbolic/peripheral.ts";
import { whyNotCusped } from "../../hyperbolic/suitability.ts";
import { identity, isPermutation } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { isoSig } from "../../triangulation/signatures/signature.ts";
import { ALPHABET, digitsNeeded, writeNumber } from "../../triangulation/signatures/signature-digits.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { isCusp, vertexLinks } from "../../triangulation/skeleton/vertex-links.ts";
import type { Filling, Triangulation } from "../../triangulation/triangulation.ts";
import { counted, quoted, uncapitalised } from "../../words.ts";
import { spellFillings } from "../list/decorated-tag.ts";

/** An integer starts with one of these. The first sixteen are its size, and the others say how many digits follow. */
const POSITIVE_STARTS = "abcdefghijklmnopqrstuvwxyz01234+";
const NEGATIVE_STARTS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ56789-";
const SHORT_SIZES = 16;

const COEFFICIENT = String.raw`\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*`;
const FILLING = new RegExp(String.raw`^\s*\(${COEFFICIENT},${COEFFICIENT}\)$`);

/** The triangulation of a signature, with the curves that follow its underscore and the fillings in its brackets. */
export function applyDecoration(decoded: Triangulation, curves: string, brackets: string): Triangulation {
  const reason = whyNotCusped(decoded);
  if (reason)
    throw new InputError(`The signature cannot take peripheral curves or fillings: ${uncapitalised(reason)}`);
  const cusps = vertexLinks(decoded).filter(isCusp).length;
  const marked = curves ? withDecoration(decoded, readDecoration(curves, cusps)) : withBareCurves(decoded);
  const fillings = readFillings(brackets);
  while (fillings.length < cusps) fillings.push(UNFILLED);
  return withFillings(marked, fillings);
}

/** The canonical signature with the least decoration, for a triangulation that has peripheral curves. */
export function decoratedSignature(source: Triangulation, progress?: ProgressTracker): string {
  const signature = isoSig(source, progress);
  let least: string | undefined;
  for (const { fillings, ...decoration } of decorationsOf(source, fromIsoSig(signature, 3), progress)) {
    const spelled = spellDecoration(decoration) + (fillings.some(isFilled) ? spellFillings(fillings) : "");
    if (least === undefined || spelled < least) least = spelled;
  }
  return `${signature}_${least}`;
}

function readFillings(brackets: string): Filling[] {
  return (brackets ? brackets.replaceAll("−", "-").split(/(?<=\))/) : []).map((bracket) => {
    const [, meridians, longitudes] = FILLING.exec(bracket) ?? [];
    if (!meridians) throw new InputError(`${quoted(bracket)} is not a filling, such as (5,1).`);
    // Adding zero turns −0 into 0.
    return [Number(meridians) + 0, Number(longitudes) + 0];
  });
}

function readDecoration(text: string, cusps: number): Decoration {
  const integers = readIntegers(text);
  if (![1, 4, 5].includes(integers.length / cusps))
    throw new InputError(
      `The decoration ${quoted(text)} has ${counted(integers.length, "number")}; for ${counted(cusps, "cusp")} it needs ${cusps}, ${4 * cusps} or ${5 * cusps}.`,
    );
  const numbers = integers.length === 4 * cusps ? identity(cusps) : integers.splice(0, cusps);
  if (!isPermutation(numbers, cusps))
    throw new InputError(`The decoration ${quoted(text)} does not give each cusp a number of its own.`);
  const bases = numbers.map((_, cusp): BasisChange => {
    const [a, b, c, d] = integers.slice(4 * cusp, 4 * cusp + 4);
    return integers.length > 0 ? [a, b, c, d] : SAME_BASIS;
  });
  return { numbers, bases };
}

function spellDecoration({ numbers, bases }: Decoration): string {
  const isInOrder = numbers.every((number, cusp) => number === cusp);
  return [...(isInOrder ? [] : numbers), ...bases.flat()].map(spellInteger).join("");
}

function readIntegers(text: string): number[] {
  const integers: number[] = [];
  for (let at = 0; at < text.length;) {
    const isNegative = NEGATIVE_STARTS.includes(text[at]);
    const start = (isNegative ? NEGATIVE_STARTS : POSITIVE_STARTS).indexOf(text[at++]);
    const count = Math.max(0, start - SHORT_SIZES);
    const digits = Array.from(text.slice(at, (at += count)), (letter) => ALPHABET.indexOf(letter));
    if (start < 0 || start === SHORT_SIZES || digits.length < count || digits.includes(-1))
      throw new InputError(`The decoration ${quoted(text)} is not a list of numbers in SnapPy's spelling.`);
    const size = count === 0 ? start : digits.reduceRight((sum, digit) => 64 * sum + digit, 0);
    integers.push(isNegative ? 0 - size : size);
  }
  return integers;
}

function spellInteger(integer: number): string {
  const [starts, size] = [integer < 0 ? NEGATIVE_STARTS : POSITIVE_STARTS, Math.abs(integer)];
  if (size < SHORT_SIZES) return starts[size];
  const codes: number[] = [];
  const count = writeNumber(codes, 0, size, digitsNeeded(size));
  return starts[SHORT_SIZES + count] + String.fromCharCode(...codes);
}
