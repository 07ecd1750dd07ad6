import "./welcome.css";
import { useState, type ReactNode } from "react";
import { Header, ListBox, ListBoxItem, ListBoxSection } from "react-aria-components";
import { CONSTRUCTION_GROUPS } from "../../engine/operations/operation.ts";
import { recordsOf } from "../../engine/operations/operations.ts";
import { FormDialog } from "../components/Dialog.tsx";
import { ParameterFields, readFields } from "../components/ParameterFields.tsx";
import { addPacket, triangulationPacket } from "../state/changes.ts";
import { runOperation } from "../state/operations.ts";
import { useScreen } from "../state/screen.ts";

const CHOICES = recordsOf("construction")
  .map(([name, record]) => ({ ...record, name }))
  .sort((first, second) => first.title.localeCompare(second.title, "en"));

export default function NewTriangulationDialog(): ReactNode {
  const [chosen, setChosen] = useState("looseSimplices");
  const { name, title, summary, parameters, label } = CHOICES.find((choice) => choice.name === chosen)!;
  // By touch, a field with the focus would raise a keyboard over the list.
  const touch = useScreen((screen) => screen.touch);
  async function create(form: FormData): Promise<void> {
    const values = readFields(parameters, form);
    const triangulation = await runOperation(name, null, values, { title: `Building ${title}` });
    const typed = (form.get("label") as string).trim();
    await addPacket(triangulationPacket(typed || (label?.(values) ?? title), triangulation));
  }
  return (
    <FormDialog title="New triangulation" width={680} action="Create" onSubmit={create}>
      <div className="new-triangulation">
        <ListBox
          className="menu scrolling framed"
          aria-label="Construction"
          selectionMode="single"
          selectionBehavior="replace"
          disallowEmptySelection
          escapeKeyBehavior="none"
          selectedKeys={[chosen]}
          onSelectionChange={(keys) => setChosen(String(Array.from(keys)[0]))}
        >
          {CONSTRUCTION_GROUPS.map((group) => (
            <ListBoxSection key={group}>
              <Header className="menu-heading">{group}</Header>
              {CHOICES.filter((candidate) => candidate.group === group).map((candidate) => (
                <ListBoxItem key={candidate.name} id={candidate.name} className="menu-item">
                  {candidate.title}
                </ListBoxItem>
              ))}
            </ListBoxSection>
          ))}
        </ListBox>
        <div key={title} className="stack">
          <h3>{title}</h3>
          <p className="quiet">{summary}</p>
          <ParameterFields schema={parameters} autoFocus={name === "looseSimplices" && !touch} />
          <label className="field">
            Label
            <input name="label" placeholder="Optional" autoComplete="off" />
          </label>
        </div>
      </div>
    </FormDialog>
  );
}
