import { LARGEST_COEFFICIENT } from "../../../engine/limits.ts";
import type { Complex } from "../../../engine/maths/complex.ts";
import { colourOf } from "../../stage/colours.ts";

const MOST_PLACES = 12;

/** Reads a coefficient of a filling, or gives null if the text is none. An empty box is 0. */
export function readCoefficient(text: string): number | null {
  const plain = text.trim().replace("−", "-");
  if (!/^([-+]?(\d+\.?\d*|\.\d+))?$/.test(plain)) return null;
  return Math.abs(Number(plain)) <= LARGEST_COEFFICIENT ? Number(plain) + 0 : null;
}

export function shownPlaces({ precision }: { precision: number }): number {
  return Math.min(precision, MOST_PLACES);
}

/** Spells a volume to the decimal places that can be trusted. */
export function spellVolume({ volume, precision }: { volume: number; precision: number }): string {
  return volume.toFixed(shownPlaces({ precision }));
}

/** Spells a number as "0.500000 + 0.866025i". A part that rounds to zero has no minus sign. */
export function spellComplex({ re, im }: Complex, places: number): string {
  const [x, y] = [re, im].map((part) => Number(part.toFixed(places)) + 0);
  return `${x.toFixed(places)} ${y < 0 ? "-" : "+"} ${Math.abs(y).toFixed(places)}i`;
}

export function matrixAsTex(rows: readonly (readonly number[])[]): string {
  const body = rows.map((row) => row.join(" & ")).join(" \\\\\n");
  return `\\left(\\begin{array}{*{${rows[0].length}}{r}}\n${body}\n\\end{array}\\right)`;
}

export function orientationOf(sign: number): { word: string; colour: string } {
  if (sign === 0) return { word: "flat", colour: colourOf(1) };
  return sign > 0 ? { word: "positive", colour: colourOf(0) } : { word: "negative", colour: colourOf(8) };
}
