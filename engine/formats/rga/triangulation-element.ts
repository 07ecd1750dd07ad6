/** The `<tri>` element. Its simplices are read by the scanner alone, as there may be millions of them. */
import { InputError } from "../../errors.ts";
import { checkSize } from "../../limits.ts";
import type { Permutation } from "../../maths/permutation.ts";
import type { StoredElement } from "../../packet/content.ts";
import { checkDimension } from "../../triangulation/builder.ts";
import { GluingTable } from "../../triangulation/gluing-table.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import { capitalised, countSimplices, quoted, simplexWord } from "../../words.ts";
import { XmlScanner } from "../xml/scanner.ts";
import { spellAttributes, type Attributes } from "../xml/text.ts";
import { permutationDecoder, toIndex, type PermutationCode } from "./permutation-codes.ts";
import { WrittenText } from "./written-text.ts";

/** The older generation names a simplex by its dimension. */
const SIMPLEX_ELEMENTS = ["simplex", "triangle", "tet", "pent"];

export function readTriangulationElement({ attributes, body }: Omit<StoredElement, "name">): Triangulation {
  const dimension = wholeNumber(attributes.dim, "dimension");
  const size = wholeNumber(attributes.size, "size");
  checkDimension(dimension);
  checkSize(size);
  const { simplices, count } = listSimplices(body, size);
  if (count !== size) {
    throw new InputError(`It declares ${countSimplices(dimension, size)}, but lists ${count}.`);
  }
  const table = new GluingTable(dimension, size);
  const decode = permutationDecoder(permutationCode(attributes), dimension + 1);
  simplices.forEach(({ text, attributes: own }, simplex) => {
    const words = gluingWords(text, dimension, simplex);
    for (let at = 0; at < words.length; at += 2) {
      const neighbour = Number(words[at]);
      table.push(neighbour, neighbour === BOUNDARY ? null : decode(words[at + 1]));
    }
    if (own?.desc) table.builder.describe(simplex, own.desc);
    if (own?.lock) table.builder.setLockMask(simplex, lockMask(own.lock, dimension, simplex));
  });
  return table.toTriangulation();
}

interface ListedSimplex {
  readonly text: string;
  readonly attributes: Attributes | null;
}

/** Finds the simplices in a body. Those past the declared size are only counted. */
function listSimplices(body: string, size: number): { simplices: ListedSimplex[]; count: number } {
  const scanner = new XmlScanner(body);
  const simplices = [];
  let count = 0;
  while (scanner.next()) {
    if (!scanner.opens || !SIMPLEX_ELEMENTS.includes(scanner.name)) continue;
    const attributes = scanner.hasAttributes ? scanner.attributes() : null;
    const start = scanner.end;
    scanner.skipElement();
    if (++count <= size)
      simplices.push({ text: body.slice(start, Math.max(start, scanner.start)), attributes });
  }
  return { simplices, count };
}

function gluingWords(text: string, dimension: number, simplex: number): string[] {
  const plain = text.includes("<") ? text.replace(/<!--.*?-->|<!\[CDATA\[|\]\]>/gs, " ") : text;
  const words = plain.trim().split(/\s+/, 2 * (dimension + 1) + 1);
  if (words.length === 2 * (dimension + 1) && !/[^\s\d-]|\d-|-\D/.test(plain)) return words;
  const name = capitalised(simplexWord(dimension));
  throw new InputError(
    `${name} ${simplex} needs ${2 * (dimension + 1)} whole numbers, but has ${quoted(plain.trim())}.`,
  );
}

function wholeNumber(text: string | undefined, meaning: string): number {
  if (text === undefined) throw new InputError(`Its ${meaning} is missing.`);
  if (!/^\s*\d+\s*$/.test(text))
    throw new InputError(`Its ${meaning} ${quoted(text)} is not a whole number.`);
  return Number(text);
}

function permutationCode({ perm = "imagepack" }: Attributes): PermutationCode {
  if (perm === "index" || perm === "imagepack") return perm;
  throw new InputError(`Its gluings are in an unknown encoding, ${quoted(perm)}.`);
}

function lockMask(text: string, dimension: number, simplex: number): number {
  const mask = /^[\da-f]{1,5}$/i.test(text) ? parseInt(text, 16) : Infinity;
  if (mask < 1 << (dimension + 2)) return mask;
  throw new InputError(
    `${capitalised(simplexWord(dimension))} ${simplex} has an impossible lock, ${quoted(text)}.`,
  );
}

export function triangulationElement(triangulation: Triangulation): StoredElement {
  const { dimension, size } = triangulation;
  return {
    name: "tri",
    attributes: { dim: `${dimension}`, size: `${size}`, perm: "index" },
    body: simplexElements(triangulation, "simplex", toIndex),
  };
}

type Encode = (gluing: Permutation) => number | string;

export function simplexElements(triangulation: Triangulation, name: string, encode: Encode): string {
  checkSize(triangulation.size);
  const lines = new WrittenText();
  lines.push("\n");
  for (let simplex = 0; simplex < triangulation.size; simplex++) {
    const gluings = spellGluings(triangulation, simplex, encode);
    lines.push(`  <${name}${simplexAttributes(triangulation, simplex)}> ${gluings} </${name}>\n`);
  }
  return lines.join();
}

function simplexAttributes(triangulation: Triangulation, simplex: number): string {
  const [desc, lock] = [triangulation.description(simplex), triangulation.lockMask(simplex)];
  return (desc && spellAttributes({ desc })) + (lock ? spellAttributes({ lock: lock.toString(16) }) : "");
}

function spellGluings(triangulation: Triangulation, simplex: number, encode: Encode): string {
  const numbers: (number | string)[] = [];
  for (let facet = 0; facet <= triangulation.dimension; facet++) {
    const neighbour = triangulation.neighbour(simplex, facet);
    numbers.push(neighbour, neighbour === BOUNDARY ? -1 : encode(triangulation.gluing(simplex, facet)));
  }
  return numbers.join(" ");
}
