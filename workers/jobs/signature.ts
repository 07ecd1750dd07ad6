import { InputError } from "../../engine/errors.ts";
import { guessNotation, readCode } from "../../engine/formats/list/codes.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

/** Without a dimension, the likeliest in which the signature can be read. */
export function readSignature(signature: string, dimension: number | null): Triangulation {
  if (!signature.trim()) throw new InputError("The signature is empty.");
  return readCode(signature.trim(), dimension ?? guessNotation(signature.trim()) ?? 3);
}
