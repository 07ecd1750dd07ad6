/** What the readers of all formats share: how they make a remark, and how they try a reading that may be refused. */
import { FacetryError } from "../errors.ts";

/** A listener for what a reader drops, chooses or takes for granted in a text that it can read, in whole sentences. */
export type OnNote = (note: string) => void;

/** The result of the work, or the error with which it was refused. A cancellation or a bug is still thrown. */
export function resultOrRefusal<Result>(work: () => Result): Result | FacetryError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FacetryError && error.kind !== "cancelled") return error;
    throw error;
  }
}

/** The message with which the work is refused, or null if it succeeds. */
export function refusalOf(work: () => unknown): string | null {
  const result = resultOrRefusal(work);
  return result instanceof FacetryError ? result.message : null;
}
