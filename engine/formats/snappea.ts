/**
 * SnapPea's text format: two lines for the title and the name, and then words. After the header and the cusps, each
 * tetrahedron has 4 neighbours, 4 gluings, 4 cusp numbers, 64 numbers for its peripheral curves, and perhaps a shape.
 */
import { InputError } from "../errors.ts";
import { checkSize } from "../limits.ts";
import { isPermutation } from "../maths/permutation.ts";
import type { SnapPeaContent } from "../packet/content.ts";
import { GluingTable } from "../triangulation/gluing-table.ts";
import type { Filling, Triangulation } from "../triangulation/triangulation.ts";
import { quoted } from "../words.ts";

const WORDS_BEFORE_SHAPE = 4 + 4 + 4 + 64;

export function looksLikeSnapPea(text: string): boolean {
  return /^\s*% ?Triangulation/i.test(text);
}

export function snapPeaContent(text: string): SnapPeaContent {
  return { type: "snappea", dimension: 3, text, read: () => readSnapPea(text).triangulation };
}

/** An empty text is how Regina saves a SnapPea packet that holds nothing. */
export function readSnapPea(text: string): { name: string; triangulation: Triangulation } {
  if (!text.trim()) return { name: "", triangulation: new GluingTable(3, 0).toTriangulation() };
  if (!looksLikeSnapPea(text)) throw new InputError('SnapPea data must start with "% Triangulation".');
  const [, name = "", ...rest] = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  const words = new Words(rest.join(" ").split(/\s+/).filter(Boolean));
  return { name, triangulation: readTetrahedra(words, readHeader(words)) };
}

/** Returns the filling of each cusp that the header declares. */
function readHeader(words: Words): Filling[] {
  words.skip(3, "the header");
  const chernSimons = words.next("the header");
  if (!chernSimons.startsWith("CS_"))
    throw new InputError(`The SnapPea header has ${quoted(chernSimons)} in place of CS_known or CS_unknown.`);
  if (chernSimons === "CS_known") words.skip(1, "the header");
  const cusps = words.count("the number of cusps") + words.count("the number of cusps");
  words.need(3 * cusps, "the cusps");
  return Array.from({ length: cusps }, (_, cusp) => {
    words.skip(1, "the cusps");
    return [words.real(`the filling of cusp ${cusp}`), words.real(`the filling of cusp ${cusp}`)];
  });
}

function readTetrahedra(words: Words, fillings: Filling[]): Triangulation {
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
      const gluing = Array.from(words.next(place), Number);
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

class Words {
  readonly #words: readonly string[];
  #position = 0;

  constructor(words: readonly string[]) {
    this.#words = words;
  }

  get left(): number {
    return this.#words.length - this.#position;
  }

  need(count: number, place: string): void {
    if (count > this.left) throw new InputError(`The SnapPea data is incomplete: it breaks off in ${place}.`);
  }

  skip(count: number, place: string): void {
    this.need(count, place);
    this.#position += count;
  }

  next(place: string): string {
    this.skip(1, place);
    return this.#words[this.#position - 1];
  }

  count(meaning: string): number {
    const word = this.next(meaning);
    if (!/^\d+$/.test(word)) throw new InputError(`The SnapPea data has ${quoted(word)} for ${meaning}.`);
    return Number(word);
  }

  integer(meaning: string): number {
    const word = this.next(meaning);
    if (!/^[-+]?\d{1,9}$/.test(word))
      throw new InputError(`The SnapPea data has ${quoted(word)} for ${meaning}.`);
    return Number(word);
  }

  real(meaning: string): number {
    const word = this.next(meaning);
    if (!Number.isFinite(Number(word)))
      throw new InputError(`The SnapPea data has ${quoted(word)} for ${meaning}.`);
    // Adding zero turns −0 into 0.
    return Number(word) + 0;
  }
}
