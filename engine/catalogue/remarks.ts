/** A value in a table has no room for an error, so it comes with a remark: why it is null, or why it is in doubt. */
import { isRefusal, type ErrorKind } from "../errors.ts";
import type { Computation, Json, Remark } from "./record.ts";

export interface Remarked {
  readonly value: Json;
  readonly remark: string | null;
}

/** A refusal of one of the given kinds becomes a null. */
export function withRemark(
  { whyUnknown }: Pick<Computation, "whyUnknown">,
  evaluate: (onRemark: Remark) => Json,
  refusals: readonly ErrorKind[] = ["precondition"],
): Remarked {
  const remarks: string[] = [];
  try {
    const value = evaluate((text) => remarks.push(text));
    if (remarks.length > 0) return { value, remark: remarks.join(" ") };
    return { value, remark: value === null ? (whyUnknown ?? "It was not found.") : null };
  } catch (error) {
    for (const kind of refusals) if (isRefusal(error, kind)) return { value: null, remark: error.message };
    throw error;
  }
}
