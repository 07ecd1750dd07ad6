/** A surface with named laminations and mapping classes, and words in those names. */
import { FacetryError, InputError, LimitError, refusalOf } from "../errors.ts";
import { Random } from "../maths/random.ts";
import { quoted, uncapitalised } from "../words.ts";
import { isMultiCurve } from "./lamination.ts";
import { dehnTwist, halfTwist, power, product, type MappingClass } from "./mapping-class.ts";
import { checkFlipCount, MAX_FLIPS } from "./moves.ts";
import { sameSurface, type Surface } from "./surface.ts";
import { checkLamination, type Weights } from "./weights.ts";
import { readWord, type Syllable } from "./word-reader.ts";

/** A word may be written out to this many moves, which is about 20 for each of the most letters that it may have. */
const MAX_MOVES = 20 * MAX_FLIPS;

export interface RandomWordOptions {
  readonly positive?: boolean;
  readonly negative?: boolean;
  readonly letters?: readonly string[];
  readonly seed?: number;
}

/** The name of a class's inverse is its own name with the case swapped. */
export function swapCase(name: string): string {
  return name.replace(/[a-z]/gi, (letter) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase()));
}

/** The name at an index in the sequence a, b, …, z, aa, ab and so on. */
export function automaticName(index: number): string {
  return (
    (index < 26 ? "" : automaticName(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26))
  );
}

export function spellWord(letters: readonly string[]): string {
  return letters.join(".");
}

export function checkWordLength(length: number): void {
  if (!Number.isInteger(length) || length < 0) throw new InputError(`${length} is not the length of a word.`);
}

/** Does the work, and puts the subject in front of the message of any refusal. */
export function about<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FacetryError)) throw error;
    throw new FacetryError(error.kind, `${subject}: ${uncapitalised(error.message)}`);
  }
}

type LaminationOrClass = Weights | MappingClass;

/** A curve's name is also its Dehn twist, and an arc's its half twist, unless a class has that name. */
export class EquippedSurface {
  readonly surface: Surface;
  readonly laminations: ReadonlyMap<string, Weights>;
  readonly classes: ReadonlyMap<string, MappingClass>;
  readonly #names: ReadonlySet<string>;
  readonly #made = new Map<string, MappingClass>();

  constructor(
    surface: Surface,
    laminations: Iterable<readonly [string, Weights]>,
    classes: Iterable<readonly [string, MappingClass]> = [],
  ) {
    this.surface = surface;
    this.laminations = new Map(laminations);
    this.classes = new Map(classes);
    this.#names = new Set([...this.laminations.keys(), ...this.classes.keys()]);
    for (const name of this.#names) {
      if (!/^[a-z]\w*$/i.test(name))
        throw new InputError(
          `${quoted(name)} cannot be a name: start with a letter, and go on with letters, digits or _.`,
        );
      if (this.#names.has(swapCase(name)))
        throw new InputError(
          `${quoted(name)} and ${quoted(swapCase(name))} cannot both be names: swapped case means the inverse.`,
        );
    }
    for (const [name, weights] of this.laminations)
      about(quoted(name), () => checkLamination(surface, weights));
    for (const [name, each] of this.classes)
      if (!sameSurface(each.surface, surface))
        throw new InputError(`${quoted(name)} is on another triangulation.`);
  }

  /** Equips a surface with laminations and classes. One without a name gets the first of a, b, … that is free. */
  static from(
    surface: Surface,
    items: readonly (LaminationOrClass | { name: string; item: LaminationOrClass })[],
  ): EquippedSurface {
    const taken = new Set(items.flatMap((each) => ("name" in each ? [each.name.toLowerCase()] : [])));
    const [laminations, classes] = [new Map<string, Weights>(), new Map<string, MappingClass>()];
    let count = 0;
    for (const each of items) {
      while (taken.has(automaticName(count))) count++;
      const { name, item } = "name" in each ? each : { name: automaticName(count++), item: each };
      if (("moves" in item ? classes : laminations).has(name))
        throw new InputError(`The name ${quoted(name)} is given twice.`);
      if ("moves" in item) classes.set(name, item);
      else laminations.set(name, item);
    }
    return new EquippedSurface(surface, laminations, classes);
  }

  /** The names that stand for a class, and their inverses: shorter ones first, then a, A, b, B, … */
  get letters(): string[] {
    return [...this.#names]
      .filter((name) => refusalOf(() => this.#power(name, 1n)) === null)
      .sort((x, y) => x.length - y.length || (x.toLowerCase() < y.toLowerCase() ? -1 : 1))
      .flatMap((name) => [name, swapCase(name)]);
  }

  /** The lamination that a text gives, by its name or by its weights with commas between them. */
  lamination(text: string): Weights {
    const named = this.laminations.get(text.trim());
    if (named) return named;
    const entries = text
      .trim()
      .replace(/^\[(.*)\]$|^\((.*)\)$/s, "$1$2")
      .replaceAll("−", "-")
      .split(",");
    const wrong = entries.findIndex((entry) => !/^\s*-?\d+\s*$/.test(entry));
    if (wrong < 0) return checkLamination(this.surface, entries.map(BigInt));
    if (entries.length === 1) throw new InputError(`No curve or arc is named ${quoted(text.trim())}.`);
    throw new InputError(
      `The weight of edge ${wrong}, ${quoted(entries[wrong].trim())}, is not a whole number.`,
    );
  }

  decompose(word: string): Syllable[] {
    const names = [...this.#names];
    return readWord(word, [...names, ...names.map(swapCase)], names);
  }

  /** The class of a word, whose last letter acts first. */
  mappingClass(word: string): MappingClass {
    let moves = 0;
    const factors = this.decompose(word).map((syllable) => {
      const factor = this.classOf(syllable);
      if ((moves += factor.moves.length) > MAX_MOVES) checkFlipCount(BigInt(moves));
      return factor;
    });
    return product(this.surface, factors);
  }

  classOf({ letter, exponent }: Syllable): MappingClass {
    if (!this.#names.has(letter)) return this.#power(swapCase(letter), -exponent);
    return this.#power(letter, exponent);
  }

  randomWord(
    length: number,
    { positive = true, negative = true, letters, seed = 1 }: RandomWordOptions = {},
  ): string {
    checkWordLength(length);
    if (length > MAX_FLIPS)
      throw new LimitError(`A word has at most ${MAX_FLIPS.toLocaleString("en")} letters.`);
    const choices =
      letters ?? this.letters.filter((letter) => (this.#names.has(letter) ? positive : negative));
    if (choices.length === 0) throw new InputError("There are no letters to choose from.");
    const random = new Random(seed);
    return spellWord(Array.from({ length }, () => choices[random.below(choices.length)]));
  }

  #power(name: string, exponent: bigint): MappingClass {
    const key = `${name}^${exponent}`;
    if (!this.#made.has(key))
      this.#made.set(
        key,
        about(quoted(name), () => this.#make(name, exponent)),
      );
    return this.#made.get(key)!;
  }

  #make(name: string, exponent: bigint): MappingClass {
    const named = this.classes.get(name);
    if (named) return power(named, exponent);
    const weights = this.lamination(name);
    return (isMultiCurve(this.surface, weights) ? dehnTwist : halfTwist)(this.surface, weights, exponent);
  }
}
