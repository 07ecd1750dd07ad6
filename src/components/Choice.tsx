import type { ComponentProps, ReactNode } from "react";
import { Button } from "./Button.tsx";

export type Option<Key> = readonly [key: Key, title: string];

interface ChoiceProps<Key> extends Pick<ComponentProps<"select">, "className" | "disabled"> {
  /** The name of the choice, which is left out if a `label` element gives it. */
  readonly label?: string;
  readonly value: Key;
  readonly options: readonly Option<Key>[];
  readonly onChange: (key: Key) => void;
}

/** A drop-down list whose keys keep their type. */
export function Choice<Key extends string | number>(props: ChoiceProps<Key>): ReactNode {
  const { label, options, onChange, ...select } = props;
  return (
    <select
      aria-label={label}
      title={label}
      onChange={({ target }) => onChange(options[target.selectedIndex][0])}
      {...select}
    >
      {options.map(([key, title]) => (
        <option key={key} value={key}>
          {title}
        </option>
      ))}
    </select>
  );
}

/** A drop-down list under its label. */
export function ChoiceField<Key extends string | number>({ label, ...choice }: ChoiceProps<Key>): ReactNode {
  return (
    <label className="field">
      {label}
      <Choice {...choice} />
    </label>
  );
}

/** A choice among a few, as buttons of which one is pressed. */
export function Toggles<Key extends string>({ value, options, onChange }: ChoiceProps<Key>): ReactNode {
  return options.map(([key, title]) => (
    <Button key={key} aria-pressed={key === value} onClick={() => onChange(key)}>
      {title}
    </Button>
  ));
}
