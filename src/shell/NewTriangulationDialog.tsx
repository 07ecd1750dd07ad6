import "./welcome.css";
import { useState, type ReactNode } from "react";
import { Header, ListBox, ListBoxItem, ListBoxSection } from "react-aria-components";
import type { Parameter, Values } from "../../engine/catalogue/construction-record.ts";
import { constructions, type ConstructionName } from "../../engine/catalogue/constructions.ts";
import { InputError } from "../../engine/errors.ts";
import { MAX_DIMENSION, MAX_SIMPLICES, MIN_DIMENSION } from "../../engine/limits.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { quoted } from "../../engine/words.ts";
import { FormDialog } from "../components/Dialog.tsx";
import { addPacket, triangulationPacket } from "../state/changes.ts";
import { runJob } from "../state/tasks.ts";

interface Choice {
  readonly title: string;
  readonly summary: string;
  readonly group: string;
  readonly parameters: readonly Parameter[];
  readonly label: (values: Values) => string;
  readonly build: (values: Values) => Promise<Triangulation>;
}

const CHOICES: readonly Choice[] = [
  {
    title: "Glue it yourself",
    summary: "Start with nothing, or with loose simplices, and glue them with the mouse or in the table.",
    group: "By hand",
    parameters: [
      {
        name: "dimension",
        title: "Dimension",
        kind: "integer",
        min: MIN_DIMENSION,
        max: MAX_DIMENSION,
        initial: 3,
      },
      { name: "size", title: "Loose simplices", kind: "integer", min: 0, max: MAX_SIMPLICES, initial: 0 },
    ],
    label: () => "Triangulation",
    build: ({ dimension, size }) => runJob("Building", "looseSimplices", Number(dimension), Number(size)),
  },
  ...Object.entries(constructions).map(([name, construction]) => ({
    ...construction,
    build: (values: Values) =>
      runJob(`Building ${construction.title}`, "construct", name as ConstructionName, values),
  })),
];

const GROUPS = [...new Set(CHOICES.map(({ group }) => group))];

export function NewTriangulationDialog(): ReactNode {
  const [title, setTitle] = useState(CHOICES[0].title);
  const choice = CHOICES.find((candidate) => candidate.title === title)!;
  async function create(form: FormData): Promise<void> {
    const values = Object.fromEntries(
      choice.parameters.map((parameter) => [parameter.name, readValue(parameter, form)]),
    );
    const triangulation = await choice.build(values);
    await addPacket(
      triangulationPacket((form.get("label") as string).trim() || choice.label(values), triangulation),
    );
  }
  return (
    <FormDialog title="New triangulation" width={680} action="Create" onSubmit={create}>
      <div className="new-triangulation">
        <ListBox
          className="menu scrolling"
          aria-label="Construction"
          selectionMode="single"
          selectionBehavior="replace"
          disallowEmptySelection
          escapeKeyBehavior="none"
          selectedKeys={[title]}
          onSelectionChange={(keys) => setTitle(String(Array.from(keys)[0]))}
        >
          {GROUPS.map((group) => (
            <ListBoxSection key={group}>
              <Header className="menu-heading">{group}</Header>
              {CHOICES.filter((candidate) => candidate.group === group).map((candidate) => (
                <ListBoxItem key={candidate.title} id={candidate.title} className="menu-item">
                  {candidate.title}
                </ListBoxItem>
              ))}
            </ListBoxSection>
          ))}
        </ListBox>
        <div key={title} className="stack">
          <h3>{title}</h3>
          <p className="quiet">{choice.summary}</p>
          {choice.parameters.map((parameter, at) => (
            <ParameterField
              key={parameter.name}
              parameter={parameter}
              autoFocus={at === 0 && choice === CHOICES[0]}
            />
          ))}
          <label className="field">
            Label
            <input name="label" placeholder="Optional" autoComplete="off" />
          </label>
        </div>
      </div>
    </FormDialog>
  );
}

function ParameterField({ parameter, autoFocus }: { parameter: Parameter; autoFocus: boolean }): ReactNode {
  const { name, title } = parameter;
  if (parameter.kind === "boolean")
    return (
      <label className="row">
        <input type="checkbox" name={name} defaultChecked={parameter.initial} />
        {title}
      </label>
    );
  // A number field would round a parameter that is past 2⁵³.
  const limits =
    parameter.max === Infinity
      ? ({ inputMode: "numeric" } as const)
      : { type: "number", min: parameter.min, max: parameter.max };
  return (
    <label className="field">
      {title}
      <input
        name={name}
        defaultValue={parameter.initial}
        required
        autoComplete="off"
        autoFocus={autoFocus}
        {...limits}
      />
    </label>
  );
}

function readValue({ name, title, kind }: Parameter, form: FormData): bigint | boolean {
  if (kind === "boolean") return form.has(name);
  const text = (form.get(name) as string).trim();
  if (/^-?\d+$/.test(text)) return BigInt(text);
  throw new InputError(`${title} must be a whole number, not ${quoted(text)}.`);
}
