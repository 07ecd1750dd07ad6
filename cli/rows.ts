/** The work of `compute` on a batch of triangulations or links, on the main thread or in a job. */
import { loadProperty, parseProperty } from "../engine/catalogue/computations.ts";
import { edits, loadEdit, type PlainEditName } from "../engine/catalogue/edits.ts";
import { loadLinkProperty, parseLinkProperty } from "../engine/catalogue/links.ts";
import type { Computation, Json, Remark } from "../engine/catalogue/record.ts";
import { withRemark } from "../engine/catalogue/remarks.ts";
import { FacetryError } from "../engine/errors.ts";
import { readCode } from "../engine/formats/list/codes.ts";
import type { ListEntry } from "../engine/formats/list/read.ts";
import { isClassical, type LinkDiagram } from "../engine/link/diagram.ts";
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
  | { readonly label: string; readonly data: TriangulationData; readonly caveat: string | null }
  | { readonly label: string; readonly diagram: LinkDiagram }
  | { readonly label: string; readonly fault: string };

/** A row's notes are for standard error: why a value is null or in doubt, and what was not taken into account. */
export type Outcome =
  | { readonly row: Row; readonly notes?: { readonly place: string; readonly texts: readonly string[] } }
  | { readonly fault: string };

type Evaluate<Subject> = (subject: Subject, progress?: ProgressTracker, onRemark?: Remark) => Json;

interface Column<Subject> {
  readonly property: string;
  readonly computation: Computation<Json, Subject>;
  readonly evaluate: Evaluate<Subject>;
}

type RowMaker = (item: Item, notes: string[], progress?: ProgressTracker) => Row;

export async function loadPlan(plan: Plan): Promise<(item: Item, progress?: ProgressTracker) => Outcome> {
  const rowOf = await (plan.links ? loadLinkRows(plan) : loadTriangulationRows(plan));
  return (item, progress) => {
    if ("fault" in item) return failure(item, item.fault);
    try {
      const texts: string[] = [];
      const row = rowOf(item, texts, progress);
      return texts.length > 0 ? { row, notes: { place: placeOf(item), texts } } : { row };
    } catch (error) {
      if (error instanceof FacetryError) return failure(item, error.message);
      throw error;
    }
  };
}

async function loadLinkRows({ properties }: Plan): Promise<RowMaker> {
  const columns = await loadColumns(properties, parseLinkProperty, loadLinkProperty);
  return (item, notes, progress) => {
    const { diagram } = item as Extract<Item, { diagram: LinkDiagram }>;
    if (!isClassical(diagram))
      notes.push(
        "the diagram is not planar, so it is taken as a virtual link. If that was not meant, check its code.",
      );
    return completedRow(item.label, diagram, columns, notes, progress);
  };
}

async function loadTriangulationRows({ properties, operations }: Plan): Promise<RowMaker> {
  const columns = await loadColumns(properties, parseProperty, loadProperty);
  const steps = await Promise.all(operations.map(loadEdit));
  const blind = columns
    .filter(({ computation }) => !computation.seesFillings)
    .map(({ property }) => property);
  return (item, notes, progress) => {
    let triangulation = triangulationOf(item, notes);
    steps.forEach((step, at) => {
      const source = triangulation;
      triangulation = step(source, undefined, progress).triangulation;
      if (source.peripheral && !triangulation.peripheral)
        notes.push(`${edits[operations[at]].operation} does not keep the meridians and longitudes.`);
    });
    if (triangulation.isFilled && blind.length > 0)
      notes.push(
        `the Dehn filling is ignored by ${blind.join(", ")}, whose values are those of the unfilled manifold.`,
      );
    return completedRow(item.label, triangulation, columns, notes, progress);
  };
}

function triangulationOf(item: Item, notes: string[]): Triangulation {
  if ("code" in item) return readCode(item.code, item.notation);
  const { data, caveat } = item as Extract<Item, { data: TriangulationData }>;
  if (caveat) notes.push(caveat);
  return new Triangulation(data);
}

function loadColumns<Subject>(
  properties: readonly string[],
  parse: (property: string) => { computation: Computation<Json, Subject> },
  load: (property: string) => Promise<Evaluate<Subject>>,
): Promise<Column<Subject>[]> {
  return Promise.all(
    properties.map(async (property) => ({
      property,
      computation: parse(property).computation,
      evaluate: await load(property),
    })),
  );
}

function completedRow<Subject>(
  label: string,
  subject: Subject,
  columns: readonly Column<Subject>[],
  notes: string[],
  progress?: ProgressTracker,
): Row {
  const row: Row = { label };
  for (const { property, computation, evaluate } of columns) {
    const { value, remark } = withRemark(computation, (onRemark) => evaluate(subject, progress, onRemark));
    row[property] = value;
    if (remark) notes.push(`${property}${value === null ? " is null" : ""}: ${uncapitalised(remark)}`);
  }
  return row;
}

function placeOf(item: Item): string {
  return "line" in item ? `line ${item.line}` : `packet ${quoted(item.label)}`;
}

function failure(item: Item, message: string): Outcome {
  return { fault: `${placeOf(item)}: ${uncapitalised(message)}` };
}
