/** The page's ways in to the engine's operations. */
import { asText, type Typeset } from "../../engine/notation/typeset.ts";
import type { Json } from "../../engine/operations/json.ts";
import type { Subjects } from "../../engine/operations/operation.ts";
import { recordOf, type EditName, type OperationName } from "../../engine/operations/operations.ts";
import {
  fillingWarning,
  findProperty,
  loadProperty,
  type Owner,
} from "../../engine/operations/properties.ts";
import { preservesManifold, run } from "../../engine/operations/run.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Edited } from "../../engine/triangulation/edit.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { revived } from "../shared/messages.ts";

export interface ShownProperty<Value = Json> {
  readonly value: Value;
  /** Why the value is null, or what its reader should know about it. */
  readonly remark: string | null;
  /** The formula to show for the value, if it has one. */
  readonly formula: Typeset | null;
}

/** A table holds very many cells, so their formulas come as text. */
export interface TableCell extends Omit<ShownProperty, "formula"> {
  readonly text?: string;
}

export function operate(
  subject: unknown,
  { name, parameters }: { name: OperationName; parameters: object },
  progress: ProgressTracker,
): Promise<unknown> {
  return run(name, subject as never, revived(parameters) as never, progress);
}

export async function readProperty(
  subject: Subjects[Owner],
  { owner, asked }: { owner: Owner; asked: string },
  progress: ProgressTracker,
): Promise<ShownProperty> {
  const { value, remark, whole } = (await loadProperty(owner, asked))(subject, progress);
  const { show } = findProperty(owner, asked);
  return { value, remark, formula: show && value !== null ? show(whole) : null };
}

/** Gives a row for each triangulation and a column for each property. A packet that cannot be read comes as null. */
export async function tabulate(
  triangulations: readonly (Triangulation | null)[],
  properties: readonly string[],
  progress: ProgressTracker,
): Promise<TableCell[][]> {
  const readers = await Promise.all(properties.map((asked) => loadProperty("triangulation", asked)));
  const records = properties.map((asked) => findProperty("triangulation", asked));
  return triangulations.map((triangulation) =>
    records.map((property, column) => {
      if (!triangulation) return { value: null, remark: "The packet is damaged." };
      const { value, remark, whole } = readers[column](triangulation, progress, ["precondition", "limit"]);
      const text = property.show && value !== null ? asText(property.show(whole)) : undefined;
      if (!fillingWarning(property, triangulation)) return { value, remark, text };
      return { value, remark: remark ? `Unfilled. ${remark}` : "unfilled", text };
    }),
  );
}

/** Runs an edit, and gives null if it found nothing to change. */
export async function edit(
  triangulation: Triangulation,
  { name, parameters }: { name: EditName; parameters: object },
  progress: ProgressTracker,
): Promise<(Edited & { keepsInvariants: boolean }) | null> {
  const edited = await run(name, triangulation, revived(parameters) as never, progress);
  if (edited.triangulation === triangulation) return null;
  // An invalid triangulation hands nothing on: subdividing turns a reversed edge into an ideal vertex.
  const keepsInvariants =
    preservesManifold(recordOf(name)) && (await run("validity", triangulation, {}, progress));
  return { ...edited, keepsInvariants };
}
