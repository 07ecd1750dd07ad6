import { EquippedSurface } from "../engine/mapping-class/equipped.ts";
import { surfaceOf, triangulationOf } from "../engine/mapping-class/from-triangulation.ts";
import { namedSurface } from "../engine/mapping-class/standard-surfaces.ts";
import { readSurfaceFile } from "../engine/mapping-class/surface-file.ts";
import {
  genusOf,
  labelledTriangles,
  labelOf,
  puncturesOf,
  surfaceFromTriangles,
} from "../engine/mapping-class/surface.ts";
import { allWords, EQUIVALENCES, generateSkip } from "../engine/mapping-class/word-list.ts";
import {
  checkBoolean,
  checkChoice,
  checkCount,
  checkFields,
  checkFunction,
  checkIndex,
  checkList,
  checkOptions,
  checkText,
  refuse,
} from "../engine/checks.ts";
import type { Integer, Tracked } from "./common.ts";
import { checkWeights, Lamination, MappingClass } from "./lamination.ts";
import { Triangulation } from "./triangulation.ts";

/** The equivalence chooses the words; every other option only leaves some of those out. */
export interface WordOptions extends Tracked {
  /**
   * "group" gives one word for each mapping class. "conjugacy" keeps at least one of each conjugacy class, and
   * "bundle", the default, of each conjugacy class or its inverse.
   */
  readonly equivalence?: "bundle" | "conjugacy" | "group" | "none";
  /** Whether to list only the words of the full length. */
  readonly exact?: boolean;
  readonly prefix?: string;
  /** The alphabet, in order. */
  readonly letters?: readonly string[];
  /** These words may not occur inside a listed word. */
  readonly skip?: readonly string[];
  /** A word is listed only if every prefix of it passes this test. */
  readonly prefilter?: (prefix: string) => boolean;
  /**
   * This picks one of `count` parts of the list, numbered from 0, for one of several workers. Words are dealt out by
   * their first `depth` letters.
   */
  readonly share?: { readonly index: number; readonly count: number; readonly depth?: number };
}

export interface RandomWordOptions {
  /** `positive` allows the names as letters, and `negative` their inverses. By default both are allowed. */
  readonly positive?: boolean;
  readonly negative?: boolean;
  /** If these letters are given, the word is drawn from them alone. */
  readonly letters?: readonly string[];
  /** The same seed gives the same word. The default seed is 1. */
  readonly seed?: number;
}

/**
 * An oriented triangulated surface whose vertices are punctures, with named laminations and mapping classes. In a word,
 * a curve's name is its Dehn twist, an arc's its half twist, and swapped case the inverse. The last letter acts first.
 */
export class PuncturedSurface {
  readonly genus: number;
  readonly #equipped: EquippedSurface;

  /** @internal */
  constructor(equipped: EquippedSurface) {
    this.genus = genusOf(equipped.surface);
    this.#equipped = equipped;
    Object.freeze(this);
  }

  /** Each triangle lists its sides anticlockwise, as i where edge i points that way, and −i − 1 where it does not. */
  get triangles(): number[][] {
    return labelledTriangles(this.#equipped.surface);
  }

  /** Each puncture lists the sides that leave it, anticlockwise. */
  get punctures(): number[][] {
    return puncturesOf(this.#equipped.surface).map((sides) => sides.map(labelOf));
  }

  /** The names that stand for a mapping class, each followed by its inverse. */
  get letters(): string[] {
    return this.#equipped.letters;
  }

  /** The names of the surface's curves and arcs. */
  get laminationNames(): string[] {
    return [...this.#equipped.laminations.keys()];
  }

  /** Gives the surface as a triangulation of dimension 2, in which the edges may have other numbers. */
  triangulate(): Triangulation {
    return new Triangulation(triangulationOf(this.#equipped.surface).triangulation);
  }

  /** Gives the lamination that has this name, or this weight on each edge. */
  lamination(given: string | readonly Integer[]): Lamination {
    const { surface } = this.#equipped;
    return new Lamination(
      surface,
      typeof given === "string" ? this.#equipped.lamination(given) : checkWeights(surface, given),
    );
  }

  /**
   * Reads a word as a mapping class. Dots and stars are optional, the longest name is read first, and `a^5` and
   * `(aB)^-2` are powers.
   */
  mappingClass(word: string): MappingClass {
    return new MappingClass(this.#equipped.mappingClass(checkText("A word", word)));
  }

  /** Lists the letters of a word, as `mappingClass` reads them, with the powers of brackets written out. */
  decompose(word: string): { readonly letter: string; readonly exponent: bigint }[] {
    return this.#equipped.decompose(checkText("A word", word));
  }

  /** Gives the same surface with just these names. An unnamed item gets the first free one of a, b, …, z, aa, …. */
  withNames(
    items: Iterable<Lamination | MappingClass | readonly [name: string, item: Lamination | MappingClass]>,
  ): PuncturedSurface {
    const { surface } = this.#equipped;
    const unwrap = (item: Lamination | MappingClass) =>
      item instanceof MappingClass
        ? MappingClass.valueOn(surface, item)
        : Lamination.weightsOn(surface, item);
    const checked = checkList("The items", items).map((item) =>
      Array.isArray(item)
        ? { name: checkText("A name", item[0]), item: unwrap(item[1]) }
        : unwrap(item as Lamination),
    );
    return new PuncturedSurface(EquippedSurface.from(surface, checked));
  }

  randomWord(length: number, options: RandomWordOptions = {}): string {
    const {
      positive = true,
      negative = true,
      letters,
      seed = 1,
    } = checkFields("The options", options, ["positive", "negative", "letters", "seed"]);
    return this.#equipped.randomWord(length, {
      positive: checkBoolean("Whether to draw names", positive),
      negative: checkBoolean("Whether to draw inverses", negative),
      letters: this.#checkLetters(letters),
      seed: checkCount("The seed", seed),
    });
  }

  /** Lists the words up to a length: shorter words first, and then in alphabetical order. */
  words(length: number, options: WordOptions = {}): Generator<string> {
    checkOptions(options, "equivalence", "exact", "prefix", "letters", "skip", "prefilter", "share");
    const {
      equivalence = "bundle",
      exact = false,
      prefix = "",
      skip = [],
      prefilter,
      share,
      progress,
    } = options;
    if (share !== undefined) checkFields("The share", share, ["index", "count", "depth"]);
    const checked = {
      equivalence: checkChoice("The equivalence", equivalence, EQUIVALENCES),
      exact: checkBoolean("Whether the length is exact", exact),
      prefix: checkText("The prefix", prefix),
      letters: this.#checkLetters(options.letters),
      skip: checkList("The words to skip", skip).map((word) => checkText("A word", word)),
      prefilter: prefilter === undefined ? prefilter : checkFunction("The prefilter", prefilter),
      share: share && {
        index: checkIndex("The share's index", share.index, checkCount("The count", share.count)),
        cores: share.count,
      },
      prefixDepth: checkCount("The share's depth", share?.depth ?? 4),
    };
    return allWords(this.#equipped, checkCount("The length", length), checked, progress);
  }

  /** Lists, for `skip`, the words up to a length that equal an earlier word, though none of their parts does. */
  redundantWords(length: number, letters?: readonly string[]): string[] {
    return generateSkip(this.#equipped, checkCount("The length", length), this.#checkLetters(letters));
  }

  #checkLetters(letters: readonly string[] | undefined): string[] | undefined {
    if (letters === undefined) return letters;
    const known = this.letters;
    return checkList("The letters", letters).map((letter) => checkChoice("A letter", letter, known));
  }
}

/**
 * Makes a surface from a standard name such as "S_2_1", or "flipper:S_2_1" for the letters of published monodromies; or
 * from the text of a surface file, a list of triangles as `triangles` gives them, or a closed, connected, orientable
 * 2-dimensional triangulation. The last two have nothing named yet.
 */
export function puncturedSurface(
  source: string | readonly (readonly number[])[] | Triangulation,
): PuncturedSurface {
  if (typeof source === "string") {
    const equipped = namedSurface(source) ?? (source.includes("{") ? readSurfaceFile(source) : null);
    return new PuncturedSurface(
      equipped ?? refuse("A surface", "a name such as S_2_1, or a surface file's text", source),
    );
  }
  const surface =
    source instanceof Triangulation
      ? surfaceOf(Triangulation.unwrap(source)).surface
      : surfaceFromTriangles(
          checkList("The triangles", source).map((sides) => checkList("A triangle", sides)),
        );
  return new PuncturedSurface(new EquippedSurface(surface, []));
}
