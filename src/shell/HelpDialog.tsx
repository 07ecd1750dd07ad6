import { Fragment, type ReactNode } from "react";
import { spellShortcut, type Command } from "../commands/command.ts";
import { Dialog } from "../components/Dialog.tsx";

export function HelpDialog({ commands }: { commands: readonly Command[] }): ReactNode {
  return (
    <Dialog title="How to glue, and shortcuts" width={540}>
      <ol className="help-steps">
        <li>“Add simplex” puts a loose simplex on the stage.</li>
        <li>Click a free facet and then another, in either view, or drag the label of one onto the other.</li>
        <li>Hover over each way of matching them to preview it. A click or Enter glues; Escape backs out.</li>
        <li>Click a gluing to change or undo it. Right-click any face for the moves that are legal there.</li>
        <li>By touch, a tap previews a way and “Glue” glues. A long press stands for a right click.</li>
        <li>
          In the Gluings table, type a cell such as <code>1 (023)</code>. Delete frees the facet.
        </li>
      </ol>
      <dl className="help-keys">
        {commands.map(
          ({ title, shortcut }) =>
            shortcut && (
              <Fragment key={title}>
                <dt>{title}</dt>
                <dd>
                  <kbd>{spellShortcut(shortcut)}</kbd>
                </dd>
              </Fragment>
            ),
        )}
      </dl>
    </Dialog>
  );
}
