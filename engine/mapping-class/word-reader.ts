/** Words in named mapping classes, as people write them: `a.B`, `a*B`, `(aB)^2`, `a^-1`, `a^{-2}`, `a**2`, `a⁻¹`. */
import { InputError, LimitError } from "../errors.ts";
import { quoted } from "../words.ts";

/** A letter of a word, with its exponent. */
export interface Syllable {
  readonly letter: string;
  readonly exponent: bigint;
}

/** The most letters that the powers of brackets in one word may stand for. */
const MAX_REPEATED = 100_000;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SPACE = /[.\s]*/y;
/** Unlike a dot, a sign of multiplication needs a factor on each side. */
const TIMES = /\s*[*·⋅∘]\s*/y;
const RAISE = /\s*(?:\^|\*\*)\s*/y;
const EXPONENT = /[-−+]?\s*\d+|\{\s*[-−+]?\s*\d+\s*\}|\(\s*[-−+]?\s*\d+\s*\)/y;
const RAISED_EXPONENT = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const CLOSING: Readonly<Record<string, string | undefined>> = { "(": ")", "[": "]", "{": "}" };

/** Reads the longest of the letters at each place, and writes out the powers of brackets. Nothing is skipped. */
export function readWord(word: string, letters: readonly string[], names: readonly string[]): Syllable[] {
  return new WordReader(word, letters, names).read();
}

class WordReader {
  readonly #word: string;
  readonly #letters: readonly string[];
  readonly #names: readonly string[];
  readonly #syllables: Syllable[] = [];
  /** The open brackets: where each stands in the word, and its first syllable. */
  readonly #open: { readonly at: number; readonly start: number }[] = [];
  #at = 0;
  #repeated = 0n;

  constructor(word: string, letters: readonly string[], names: readonly string[]) {
    this.#word = word;
    this.#letters = letters.toSorted((x, y) => y.length - x.length);
    this.#names = names;
  }

  read(): Syllable[] {
    for (this.#take(SPACE); this.#at < this.#word.length; this.#take(SPACE)) {
      const character = this.#word[this.#at];
      if (CLOSING[character]) {
        this.#open.push({ at: this.#at++, start: this.#syllables.length });
        continue;
      }
      const start = ")]}".includes(character) ? this.#closeBracket() : this.#readLetter();
      this.#raise(start, this.#readExponent());
      const times = this.#take(TIMES);
      if (times && !/[\p{L}([{]/u.test(this.#word.charAt(this.#at)))
        throw new InputError(
          `A letter or a bracket must follow ${quoted(times.trim())}, at position ${this.#at + 1}.`,
        );
    }
    const unclosed = this.#open.pop();
    if (unclosed) throw new InputError(`The bracket at position ${unclosed.at + 1} is never closed.`);
    return this.#syllables;
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#word)?.[0] ?? "";
    this.#at += text.length;
    return text;
  }

  /** Closes the innermost bracket, and returns the place of its first syllable. */
  #closeBracket(): number {
    const opened = this.#open.pop();
    if (!opened || CLOSING[this.#word[opened.at]] !== this.#word[this.#at])
      throw new InputError(`The bracket at position ${this.#at + 1} closes none of its kind.`);
    this.#at++;
    return opened.start;
  }

  /** Reads a letter, and returns the place of its syllable. */
  #readLetter(): number {
    const letter = this.#letters.find((each) => this.#word.startsWith(each, this.#at));
    if (letter === undefined) throw this.#unknownLetter();
    this.#at += letter.length;
    return this.#syllables.push({ letter, exponent: 1n }) - 1;
  }

  #readExponent(): bigint {
    const text = this.#take(RAISE) ? this.#take(EXPONENT) : this.#take(RAISED_EXPONENT) || "1";
    if (text === "") throw new InputError(`A power needs a whole number, at position ${this.#at + 1}.`);
    const digits = text.replace(/\D/g, (sign) =>
      SUPERSCRIPTS.includes(sign) ? `${SUPERSCRIPTS.indexOf(sign)}` : "",
    );
    return /[-−⁻]/.test(text) ? -BigInt(digits) : BigInt(digits);
  }

  /** Raises all the syllables from `start` on to a power. One alone is not written out, so its power may have any size. */
  #raise(start: number, power: bigint): void {
    if (power === 1n || start === this.#syllables.length) return;
    const base = this.#syllables.splice(start);
    const times = base.length === 1 ? 1n : power < 0n ? -power : power;
    if (base.length > 1 && (this.#repeated += times * BigInt(base.length)) > MAX_REPEATED)
      throw new LimitError(
        `The powers of brackets in a word may come to ${MAX_REPEATED.toLocaleString("en")} letters at most.`,
      );
    if (power < 0n) base.reverse();
    for (let done = 0; done < times; done++)
      for (const { letter, exponent } of base)
        this.#syllables.push({ letter, exponent: (exponent * power) / times });
  }

  #unknownLetter(): InputError {
    const [text] = /^(\p{L}[_\d]*|[_\d]+|.)/su.exec(this.#word.slice(this.#at))!;
    const known =
      this.#names.length > 0 ? `The names are ${this.#names.join(", ")}.` : "Nothing has a name yet.";
    const fault = /^[\p{L}_\d]/u.test(text) ? "Unknown letter" : "Unexpected";
    return new InputError(`${fault} ${quoted(text)} at position ${this.#at + 1}. ${known}`);
  }
}
