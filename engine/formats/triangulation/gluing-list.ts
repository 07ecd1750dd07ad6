/**
 * A triangulation as source code that builds it. Descriptions and locks are not written.
 *
 *     const triangulation = fromGluings(3, 1, [          tri = Triangulation3.fromGluings(1, [
 *       [0, 0, 0, [1, 2, 3, 0]],                             (0, 0, 0, Perm4(1, 2, 3, 0)),
 *     ]);                                                ])
 */
import { InputError, refusalOf, type OnNote } from "../../errors.ts";
import { checkLimit } from "../../limits.ts";
import { identity, transposition } from "../../maths/permutation.ts";
import { TriangulationBuilder } from "../../triangulation/builder.ts";
import { listGluings, type Gluing } from "../../triangulation/from-gluings.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { quoted, uncapitalised } from "../../words.ts";
import { faultOnLine } from "../text/lines.ts";
import { readNestedList, withoutComments, type NestedList } from "../text/nested-list.ts";

export type Language = "typescript" | "python";

/** The list is read whole into objects, which take many times the memory of its text. */
const MOST_CHARACTERS = 10_000_000;

export function writeGluingList(triangulation: Triangulation, language: Language): string {
  const { dimension, size } = triangulation;
  const rows = listGluings(triangulation).map(([simplex, facet, neighbour, gluing]) => {
    const [place, images] = [`${simplex}, ${facet}, ${neighbour}`, Array.from(gluing).join(", ")];
    if (language === "typescript") return `  [${place}, [${images}]],\n`;
    // Regina takes up to five images one by one, and more as a list.
    return `    (${place}, Perm${dimension + 1}(${dimension < 5 ? images : `[${images}]`})),\n`;
  });
  return language === "typescript"
    ? `const triangulation = fromGluings(${dimension}, ${size}, [\n${rows.join("")}]);\n`
    : `tri = Triangulation${dimension}.fromGluings(${size}, [\n${rows.join("")}])\n`;
}

/**
 * Reads the first call of `fromGluings` in pasted TypeScript, or in Regina's Python or C++. A bare list of gluings
 * will do too, and then has just the simplices that it needs. The text is never run.
 */
export function readGluingList(text: string, onNote?: OnNote): Triangulation {
  checkLimit(text.length, MOST_CHARACTERS, "characters in a gluing list");
  const code = withoutComments(text);
  const call = /(?:Triangulation<?(\d+)>?\s*(?:\.|::)\s*)?fromGluings\s*(?=\()/.exec(code);
  const start = call ? call.index + call[0].length : code.search(/[[{]/);
  if (start < 0) throw new InputError("There is no call of fromGluings here, and no list of gluings.");
  const { list, end } = readNestedList(code, start);
  const rows = call ? list.items.at(-1) : list;
  const stated = call ? [...(call[1] ? [Number(call[1])] : []), ...list.items.slice(0, -1)] : null;
  if (typeof rows !== "object" || (stated && !(areNumbers(stated) && stated.length === 2))) {
    const expected = call?.[1] ? "the size" : "the dimension, the size";
    throw faultOnLine(list.line, `fromGluings takes ${expected} and a list of gluings.`);
  }
  const gluings = rows.items.map((row) => ({ line: typeof row === "object" ? row.line : rows.line, row }));
  const [dimension, size] = stated ?? impliedShape(gluings.map(toGluing));
  const builder = new TriangulationBuilder(dimension, size);
  for (const entry of gluings) {
    const gluing = toGluing(entry);
    const refusal = refusalOf(() => builder.join(...gluing));
    if (refusal) throw faultOnLine(entry.line, uncapitalised(refusal));
  }
  // Further code may well build or change a triangulation.
  const rest = code
    .slice(end)
    .replace(/^[\s;`]+/, "")
    .trim();
  if (rest) onNote?.(`What follows the gluings is not read: ${quoted(rest)}.`);
  return builder.build();
}

function areNumbers(items: NestedList["items"]): items is number[] {
  return items.every((item) => typeof item === "number");
}

function toGluing({ line, row }: { line: number; row: number | NestedList }): Gluing {
  const items = typeof row === "object" ? row.items : [];
  const [place, permutation] = [items.slice(0, 3), items[3]];
  const images = typeof permutation === "object" ? imagesOf(permutation) : null;
  if (items.length !== 4 || !areNumbers(place) || !images) {
    throw faultOnLine(line, "a gluing is a simplex, its facet, the other simplex and a permutation.");
  }
  return [place[0], place[1], place[2], images];
}

/** Besides a list of images, Regina has `Perm4()` for the identity and `Perm4(0, 1)` for a transposition. */
function imagesOf({ name, items }: NestedList): number[] | null {
  if (!areNumbers(items)) return items.length === 1 ? imagesOf(items[0] as NestedList) : null;
  const degree = Number(/^Perm<?(\d\d?)>?$/.exec(name)?.[1] ?? 0);
  if (degree > 0 && items.length === 0) return identity(degree);
  const exchanges = items.length === 2 && items.every((point) => point >= 0 && point < degree);
  return exchanges ? transposition(degree, items[0], items[1]) : items;
}

function impliedShape(gluings: readonly Gluing[]): [dimension: number, size: number] {
  if (gluings.length === 0)
    throw new InputError("The list of gluings is empty, so it does not tell the dimension.");
  const last = gluings.reduce((most, [simplex, , neighbour]) => Math.max(most, simplex, neighbour), 0);
  return [gluings[0][3].length - 1, last + 1];
}
