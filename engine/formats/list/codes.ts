/** What stands for one triangulation in a list: a signature or a dehydration, perhaps decorated. */
import { FacetryError, InputError } from "../../errors.ts";
import { fromIsoSig } from "../../triangulation/signature-reader.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { quoted } from "../../words.ts";
import { rehydrate } from "../dehydration.ts";

/** A number stands for the signatures of that dimension. */
export type Notation = number | "dehydration";

/** The likeliest first, for a code that happens to read in several. */
export const NOTATIONS: readonly Notation[] = [3, "dehydration", 4, 2, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/** The tag that keeps a decorated signature. It keeps the signature too, to whose labelling the decorations refer. */
export const DECORATED_TAG = "decorated: ";

/** Taut angles or peripheral curves after an underscore, and then fillings in brackets. */
const DECORATIONS = /^(_[\w+.-]+)?(\([-+\d\s.,/()]+\))?$/;

export function isDecorated(code: string): boolean {
  return code.includes("_") || code.includes("(");
}

export function undecorated(code: string): string {
  return isDecorated(code) ? code.slice(0, code.search(/[_(]/)) : code;
}

export function readCode(code: string, notation: Notation): Triangulation {
  const bare = undecorated(code);
  if (bare !== code && !DECORATIONS.test(code.slice(bare.length)))
    throw new InputError(`${quoted(code.slice(bare.length))} is not a decoration of a signature.`);
  if (!code) throw new InputError("There is no signature in its column.");
  return notation === "dehydration" ? rehydrate(bare) : fromIsoSig(bare, notation);
}

/** Why it cannot be read, or null. */
export function faultOfCode(code: string, notation: Notation): string | null {
  try {
    readCode(code, notation);
    return null;
  } catch (error) {
    if (error instanceof FacetryError) return error.message;
    throw error;
  }
}

export function isCode(text: string, notation: Notation): boolean {
  // Most of a table's other cells fail the first test, which is far cheaper than a refusal.
  return !/[^\w+.-]/.test(undecorated(text)) && faultOfCode(text, notation) === null;
}

export function guessNotation(code: string): Notation | null {
  return NOTATIONS.find((notation) => isCode(code, notation)) ?? null;
}

export function describeNotation(notation: Notation): string {
  return notation === "dehydration" ? "dehydrations" : `signatures in dimension ${notation}`;
}
