import "./surfaces.css";
import { useState, type ReactNode } from "react";
import { messageOf } from "../../../engine/errors.ts";
import { readEulers, type Allowed, type PropertyFilter } from "../../../engine/normal/filter.ts";
import { Alert } from "../../components/Alert.tsx";
import { Choice } from "../../components/Choice.tsx";

const PROPERTIES = [
  ["orientable", "Orientable"],
  ["compact", "Compact"],
  ["realBoundary", "Real boundary"],
] as const;

const ALLOWED: readonly [Allowed, string][] = [
  ["TF", "Either"],
  ["T-", "Yes"],
  ["-F", "No"],
  ["--", "Neither"],
];

interface FilterFormProps {
  readonly filter: PropertyFilter;
  readonly onChange: (filter: PropertyFilter) => void;
}

export function FilterForm({ filter, onChange }: FilterFormProps): ReactNode {
  /** What is being typed, and why it cannot be read if so. It counts once the field is left. */
  const [draft, setDraft] = useState<{ text: string; fault?: string } | null>(null);

  function commit(): void {
    if (!draft) return;
    try {
      const euler = readEulers(draft.text);
      setDraft(null);
      if (euler.join() !== filter.euler.join()) onChange({ ...filter, euler });
    } catch (error) {
      setDraft({ ...draft, fault: messageOf(error) });
    }
  }
  return (
    <div className="filter-form">
      <label className="field">
        Euler χ
        <input
          placeholder="Any"
          title="One Euler characteristic, or several: 2, 0"
          value={draft?.text ?? filter.euler.join(", ")}
          aria-invalid={draft?.fault !== undefined}
          onChange={({ target }) => setDraft({ text: target.value })}
          onBlur={commit}
          onKeyDown={({ key }) => key === "Enter" && commit()}
        />
      </label>
      {PROPERTIES.map(([property, title]) => (
        <div key={property} className="field">
          <span aria-hidden>{title}</span>
          <Choice
            label={title}
            value={filter[property]}
            options={filter[property] === "--" ? ALLOWED : ALLOWED.slice(0, -1)}
            onChange={(allowed) => onChange({ ...filter, [property]: allowed })}
          />
        </div>
      ))}
      <Alert reason={draft?.fault} />
    </div>
  );
}
