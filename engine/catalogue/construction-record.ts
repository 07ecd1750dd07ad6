import { InputError } from "../errors.ts";
import { normalised, type Integer } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export interface IntegerParameter {
  readonly name: string;
  readonly title: string;
  readonly kind: "integer";
  readonly min: number;
  /** `Infinity` where only the size of the result is limited. Such a value may be a bigint. */
  readonly max: number;
  readonly initial: number;
}

export interface BooleanParameter {
  readonly name: string;
  readonly title: string;
  readonly kind: "boolean";
  readonly initial: boolean;
}

export type Parameter = IntegerParameter | BooleanParameter;

/** By parameter name. One that is left out has its initial value. */
export type Values = Readonly<Record<string, Integer | boolean>>;

export type Build = (values?: Values, progress?: ProgressTracker) => Triangulation;

export type ConstructionGroup =
  | "Any dimension"
  | "Surfaces"
  | "Layered"
  | "Closed 3-manifolds"
  | "3-manifolds with boundary"
  | "4-manifolds";

export interface Construction {
  readonly title: string;
  readonly summary: string;
  readonly group: ConstructionGroup;
  readonly parameters: readonly Parameter[];
  /** A name for the result. It never throws, so a dialog can show it while the values are being typed. */
  readonly label: (values?: Values) => string;
  readonly load: () => Promise<Build>;
}

interface Definition<Named> extends Omit<Construction, "label" | "load"> {
  readonly label: (values: Named) => string;
  readonly load: () => Promise<(values: Named, progress?: ProgressTracker) => Triangulation>;
}

/** A record whose own functions see a value for every parameter, and build only from values in range. */
export function construction<Named extends Values>(definition: Definition<Named>): Construction {
  const { parameters } = definition;
  const complete = (values: Values = {}): Named =>
    Object.fromEntries(
      parameters.map(({ name, initial }) => {
        const value = values[name] ?? initial;
        return [name, typeof value === "bigint" ? normalised(value) : value];
      }),
    ) as Named;
  return {
    ...definition,
    label: (values) => definition.label(complete(values)),
    load: async () => {
      const build = await definition.load();
      return (values, progress) => {
        const named = complete(values);
        for (const parameter of parameters) {
          const reason = whyOutOfRange(parameter, named[parameter.name]);
          if (reason) throw new InputError(reason);
        }
        return build(named, progress);
      };
    },
  };
}

export function whyOutOfRange(parameter: Parameter, value: Integer | boolean): string | null {
  if (parameter.kind === "boolean")
    return typeof value === "boolean" ? null : `${parameter.title} must be true or false, not ${value}.`;
  const { title, min, max } = parameter;
  const whole = typeof value === "bigint" || (typeof value === "number" && Number.isSafeInteger(value));
  if (whole && value >= min && value <= max) return null;
  const end = max === Infinity ? "up" : `to ${max.toLocaleString("en")}`;
  return `${title} must be a whole number from ${min} ${end}, not ${value}.`;
}
