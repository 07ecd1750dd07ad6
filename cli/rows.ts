/** This file makes the row of `compute` for one triangulation or link, on the main thread or in a job. */
import { FacetryError, resultOrRefusal } from "../engine/errors.ts";
import { readCode } from "../engine/formats/list/codes.ts";
import type { ListEntry } from "../engine/formats/list/read.ts";
import { isClassical, type LinkDiagram } from "../engine/link/diagram.ts";
import type { Subjects } from "../engine/operations/operation.ts";
import type { EditName } from "../engine/operations/operations.ts";
import { findProperty, loadProperty, type Owner } from "../engine/operations/properties.ts";
import { load } from "../engine/operations/run.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { Triangulation, type TriangulationData } from "../engine/triangulation/triangulation.ts";
import { quoted, uncapitalised } from "../engine/words.ts";
import type { Row } from "./output.ts";

export interface PlannedEdit {
  readonly word: string;
  readonly name: EditName;
  readonly parameters: object;
}

export interface Plan {
  readonly properties: readonly string[];
  readonly edits: readonly PlannedEdit[];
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

type RowMaker = (item: Item, notes: string[], progress?: ProgressTracker) => Row;

export async function loadPlan(plan: Plan): Promise<(item: Item, progress?: ProgressTracker) => Outcome> {
  const rowOf = await (plan.links ? loadLinkRows(plan) : loadTriangulationRows(plan));
  return (item, progress) => {
    if ("fault" in item) return failure(item, item.fault);
    const texts: string[] = [];
    const row = resultOrRefusal(() => rowOf(item, texts, progress));
    if (row instanceof FacetryError) return failure(item, row.message);
    return texts.length > 0 ? { row, notes: { place: placeOf(item), texts } } : { row };
  };
}

async function loadLinkRows({ properties }: Plan): Promise<RowMaker> {
  const complete = await loadColumns("link", properties);
  return (item, notes, progress) => {
    const { diagram } = item as Extract<Item, { diagram: LinkDiagram }>;
    if (!isClassical(diagram))
      notes.push(
        "the diagram is not planar, so it is taken as a virtual link. If that was not meant, check its code.",
      );
    return complete(item.label, diagram, notes, progress);
  };
}

async function loadTriangulationRows({ properties, edits }: Plan): Promise<RowMaker> {
  const complete = await loadColumns("triangulation", properties);
  const steps = await Promise.all(
    edits.map(async ({ word, name, parameters }) => ({ word, apply: (await load(name))(parameters) })),
  );
  const blind = properties.filter((asked) => !findProperty("triangulation", asked).computation.seesFillings);
  return (item, notes, progress) => {
    let triangulation = triangulationOf(item, notes);
    for (const { word, apply } of steps) {
      const source = triangulation;
      triangulation = apply(source, progress).triangulation;
      if (source.peripheral && !triangulation.peripheral)
        notes.push(`${word} does not keep the meridians and longitudes.`);
    }
    if (triangulation.isFilled && blind.length > 0)
      notes.push(
        `the Dehn filling is ignored by ${blind.join(", ")}, whose values are those of the unfilled manifold.`,
      );
    return complete(item.label, triangulation, notes, progress);
  };
}

function triangulationOf(item: Item, notes: string[]): Triangulation {
  if ("code" in item) return readCode(item.code, item.notation);
  const { data, caveat } = item as Extract<Item, { data: TriangulationData }>;
  if (caveat) notes.push(caveat);
  return new Triangulation(data);
}

/** Loads a function that makes a subject's row, and adds to the notes why any value is null or in doubt. */
async function loadColumns<Of extends Owner>(
  owner: Of,
  properties: readonly string[],
): Promise<(label: string, subject: Subjects[Of], notes: string[], progress?: ProgressTracker) => Row> {
  const readers = await Promise.all(properties.map((asked) => loadProperty(owner, asked)));
  return (label, subject, notes, progress) => {
    const row: Row = { label };
    properties.forEach((asked, column) => {
      const { value, remark } = readers[column](subject, progress, ["precondition"]);
      row[asked] = value;
      if (remark) notes.push(`${asked}${value === null ? " is null" : ""}: ${uncapitalised(remark)}`);
    });
    return row;
  };
}

function placeOf(item: Item): string {
  return "line" in item ? `line ${item.line}` : `packet ${quoted(item.label)}`;
}

function failure(item: Item, message: string): Outcome {
  return { fault: `${placeOf(item)}: ${uncapitalised(message)}` };
}
