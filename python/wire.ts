/**
 * What passes between Python and the engine is JSON, in which `{"$": n}` is a handle on a value that stays here, and
 * `{"#": text}` is a number that JSON cannot hold. A bare number that a double would round is refused. A triangulation
 * reaches Python as the handle of a new draft, without SnapPea's curves and fillings.
 */
import { InputError } from "../engine/errors.ts";
import { normalised } from "../engine/maths/integer.ts";
import { Triangulation } from "../engine/triangulation/triangulation.ts";
import { Draft } from "./draft.ts";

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

export class Wire {
  readonly #values = new Map<number, unknown>();
  #count = 0;

  encode(value: unknown): string {
    return JSON.stringify(value, (_, part: unknown) => {
      if (part instanceof Held) return this.#handleOn(part.value);
      if (part instanceof Triangulation) return this.#handleOn(new Draft(part.withPeripheral(undefined)));
      if (typeof part === "bigint" || part === Infinity) return { "#": String(part) };
      return ArrayBuffer.isView(part) ? Array.from(part as Int32Array) : (part ?? null);
    });
  }

  #handleOn(value: unknown): { $: number } {
    this.#values.set(++this.#count, value);
    return { $: this.#count };
  }

  decode(text: string): unknown {
    return JSON.parse(text, (_, part: { $?: number; "#"?: string } | null) => {
      if (typeof part === "number" && Math.abs(part) > Number.MAX_SAFE_INTEGER)
        throw new InputError("This argument must be less than 2⁵³ in size.");
      if (part?.["#"]) return normalised(BigInt(part["#"]));
      return part?.$ ? this.#values.get(part.$) : part;
    });
  }

  release(handles: readonly number[]): void {
    for (const handle of handles) this.#values.delete(handle);
  }
}
