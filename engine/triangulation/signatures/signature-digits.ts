/** The base-64 digits of signatures. Numbers are written with the lowest digit first. */
import { factorial } from "../../maths/permutation.ts";

export const ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";

/** The character code of each digit. Signatures compare by these codes, whose order is not that of the digits. */
export const CODES = Uint8Array.from(ALPHABET, (letter) => letter.charCodeAt(0));

/** A first digit that says that the size takes several. */
export const LARGE_SIZE = 63;
export const LOCKS_MARK = ".";

/** What lies across a facet when the walk reaches it. */
export const KIND_BOUNDARY = 0;
export const KIND_NEW = 1;
export const KIND_MET = 2;

export function digitsNeeded(value: number): number {
  let count = 1;
  for (let limit = 64; value >= limit; limit *= 64) count++;
  return count;
}

export function gluingDigits(dimension: number): number {
  return digitsNeeded(factorial(dimension + 1) - 1);
}

export function lockDigits(dimension: number): number {
  return Math.ceil((dimension + 2) / 6);
}

/** Writes a number as `count` character codes, and returns the position after them. */
export function writeNumber(codes: number[], position: number, value: number, count: number): number {
  for (let at = 0, rest = value; at < count; at++, rest = Math.floor(rest / 64))
    codes[position + at] = CODES[rest % 64];
  return position + count;
}
