import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../components/Button.tsx";
import { PickPacketDialog } from "../../dialogs/PickPacket.tsx";
import { PACKET_TYPES } from "../../sidebar/packet-types.ts";
import { change } from "../../state/changes.ts";
import { labelAt, useDocument } from "../../state/document.ts";
import { refuse } from "../../state/notices.ts";
import { openDialog } from "../../state/view.ts";
import type { ViewerProps } from "../viewer-props.ts";
import { nameFor } from "./variable-name.ts";

export function Variables({ id, view: { variables } }: ViewerProps<"script">): ReactNode {
  function add(): void {
    const taken = variables.map(({ name }) => name);
    const onPick = (bound: number, label: string): Promise<void> =>
      change("Add a variable", "addVariable", id, { name: nameFor(label, taken), id: bound });
    openDialog(<PickPacketDialog title="Add a variable" onPick={onPick} />);
  }
  return (
    <section className="fill" aria-label="Variables">
      <div className="pane-bar row">
        <h3>Variables</h3>
        <span className="spacer" />
        <IconButton icon={Plus} label="Add a variable" onClick={add} />
      </div>
      <div className="scrolling padded stack">
        {variables.length > 0 && (
          <table className="variables">
            <thead>
              <tr>
                <th>Name</th>
                <th>Packet</th>
                <th>
                  <span className="visually-hidden">Remove</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {variables.map(({ name, id: bound }, index) => (
                <Variable key={`${index} ${name}`} script={id} index={index} name={name} bound={bound} />
              ))}
            </tbody>
          </table>
        )}
        <p className="quiet">
          A variable gives the script a packet, whatever that is called or wherever it moves.{" "}
          <code>root</code> is always the whole document.
        </p>
      </div>
    </section>
  );
}

interface VariableProps {
  readonly script: number;
  readonly index: number;
  readonly name: string;
  readonly bound: number | null;
}

function Variable({ script, index, name, bound }: VariableProps): ReactNode {
  const row = useDocument(({ outline }) => (bound === null ? -1 : outline.ids.indexOf(bound)));
  const label = useDocument((document) => (row < 0 ? "None" : labelAt(document, row)));
  const type = useDocument(({ outline }) => outline.types[row]);
  const Icon = PACKET_TYPES[type]?.icon;

  function rename(input: HTMLInputElement): void {
    const typed = input.value.trim();
    if (typed === name) return;
    change("Rename a variable", "renameVariable", script, { index, name: typed }).catch((error: unknown) => {
      input.value = name;
      refuse(error);
    });
  }
  function choose(): void {
    const onPick = (id: number): Promise<void> =>
      change(`Change ${name}`, "bindVariable", script, { index, id });
    openDialog(<PickPacketDialog title={`Choose the packet for ${name}`} onPick={onPick} />);
  }
  return (
    <tr>
      <td>
        <input
          className="code"
          aria-label={`Name of variable ${index + 1}`}
          spellCheck={false}
          defaultValue={name}
          onBlur={({ target }) => rename(target)}
          onKeyDown={({ key, currentTarget }) => {
            if (key === "Escape") currentTarget.value = name;
            if (key === "Escape" || key === "Enter") currentTarget.blur();
          }}
        />
      </td>
      <td>
        <Button className="binding" title={`${label}. Click to choose another packet.`} onClick={choose}>
          {Icon && <Icon aria-hidden />}
          <span className={row < 0 ? "quiet" : "truncated"}>{label}</span>
        </Button>
      </td>
      <td>
        <IconButton
          icon={Trash2}
          label={`Remove ${name}`}
          onClick={() => change(`Remove ${name}`, "removeVariable", script, index)}
        />
      </td>
    </tr>
  );
}
