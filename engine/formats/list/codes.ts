/** What stands for one triangulation in a list: a signature or a dehydration, perhaps decorated. */
import { InputError, refusalOf } from "../../errors.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { quoted } from "../../words.ts";
import { applyDecoration } from "../triangulation/decorated-signature.ts";
import { rehydrate } from "../triangulation/dehydration.ts";

/** A number stands for the signatures of that dimension. */
export type Notation = number | "dehydration";

/** The notations are tried in this order, the likeliest first, since a code may happen to read in several. */
export const NOTATIONS: readonly Notation[] = [3, "dehydration", 4, 2, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/** A decoration has taut angles or peripheral curves after an underscore, and then fillings in brackets. */
const DECORATIONS = /^(?:_([\w+.-]*))?\s*(\([-−+\de\s.,/()]+\))?$/;
/** SnapPy's numbers start with a letter. What starts with a digit is a taut angle structure, or something like one. */
const CURVES = /^[A-Za-z]/;

export function isDecorated(code: string): boolean {
  return code.includes("_") || code.includes("(");
}

export function undecorated(code: string): string {
  return isDecorated(code) ? code.slice(0, code.search(/[_(]/)).trimEnd() : code;
}

/** The suffix is what follows the underscore, and the brackets hold the fillings. */
function partsOf(code: string): { bare: string; suffix: string; brackets: string } {
  if (!isDecorated(code)) return { bare: code, suffix: "", brackets: "" };
  const bare = undecorated(code);
  const text = code.slice(bare.length);
  const [whole, suffix = "", brackets = ""] = DECORATIONS.exec(text) ?? [];
  if (whole === undefined) throw new InputError(`${quoted(text)} is not a decoration of a signature.`);
  return { bare, suffix, brackets };
}

/** Whether a code's decoration gives peripheral curves or fillings, which make it a SnapPea triangulation. */
export function hasCurves(code: string, notation: Notation): boolean {
  if (notation !== 3) return false;
  const { suffix, brackets } = partsOf(code);
  return brackets !== "" || CURVES.test(suffix);
}

/** The triangulation of a code, with its peripheral curves and fillings. Taut angles are not part of a triangulation. */
export function readCode(code: string, notation: Notation): Triangulation {
  if (!code) throw new InputError("There is no signature in its column.");
  const plain = readBareCode(code, notation);
  const { suffix, brackets } = partsOf(code);
  if (brackets && (notation !== 3 || (suffix && !CURVES.test(suffix))))
    throw new InputError(
      `The filling ${quoted(brackets)} has no meridian and longitude to refer to. Only a 3-dimensional signature, alone or with SnapPy's decoration, has those.`,
    );
  return hasCurves(code, notation) ? applyDecoration(plain, suffix, brackets) : plain;
}

/** The triangulation as it is numbered in the code, without the decorations. */
export function readBareCode(code: string, notation: Notation): Triangulation {
  const { bare } = partsOf(code);
  return notation === "dehydration" ? rehydrate(bare) : fromIsoSig(bare, notation);
}

/** Why a code cannot be read, or null if it can. */
export function faultOfCode(code: string, notation: Notation): string | null {
  return refusalOf(() => readCode(code, notation));
}

/** A decoration that is wrong still makes a code, so that it is refused with its reason. */
export function isCode(text: string, notation: Notation): boolean {
  // Most of a table's other cells fail the first test, which is far cheaper than a refusal.
  return /^[\w+.-]+$/.test(undecorated(text)) && refusalOf(() => readBareCode(text, notation)) === null;
}

export function guessNotation(code: string): Notation | null {
  return NOTATIONS.find((notation) => isCode(code, notation)) ?? null;
}

export function describeNotation(notation: Notation): string {
  return notation === "dehydration" ? "dehydrations" : `signatures in dimension ${notation}`;
}
