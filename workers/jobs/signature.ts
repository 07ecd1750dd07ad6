import { InputError } from "../../engine/errors.ts";
import { guessDimension } from "../../engine/formats/signature-list.ts";
import { fromIsoSig } from "../../engine/triangulation/signature-reader.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

/** Without a dimension, the likeliest in which the signature can be read. */
export function readSignature(signature: string, dimension: number | null): Triangulation {
  if (!signature.trim()) throw new InputError("The signature is empty.");
  return fromIsoSig(signature, dimension ?? guessDimension([signature]) ?? 3);
}
