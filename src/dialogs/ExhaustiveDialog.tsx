import type { ReactNode } from "react";
import { operations } from "../../engine/operations/operations.ts";
import { counted } from "../../engine/words.ts";
import { FormDialog } from "../components/Dialog.tsx";
import { ParameterFields, readFields } from "../components/ParameterFields.tsx";
import { applyEdit } from "../state/edits.ts";
import { attempt, inform } from "../state/notices.ts";

async function search(height: number): Promise<void> {
  if (await applyEdit("simplifyExhaustively", { height })) return;
  inform(
    `No run of moves with up to ${counted(height, "extra simplex", "extra simplices")} leads to a smaller triangulation.`,
  );
}

/** The dialog closes at once, as the search may be long. The task bar can cancel it. */
export function ExhaustiveDialog(): ReactNode {
  const { title, summary, parameters } = operations.simplifyExhaustively;
  return (
    <FormDialog
      title={title}
      action="Search"
      onSubmit={(form) => Promise.resolve(attempt(search(readFields(parameters, form).height as number)))}
    >
      <p className="quiet">{summary} Each one more costs many times as much.</p>
      <ParameterFields schema={parameters} autoFocus />
    </FormDialog>
  );
}
