/**
 * What passes between Python and the engine: JSON, in which `{"$": n}` is a handle on a value that stays here, and
 * `{"#": text}` is a number that JSON cannot hold. Python sends an integer of any size as its digits,
 * and any other that a double would round is refused.
 */
import { InputError } from "../engine/errors.ts";
import { normalised, type Integer } from "../engine/maths/integer.ts";

/** A value that Python gets as a handle, and that comes back as itself. */
export class Held<Value = unknown> {
  readonly value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}

export function held<Value>(value: Value): Held<Value> {
  return new Held(value);
}

export function integerOf(digits: string): Integer {
  return normalised(BigInt(digits));
}

export class Wire {
  readonly #values = new Map<number, unknown>();
  #count = 0;

  encode(value: unknown): string {
    return JSON.stringify(value, (_, part: unknown) => {
      if (part instanceof Held) {
        this.#values.set(++this.#count, part.value);
        return { $: this.#count };
      }
      if (typeof part === "bigint" || part === Infinity) return { "#": String(part) };
      return ArrayBuffer.isView(part) ? Array.from(part as Int32Array) : (part ?? null);
    });
  }

  decode(text: string): unknown {
    return JSON.parse(text, (_, part: { $?: number } | number | null) => {
      if (typeof part !== "number") return part?.$ ? this.#values.get(part.$) : part;
      if (Math.abs(part) > Number.MAX_SAFE_INTEGER)
        throw new InputError("This argument must be less than 2⁵³ in size.");
      return part;
    });
  }

  release(handles: readonly number[]): void {
    for (const handle of handles) this.#values.delete(handle);
  }
}
