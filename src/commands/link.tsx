import { FormDialog } from "../components/Dialog.tsx";
import { addPacket } from "../state/changes.ts";
import { runJob } from "../state/tasks.ts";
import { openDialog } from "../state/view.ts";
import type { Command } from "./command.ts";

const EXAMPLES = [
  ["PD", "[[1,5,2,4], [3,1,4,6], [5,3,6,2]]"],
  ["Gauss", "1 -2 3 -1 2 -3"],
  ["Oriented Gauss", "+<1 ->2 +<3 ->1 +<2 ->3"],
  ["Dowker–Thistlethwaite", "4 6 2"],
  ["Knot signature", "dabcabcv-"],
];

async function addLink(form: FormData): Promise<void> {
  const diagram = await runJob("Reading the code", "readLink", form.get("code") as string, null);
  await addPacket({
    label: diagram.starts.length === 1 ? "Knot" : "Link",
    content: { type: "link", diagram },
  });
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
        </div>
      </FormDialog>,
    ),
};
