/** A floating-point figure leaves the engine with only the decimal places that its estimated error supports. */
import type { Complex } from "../maths/complex.ts";

/** No double holds more places of a number near 1. */
const MOST_PLACES = 15;

/** The most decimal places at which the error is under half a unit. */
export function placesWithin(error: number): number {
  return Math.max(0, Math.min(MOST_PLACES, Math.floor(-Math.log10(2 * error))));
}

export function roundedTo(value: number, places: number): number {
  // Adding zero turns −0 into 0.
  return Number(value.toFixed(places)) + 0;
}

export function roundedComplex({ re, im }: Complex, places: number): Complex {
  return { re: roundedTo(re, places), im: roundedTo(im, places) };
}
