/** What tests of the operations share: all of them loaded, and the subjects of their examples. */
import { readLinkCode } from "../formats/link/codes.ts";
import { guessNotation, readCode } from "../formats/list/codes.ts";
import { standardSurface } from "../mapping-class/standard-surfaces.ts";
import { surfaceFrom } from "../normal/triangles.ts";
import type { SubjectKind } from "../operations/operation.ts";
import { operations, parameterNames, type EditName, type OperationName } from "../operations/operations.ts";
import { findProperty, readerOf, type Owner, type Reading } from "../operations/properties.ts";
import { load } from "../operations/run.ts";
import type { Edited } from "../triangulation/edit.ts";
import { Triangulation } from "../triangulation/triangulation.ts";

type AnyOperation = (parameters: object) => (subject: unknown) => unknown;

const names = Object.keys(operations) as OperationName[];
const loaded = new Map(
  await Promise.all(names.map(async (name) => [name, (await load(name)) as AnyOperation] as const)),
);

/** Runs an operation with those of the given parameters that it takes. */
export function runWith(
  name: OperationName,
  subject: unknown,
  offered: Record<string, unknown> = {},
): unknown {
  const taken = parameterNames(name).map((key): [string, unknown] => [key, offered[key]]);
  return loaded.get(name)!(Object.fromEntries(taken))(subject);
}

/** A property's reading, which is null with the reason where it does not apply. */
export function read(subject: Parameters<ReturnType<typeof readerOf>>[0], asked: string): Reading {
  const owner: Owner = subject instanceof Triangulation ? "triangulation" : "link";
  const property = findProperty(owner, asked);
  return readerOf(property, loaded.get(property.operation)!(property.parameters))(subject, undefined, [
    "precondition",
  ]);
}

/**
 * Reads an example's subject. A triangulation is a signature or a dehydration, with "2:" in front for dimension 2, and
 * then any edit to apply. A normal surface is a signature and a quad vector. A mapping class is a surface and a word.
 */
export function exampleSubject(kind: SubjectKind, text = ""): unknown {
  if (kind === "nothing") return null;
  if (kind === "text") return text;
  if (kind === "link") return readLinkCode(text);
  const [first, ...rest] = text.split(" ");
  if (kind === "mapping class") {
    const [genus, punctures] = first.split("_").slice(1).map(Number);
    return standardSurface(genus, punctures).mappingClass(rest[0]);
  }
  const triangulation = first.startsWith("2:")
    ? readCode(first.slice(2), 2)
    : readCode(first, guessNotation(first)!);
  if (kind === "normal surface") return surfaceFrom(triangulation, "quad", rest.map(Number));
  return rest.length > 0
    ? (runWith(rest[0] as EditName, triangulation) as Edited).triangulation
    : triangulation;
}
