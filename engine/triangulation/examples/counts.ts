import { InputError } from "../../errors.ts";
import type { Integer } from "../../maths/integer.ts";

/** Refuses a parameter that is not an exact whole number from `least` up. `name` begins a sentence. */
export function checkCount(name: string, value: Integer, least = 0): void {
  if ((typeof value === "number" && !Number.isSafeInteger(value)) || value < least) {
    throw new InputError(`${name} must be a whole number from ${least} up, not ${value}.`);
  }
}
