import { FormDialog } from "../components/Dialog.tsx";
import { addPacket } from "../state/changes.ts";
import { notify } from "../state/notices.ts";
import { runOperation } from "../state/operations.ts";
import { asTypedWork } from "../state/saving.ts";
import { openDialog } from "../state/view.ts";
import type { Command } from "./command.ts";

const EXAMPLES = [
  ["PD", "[[1,5,2,4], [3,1,4,6], [5,3,6,2]]"],
  ["Gauss", "1 -2 3 -1 2 -3"],
  ["Oriented Gauss", "+<1 ->2 +<3 ->1 +<2 ->3"],
  ["Signed Gauss", "O1+U2+O3+U1+O2+U3+"],
  ["Dowker–Thistlethwaite", "4 6 2"],
  ["DT with flips", "DT:cacbca.001"],
  ["Braid", "BR[2, {1,1,1}]"],
  ["Regina’s signature", "dabcabcv-"],
];

async function addLink(form: FormData): Promise<void> {
  const { links, notes } = await runOperation("readLinks", form.get("code") as string, {});
  const children = links.map(({ label, diagram }) => ({
    label: label || (diagram.starts.length === 1 ? "Knot" : "Link"),
    content: { type: "link" as const, diagram },
  }));
  await asTypedWork(() =>
    addPacket(
      children.length === 1 ? children[0] : { label: "Links", content: { type: "container" }, children },
    ),
  );
  // A doubt about which link was meant stays until it is dismissed, as it does for a file.
  if (notes.length > 0) notify({ tone: "refusal", text: notes.join(" ") });
}

export const newLink: Command = {
  title: "New link…",
  run: () =>
    openDialog(
      <FormDialog title="New link" action="Create" onSubmit={addLink}>
        <label className="field">
          Code
          <textarea name="code" className="code" rows={4} autoFocus spellCheck={false} />
        </label>
        <div className="quiet">
          <p>Any of these kinds will do. Each example is a trefoil.</p>
          {EXAMPLES.map(([kind, code]) => (
            <p key={kind} className="row">
              <span className="spacer">{kind}</span> <code>{code}</code>
            </p>
          ))}
          <p>You can also paste a list, a table from KnotInfo or LinkInfo, or a PLink file.</p>
        </div>
      </FormDialog>,
    ),
};
