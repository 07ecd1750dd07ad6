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
