/** The answer of a search that gave up. It never means "no" or "there is none", and it says what was tried. */
export interface Unknown {
  readonly unknown: string;
}

export type Known<Value> = Exclude<Value, Unknown>;

export function isUnknown(value: unknown): value is Unknown {
  return typeof value === "object" && value !== null && "unknown" in value;
}
