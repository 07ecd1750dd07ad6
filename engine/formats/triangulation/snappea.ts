/**
 * SnapPea's text format: two lines for the title and the name, and then words. After the header and the cusps, each
 * tetrahedron has 4 neighbours, 4 gluings, 4 cusp numbers, 64 numbers for its peripheral curves, and perhaps a shape.
 */
import { InputError, type OnNote } from "../../errors.ts";
import { checkLimit, checkSize, MAX_SIMPLICES } from "../../limits.ts";
import { isPermutation } from "../../maths/permutation.ts";
import type { SnapPeaContent } from "../../packet/content.ts";
import { GluingTable } from "../../triangulation/gluing-table.ts";
import type { Filling, Triangulation } from "../../triangulation/triangulation.ts";
import { quoted } from "../../words.ts";

const WORDS_BEFORE_SHAPE = 4 + 4 + 4 + 64;

const TITLE = "% Triangulation";
const SOLUTION = /^(not_attempted|\w+_solution|externally_computed)\s+\S+$/;

/** Regina refuses a file whose first line is another comment, or the title spelled in another way. */
export function withStandardTitle(text: string, onNote?: OnNote): string {
  const title = /^[ \t]*% ?Triangulation\b/im.exec(
    text.slice(0, Math.max(0, text.search(/\bCS_/)) || undefined),
  );
  if (!title) return `${TITLE}\n${text.slice(text.search(/^[ \t]*[^%\s]/m))}`;
  if (/^[ \t]*[^%#\s]/m.test(text.slice(0, title.index))) onNote?.(`The text above "${TITLE}" is dropped.`);
  return TITLE + text.slice(title.index + title[0].length);
}

export function snapPeaContent(text: string): SnapPeaContent {
  return { type: "snappea", dimension: 3, text, read: () => readSnapPea(text).triangulation };
}

/** An empty text is how Regina saves a SnapPea packet that holds nothing. */
export function readSnapPea(text: string, onNote?: OnNote): { name: string; triangulation: Triangulation } {
  if (!text.trim()) return { name: "", triangulation: new GluingTable(3, 0).toTriangulation() };
  const [head, title, line] = /^(\s*% ?Triangulation.*\s*)(.*)/i.exec(text) ?? [];
  if (!head) throw new InputError(`SnapPea data must start with "${TITLE}".`);
  // An empty name leaves a blank line, and the header comes next.
  const isNamed = !SOLUTION.test(line.trim());
  const words = new SnapPeaWords(text, (isNamed ? head : title).length);
  const triangulation = readTetrahedra(words, readHeader(words));
  if (words.left > 0)
    onNote?.(`What follows the last tetrahedron, from ${quoted(words.next("the end"))} on, is not read.`);
  return { name: isNamed ? line.trim() : "", triangulation };
}

/** Reads the header, and returns the filling of each cusp that it declares. */
function readHeader(words: SnapPeaWords): Filling[] {
  words.skip(3, "the header");
  const chernSimons = words.next("the header");
  if (!chernSimons.startsWith("CS_"))
    throw new InputError(`The SnapPea header has ${quoted(chernSimons)} in place of CS_known or CS_unknown.`);
  if (chernSimons === "CS_known") words.skip(1, "the header");
  const cusps = words.count("the number of cusps") + words.count("the number of cusps");
  checkLimit(cusps, MAX_SIMPLICES, "cusps");
  words.need(3 * cusps, "the cusps");
  return Array.from({ length: cusps }, (_, cusp) => {
    words.skip(1, "the cusps");
    return [words.real(`the filling of cusp ${cusp}`), words.real(`the filling of cusp ${cusp}`)];
  });
}

function readTetrahedra(words: SnapPeaWords, fillings: Filling[]): Triangulation {
  const size = words.count("the number of tetrahedra");
  checkSize(size);
  words.need(size * WORDS_BEFORE_SHAPE, "the tetrahedra");
  const shapeWords = words.left > size * WORDS_BEFORE_SHAPE ? 2 : 0;
  const table = new GluingTable(3, size);
  const [cuspAt, curves] = [new Int32Array(4 * size), new Int32Array(64 * size)];
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++) {
    const place = `tetrahedron ${tetrahedron}`;
    const neighbours = [0, 1, 2, 3].map(() => words.count(`a neighbour of ${place}`));
    for (const neighbour of neighbours) {
      const gluing = Array.from(words.next(place).slice(0, 5), Number);
      table.push(neighbour, isPermutation(gluing, 4) ? gluing : null);
    }
    const [cusp, curve] = [`a cusp of ${place}`, `a peripheral curve in ${place}`];
    for (let at = 0; at < 4; at++) cuspAt[4 * tetrahedron + at] = Math.max(-1, words.integer(cusp));
    for (let at = 0; at < 64; at++) curves[64 * tetrahedron + at] = words.integer(curve);
    words.skip(shapeWords, place);
  }
  // Many programs leave the curves for SnapPea to choose, and write zeros.
  const marked = fillings.length > 0 && (curves.some(Boolean) || fillings.flat().some(Boolean));
  return table.toTriangulation().withPeripheral(marked ? { cuspAt, curves, fillings } : undefined);
}

/** Steps through a text, as a large file has too many words to hold. */
class SnapPeaWords {
  readonly #text: string;
  readonly #word = /\S+/g;
  left = 0;

  constructor(text: string, start: number) {
    this.#text = text;
    for (this.#word.lastIndex = start; this.#word.test(text);) this.left++;
    this.#word.lastIndex = start;
  }

  need(count: number, place: string): void {
    if (count > this.left) throw new InputError(`The SnapPea data is incomplete: it breaks off in ${place}.`);
  }

  skip(count: number, place: string): void {
    for (let at = 0; at < count; at++) this.next(place);
  }

  next(place: string): string {
    this.need(1, place);
    this.left--;
    return this.#word.exec(this.#text)![0];
  }

  count(meaning: string): number {
    return this.#number(meaning, /^\d+$/);
  }

  integer(meaning: string): number {
    return this.#number(meaning, /^[-+]?\d{1,9}$/);
  }

  /** A decimal number. JavaScript would also read the binary, octal and hexadecimal ones. */
  real(meaning: string): number {
    return this.#number(meaning, /^[^box]+$/i);
  }

  #number(meaning: string, form: RegExp): number {
    const word = this.next(meaning);
    // Adding zero turns −0 into 0.
    const value = Number(word) + 0;
    if (form.test(word) && Number.isFinite(value)) return value;
    throw new InputError(`The SnapPea data has ${quoted(word)} for ${meaning}.`);
  }
}
