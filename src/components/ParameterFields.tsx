import type { ReactNode } from "react";
import { readParameter, type Parameter, type Schema } from "../../engine/operations/parameters.ts";

/** A form's fields for an operation's parameters. Each starts at its default, or else at its example. */
export function ParameterFields({
  schema = {},
  autoFocus = false,
}: {
  schema?: Schema;
  autoFocus?: boolean;
}): ReactNode {
  return Object.entries(schema).map(([name, parameter], at) => (
    <ParameterField key={name} name={name} parameter={parameter} autoFocus={autoFocus && at === 0} />
  ));
}

/** The checked values of the fields. One that is wrong is refused under its title. */
export function readFields(schema: Schema = {}, form: FormData): Record<string, unknown> {
  const valueOf = (name: string, parameter: Parameter): unknown =>
    parameter.field?.kind === "boolean" ? form.has(name) : readParameter(parameter, form.get(name) as string);
  return Object.fromEntries(
    Object.entries(schema).map(([name, parameter]) => [name, valueOf(name, parameter)]),
  );
}

interface FieldProps {
  readonly name: string;
  readonly parameter: Parameter;
  readonly autoFocus: boolean;
}

function ParameterField({ parameter: { title, field, fallback, example }, ...input }: FieldProps): ReactNode {
  const initial = fallback ?? example;
  if (field?.kind === "boolean")
    return (
      <label className="row">
        <input type="checkbox" defaultChecked={initial === true} {...input} />
        {title}
      </label>
    );
  const control = { ...input, defaultValue: initial as string | number | undefined, required: true };
  return (
    <label className="field">
      {title}
      {field?.kind === "choice" ? (
        <select {...control}>
          {Object.entries(field.titles).map(([word, text]) => (
            <option key={word} value={word}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input autoComplete="off" {...control} {...(field?.kind === "integer" && integerInput(field))} />
      )}
    </label>
  );
}

/** A number field would round an integer that is past 2⁵³, so one without a limit is typed as text. */
function integerInput({ min, max }: { min: number; max: number }): object {
  return max === Infinity ? { inputMode: "numeric" } : { type: "number", min, max };
}
