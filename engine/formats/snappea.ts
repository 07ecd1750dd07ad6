/**
 * SnapPea's text format: two lines for the title and the name, and then words. After the header and the cusps, each
 * tetrahedron has 4 neighbours, 4 gluings, 4 cusp numbers, 64 numbers for its peripheral curves, and perhaps a shape.
 */
import { InputError } from "../errors.ts";
import { checkSize } from "../limits.ts";
import { isPermutation } from "../maths/permutation.ts";
import type { SnapPeaContent } from "../packet/content.ts";
import { GluingTable } from "../triangulation/gluing-table.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { quoted } from "../words.ts";

const CUSP_AND_CURVE_WORDS = 4 + 64;
const WORDS_BEFORE_SHAPE = 4 + 4 + CUSP_AND_CURVE_WORDS;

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
  skipHeader(words);
  return { name, triangulation: readTetrahedra(words) };
}

function skipHeader(words: Words): void {
  words.skip(3, "the header");
  const chernSimons = words.next("the header");
  if (!chernSimons.startsWith("CS_"))
    throw new InputError(`The SnapPea header has ${quoted(chernSimons)} in place of CS_known or CS_unknown.`);
  if (chernSimons === "CS_known") words.skip(1, "the header");
  const cusps = words.count("the number of cusps") + words.count("the number of cusps");
  words.skip(3 * cusps, "the cusps");
}

function readTetrahedra(words: Words): Triangulation {
  const size = words.count("the number of tetrahedra");
  checkSize(size);
  words.need(size * WORDS_BEFORE_SHAPE, "the tetrahedra");
  const shapeWords = words.left > size * WORDS_BEFORE_SHAPE ? 2 : 0;
  const table = new GluingTable(3, size);
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++) {
    const place = `tetrahedron ${tetrahedron}`;
    const neighbours = [0, 1, 2, 3].map(() => words.count(`a neighbour of ${place}`));
    for (const neighbour of neighbours) {
      const gluing = Array.from(words.next(place), Number);
      table.push(neighbour, isPermutation(gluing, 4) ? gluing : null);
    }
    words.skip(CUSP_AND_CURVE_WORDS + shapeWords, place);
  }
  return table.toTriangulation();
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
}
