import { InputError } from "../errors.ts";
import { quoted } from "../words.ts";

/** People paste these characters for the plain ones below. They are replaced one for one, so positions stay right. */
const TYPESET = "×−–∪′¹²³₀₁₂₃₄₅₆₇₈₉ℤℝ";
const PLAIN = "x--U'1230123456789ZR";

/** Reads a name from left to right. Spaces and the case of letters do not matter. */
export class NameScanner {
  readonly #original: string;
  readonly #text: string;
  #at = 0;

  constructor(name: string) {
    this.#original = name;
    this.#text = name.replace(/[^ -~]/g, (typeset) => PLAIN[TYPESET.indexOf(typeset)] ?? typeset);
  }

  /** The position of the next character that is not a space, counted from 0. */
  get position(): number {
    while (/\s/.test(this.#text.charAt(this.#at))) this.#at++;
    return this.#at;
  }

  /** Takes these words if they come next. */
  take(words: string): boolean {
    const start = this.#at;
    for (const letter of words.replaceAll(" ", "").toLowerCase()) {
      if (this.#text.charAt(this.position).toLowerCase() !== letter) {
        this.#at = start;
        return false;
      }
      this.#at++;
    }
    return true;
  }

  /** Takes these words if they are all that is left. */
  takeLast(words: string): boolean {
    const start = this.#at;
    if (this.take(words) && this.isFinished) return true;
    this.#at = start;
    return false;
  }

  get isFinished(): boolean {
    return this.position === this.#text.length;
  }

  expect(words: string): void {
    if (!this.take(words)) this.expected(`"${words}"`);
  }

  integer(): bigint {
    const digits = /^[-+]?\d+/.exec(this.#text.slice(this.position)) ?? this.expected("a whole number");
    this.#at += digits[0].length;
    return BigInt(digits[0]);
  }

  expected(what: string): never {
    const found = this.isFinished ? "the name ends" : `found ${quoted(this.#original[this.position])}`;
    return this.fail(`expected ${what}, but ${found}`);
  }

  fail(cause: string, position = this.position): never {
    throw new InputError(`${quoted(this.#original)}, position ${position + 1}: ${cause}.`);
  }
}
