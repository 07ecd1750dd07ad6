import { InputError } from "../../engine/errors.ts";
import { isCode, NOTATIONS, readCode } from "../../engine/formats/list/codes.ts";
import { describeRival } from "../../engine/formats/list/read.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

/** Without a dimension, the likeliest in which the signature can be read. Null if it is rather a link code. */
export async function readSignature(
  signature: string,
  dimension: number | null,
): Promise<{ triangulation: Triangulation; doubt: string | null } | null> {
  const code = signature.trim();
  if (!code) throw new InputError("The signature is empty.");
  const [notation, rival] = dimension === null ? NOTATIONS.filter((one) => isCode(code, one)) : [dimension];
  if (!notation && (await import("../../engine/formats/link/codes.ts")).looksLikeLinkCodes(code)) return null;
  return {
    triangulation: readCode(code, notation ?? 3),
    doubt: rival ? describeRival(notation, rival) : null,
  };
}
