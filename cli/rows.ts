/** The work of `compute` on a batch of triangulations or links, on the main thread or in a job. */
import { loadProperty } from "../engine/catalogue/computations.ts";
import { loadEdit, type PlainEditName } from "../engine/catalogue/edits.ts";
import { loadLinkProperty } from "../engine/catalogue/links.ts";
import type { Json } from "../engine/catalogue/record.ts";
import { FacetryError, isRefusal } from "../engine/errors.ts";
import { readCode } from "../engine/formats/list/codes.ts";
import type { ListEntry } from "../engine/formats/list/read.ts";
import type { LinkDiagram } from "../engine/link/diagram.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { Triangulation, type TriangulationData } from "../engine/triangulation/triangulation.ts";
import { quoted, uncapitalised } from "../engine/words.ts";
import type { Row } from "./output.ts";

export interface Plan {
  readonly properties: readonly string[];
  readonly operations: readonly PlainEditName[];
  readonly links: boolean;
}

/** A signature is read by whoever computes its row, so that jobs share that work too. */
export type Item =
  | ListEntry
  | { readonly label: string; readonly data: TriangulationData }
  | { readonly label: string; readonly diagram: LinkDiagram }
  | { readonly label: string; readonly fault: string };

export type Outcome = { readonly row: Row } | { readonly fault: string };

export async function loadPlan({
  properties,
  operations,
  links,
}: Plan): Promise<(item: Item, progress?: ProgressTracker) => Outcome> {
  const evaluators = await Promise.all(links ? [] : properties.map(loadProperty));
  const linkEvaluators = await Promise.all(links ? properties.map(loadLinkProperty) : []);
  const steps = await Promise.all(operations.map(loadEdit));

  function valuesOf(item: Exclude<Item, { fault: string }>, progress?: ProgressTracker): Json[] {
    if ("diagram" in item)
      return linkEvaluators.map((evaluate) => orNull(() => evaluate(item.diagram, progress)));
    let triangulation = "data" in item ? new Triangulation(item.data) : readCode(item.code, item.notation);
    for (const step of steps) triangulation = step(triangulation, undefined, progress).triangulation;
    return evaluators.map((evaluate) => orNull(() => evaluate(triangulation, progress)));
  }

  return (item, progress) => {
    if ("fault" in item) return failure(item, item.fault);
    try {
      const row: Row = { label: item.label };
      valuesOf(item, progress).forEach((value, at) => (row[properties[at]] = value));
      return { row };
    } catch (error) {
      if (error instanceof FacetryError) return failure(item, error.message);
      throw error;
    }
  };
}

function failure(item: Item, message: string): Outcome {
  return {
    fault: `${"line" in item ? `line ${item.line}` : `packet ${quoted(item.label)}`}: ${uncapitalised(message)}`,
  };
}

function orNull(evaluate: () => Json): Json {
  try {
    return evaluate();
  } catch (error) {
    if (isRefusal(error, "precondition")) return null;
    throw error;
  }
}
