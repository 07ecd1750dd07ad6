import type { ReactNode } from "react";
import { FormDialog } from "../components/Dialog.tsx";
import { addPacket, triangulationPacket } from "../state/changes.ts";
import { notify } from "../state/notices.ts";
import { runOperation } from "../state/operations.ts";
import { asTypedWork } from "../state/saving.ts";

const EXAMPLE = `Triangulation3.fromGluings(1, [
    [0, 0, 0, [1, 2, 0, 3]],
    [0, 2, 0, [0, 2, 3, 1]],
])`;

async function add(form: FormData): Promise<void> {
  const code = form.get("code") as string;
  const { triangulation, notes } = await runOperation("readGluingList", code, {});
  await asTypedWork(() => addPacket(triangulationPacket("Triangulation", triangulation)));
  for (const text of notes) notify({ tone: "refusal", text });
}

export function GluingListDialog(): ReactNode {
  return (
    <FormDialog title="New from a gluing list" width={560} action="Add" onSubmit={add}>
      <label className="field">
        A call of fromGluings in TypeScript or in Regina's Python. It is read, never run.
        <textarea
          name="code"
          className="code"
          rows={10}
          placeholder={EXAMPLE}
          required
          autoFocus
          spellCheck={false}
        />
      </label>
    </FormDialog>
  );
}
