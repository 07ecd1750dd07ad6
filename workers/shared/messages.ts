/** What a message between threads would otherwise lose: the kind of an error, and the methods of a triangulation. */
import { FacetryError, messageOf, type ErrorKind } from "../../engine/errors.ts";
import type { ProgressReport } from "../../engine/progress/progress-tracker.ts";
import { Triangulation, type TriangulationData } from "../../engine/triangulation/triangulation.ts";

export type Reply<Value> =
  { readonly value: Value } | { readonly kind: ErrorKind | null; readonly message: string };

export type OnReport = (report: ProgressReport) => void;

export async function reply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof FacetryError)) console.error(error);
    return { kind: error instanceof FacetryError ? error.kind : null, message: messageOf(error) };
  }
}

export function received<Value>(answer: Reply<Value>): Value {
  if ("value" in answer) return revived(answer.value);
  throw answer.kind ? new FacetryError(answer.kind, answer.message) : new Error(answer.message);
}

/** Restores a triangulation that is the value itself, or one of its own properties or items. */
export function revived<Value>(value: Value): Value {
  if (isTriangulationData(value)) return new Triangulation(value) as Value;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  const properties = value as Record<string, unknown>;
  for (const [key, property] of Object.entries(properties)) {
    if (isTriangulationData(property)) properties[key] = new Triangulation(property);
  }
  return value;
}

function isTriangulationData(value: unknown): value is TriangulationData {
  return typeof value === "object" && value !== null && "neighbours" in value && "gluings" in value;
}
