export type ErrorKind = "input" | "precondition" | "limit" | "cancelled";

/** A refusal whose message is written for the person who meets it. Any other error is a bug. */
export class FacetryError extends Error {
  readonly kind: ErrorKind;

  constructor(kind: ErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

/** This is thrown for a file, signature or argument that cannot be read. */
export class InputError extends FacetryError {
  constructor(message: string) {
    super("input", message);
  }
}

/** This is thrown for a question or an edit that does not apply to the thing at hand. */
export class PreconditionError extends FacetryError {
  constructor(message: string) {
    super("precondition", message);
  }
}

/** This is thrown for input, or a result, that is past one of the stated limits. */
export class LimitError extends FacetryError {
  constructor(message: string) {
    super("limit", message);
  }
}

export class CancelledError extends FacetryError {
  constructor() {
    super("cancelled", "Cancelled.");
  }
}

export function isRefusal(error: unknown, kind: ErrorKind): error is FacetryError {
  return error instanceof FacetryError && error.kind === kind;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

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

/** A listener for what a reader drops, chooses or takes for granted in a text that it can read, in whole sentences. */
export type OnNote = (note: string) => void;
