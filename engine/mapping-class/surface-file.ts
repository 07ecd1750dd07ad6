/** The JSON form of an equipped surface: `triangles`, with named `curves` and `arcs` as weights, and `classes` as words. */
import { isObject } from "../checks.ts";
import { InputError, messageOf } from "../errors.ts";
import { normalised } from "../maths/integer.ts";
import { quoted } from "../words.ts";
import { about, EquippedSurface } from "./equipped.ts";
import { isMultiCurve } from "./lamination.ts";
import type { Lettering } from "./standard-surfaces.ts";
import { labelledTriangles, surfaceFromTriangles } from "./surface.ts";
import type { Weights } from "./weights.ts";

const KEYS = ["triangles", "curves", "arcs", "classes", "letters"];

export function readSurfaceFile(text: string): EquippedSurface {
  const file = parsed(text);
  checkNothingLost(text);
  const { triangles } = file;
  if (!Array.isArray(triangles) || !triangles.every(Array.isArray))
    throw new InputError('A surface file needs "triangles": a list with three labels for each triangle.');
  const surface = surfaceFromTriangles(triangles);
  const laminations = new Map<string, Weights>();
  for (const [name, weights] of [...entries(file, "curves"), ...entries(file, "arcs")]) {
    if (laminations.has(name)) throw new InputError(`${quoted(name)} names both a curve and an arc.`);
    laminations.set(
      name,
      about(quoted(name), () => readWeights(weights)),
    );
  }
  const twists = new EquippedSurface(surface, laminations);
  const classes = entries(file, "classes").map(([name, word]) => {
    if (typeof word !== "string")
      throw new InputError(`The class ${quoted(name)} must be a word, in quotes.`);
    return [name, about(quoted(name), () => twists.mappingClass(word))] as const;
  });
  return new EquippedSurface(surface, laminations, classes);
}

/** The keys of a file that mean nothing here, such as a comment or a misspelt "curves". */
export function unusedKeys(text: string): string[] {
  return Object.keys(parsed(text)).filter((key) => !KEYS.includes(key));
}

/** Whose letters a file says that it has. */
export function letteringOf(text: string): Lettering | null {
  const { letters } = parsed(text);
  return letters === "Facetry" || letters === "flipper" ? letters : null;
}

/** `JSON.parse` keeps only the last of two equal keys, and rounds 1.00000000000000000001 to a whole number. */
function checkNothingLost(json: string): void {
  const objects: Set<string>[] = [];
  for (const [token, key] of json.matchAll(
    /("[^"\\]*(?:\\.[^"\\]*)*")\s*:|"[^"\\]*(?:\\.[^"\\]*)*"|[{}]|[\d.]+/g,
  )) {
    if (token === "{") objects.push(new Set());
    else if (token === "}") objects.pop();
    else if (key) {
      const name = JSON.parse(key) as string;
      if (objects.at(-1)!.has(name)) throw new InputError(`${quoted(name)} is given twice.`);
      objects.at(-1)!.add(name);
    } else if (/^\d+\.0*[1-9]/.test(token) && Number.isInteger(Number(token)))
      throw new InputError(`${quoted(token)} is not a whole number.`);
  }
}

function parsed(text: string): Record<string, unknown> {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is not JSON: ${messageOf(error)}.`);
  }
  return isObject(file) ? file : {};
}

function entries(file: Record<string, unknown>, key: string): [string, unknown][] {
  const table = file[key] ?? {};
  if (!isObject(table)) throw new InputError(`"${key}" must be an object, with a name for each entry.`);
  return Object.entries(table);
}

function readWeights(list: unknown): Weights {
  if (!Array.isArray(list)) throw new InputError("Its weights must be a list.");
  return list.map((weight: unknown, edge) => {
    if (typeof weight === "number" && Number.isSafeInteger(weight)) return BigInt(weight);
    if (typeof weight === "string" && /^-?\d+$/.test(weight)) return BigInt(weight);
    throw new InputError(
      `The weight of edge ${edge} must be a whole number, in quotes if it has over 15 digits.`,
    );
  });
}

/** A JSON number where that is exact, and otherwise a string. */
export function jsonInteger(value: bigint): number | string {
  const integer = normalised(value);
  return typeof integer === "number" ? integer : `${integer}`;
}

/** The triangles and the named laminations, one a line; and whose letters those are, where that matters. */
export function writeSurfaceFile(
  { surface, laminations }: EquippedSurface,
  lettering: Lettering | null = null,
): string {
  const table = (ofCurves: boolean): string =>
    [...laminations]
      .filter(([, weights]) => isMultiCurve(surface, weights) === ofCurves)
      .map(([name, weights]) => `\n    "${name}": ${JSON.stringify(weights.map(jsonInteger))}`)
      .join(",");
  const triangles = JSON.stringify(labelledTriangles(surface));
  const letters = lettering ? `\n  "letters": "${lettering}",` : "";
  return `{${letters}\n  "triangles": ${triangles},\n  "curves": {${table(true)}\n  },\n  "arcs": {${table(false)}\n  }\n}\n`;
}
