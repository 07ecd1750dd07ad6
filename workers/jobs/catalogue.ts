import { loadProperty, parseProperty } from "../../engine/catalogue/computations.ts";
import { edits, loadEdit, type EditName } from "../../engine/catalogue/edits.ts";
import type { Json } from "../../engine/catalogue/record.ts";
import { withRemark, type Remarked } from "../../engine/catalogue/remarks.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Edited } from "../../engine/triangulation/edit.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { revived } from "../shared/messages.ts";

export async function compute(
  triangulation: Triangulation,
  property: string,
  progress: ProgressTracker,
): Promise<Json> {
  return (await loadProperty(property))(triangulation, progress);
}

/** A row for each triangulation and a column for each property. A packet that cannot be read comes as null. */
export async function tabulate(
  triangulations: readonly (Triangulation | null)[],
  properties: readonly string[],
  progress: ProgressTracker,
): Promise<Remarked[][]> {
  const evaluators = await Promise.all(properties.map(loadProperty));
  return triangulations.map((triangulation) =>
    evaluators.map((evaluate, column) => {
      if (!triangulation) return { value: null, remark: "The packet is damaged." };
      const { computation } = parseProperty(properties[column]);
      const cell = withRemark(computation, (onRemark) => evaluate(triangulation, progress, onRemark), [
        "precondition",
        "limit",
      ]);
      if (!triangulation.isFilled || computation.seesFillings) return cell;
      return { ...cell, remark: cell.remark ? `Unfilled. ${cell.remark}` : "unfilled" };
    }),
  );
}

/** Null if the edit found nothing to change. */
export async function edit(
  triangulation: Triangulation,
  { name, parameters }: { name: EditName; parameters: unknown },
  progress: ProgressTracker,
): Promise<(Edited & { keepsInvariants: boolean }) | null> {
  const edited = (await loadEdit(name))(triangulation, revived(parameters) as never, progress);
  if (edited.triangulation === triangulation) return null;
  // Not from an invalid triangulation: subdividing turns a reversed edge into an ideal vertex.
  const keepsInvariants =
    edits[name].preservesManifold && (await compute(triangulation, "valid", progress)) === true;
  return { ...edited, keepsInvariants };
}
