/** Regina's notation for a face of a simplex: "1 (023)" is the face of simplex 1 with vertices 0, 2 and 3. */
import { InputError } from "../errors.ts";
import { identity, spell, type Permutation } from "../maths/permutation.ts";
import { countSimplices, facetWord, simplexWord } from "../words.ts";
import type { Facet, Triangulation } from "./triangulation.ts";

export function facetVertices(dimension: number, facet: number): number[] {
  return identity(dimension + 1).filter((vertex) => vertex !== facet);
}

export function spellFace(simplex: number, vertices: ArrayLike<number>): string {
  return `${simplex} (${spell(vertices)})`;
}

export function spellFacet(dimension: number, { simplex, facet }: Facet): string {
  return spellFace(simplex, facetVertices(dimension, facet));
}

/** Names a facet for use in a sentence, as "face 1 (023)". */
export function nameFacet(dimension: number, facet: Facet): string {
  return `${facetWord(dimension)} ${spellFacet(dimension, facet)}`;
}

/** Where a gluing takes a facet's vertices, in order: the cell of a gluing table. */
export function spellDestination(facet: number, neighbour: number, gluing: Permutation): string {
  return spellFace(
    neighbour,
    facetVertices(gluing.length - 1, facet).map((vertex) => gluing[vertex]),
  );
}

/** The gluing that takes a facet's vertices, in order, to the given distinct images. */
export function gluingOnto(facet: number, images: readonly number[]): number[] {
  const missing = identity(images.length + 1).filter((vertex) => !images.includes(vertex));
  return images.toSpliced(facet, 0, missing[0]);
}

/** Reads a cell of the gluing table. The brackets are optional. */
export function readDestination(
  { dimension, size }: Triangulation,
  facet: number,
  text: string,
): { neighbour: number; gluing: number[] } {
  const match = /^\s*(\d+)\s*(?:\(\s*([\da-z][\da-z\s,]*)\)|\s([\da-z]+))\s*$/i.exec(text);
  if (!match) {
    const example = spellFace(0, identity(dimension));
    throw new InputError(
      `Write a ${simplexWord(dimension)} and ${dimension} of its vertices, like ${example}.`,
    );
  }
  const neighbour = Number(match[1]);
  if (neighbour >= size) {
    const all = countSimplices(dimension, size);
    throw new InputError(
      `There is no ${simplexWord(dimension)} ${match[1]}: there ${size === 1 ? "is" : "are"} only ${all}.`,
    );
  }
  const digits = (match[2] ?? match[3]).replace(/[\s,]/g, "").split("");
  return { neighbour, gluing: gluingOnto(facet, readVertices(dimension, digits)) };
}

function readVertices(dimension: number, digits: readonly string[]): number[] {
  if (digits.length !== dimension) {
    throw new InputError(`Give ${dimension} vertices in the brackets, not ${digits.length}.`);
  }
  const vertices = digits.map((digit) => parseInt(digit, 36));
  vertices.forEach((vertex, at) => {
    if (vertex > dimension) {
      throw new InputError(`There is no vertex ${digits[at]}: they run from 0 to ${spell([dimension])}.`);
    }
    if (vertices.indexOf(vertex) < at) throw new InputError(`Vertex ${digits[at]} appears twice.`);
  });
  return vertices;
}
