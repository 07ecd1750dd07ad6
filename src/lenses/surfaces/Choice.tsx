import type { ReactNode } from "react";

interface ChoiceProps<Key extends string> {
  readonly label: string;
  readonly value: Key;
  readonly options: readonly (readonly [key: Key, title: string])[];
  readonly onChange: (key: Key) => void;
}

export function Choice<Key extends string>({ label, value, options, onChange }: ChoiceProps<Key>): ReactNode {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Key)}
    >
      {options.map(([key, title]) => (
        <option key={key} value={key}>
          {title}
        </option>
      ))}
    </select>
  );
}
