/**
 * The schema of an operation's parameters. From it come the checks, the command line's parsing and help, the fields of
 * the page's dialogs, the library's types and the manual's reference.
 */
import { checkBoolean, checkFields, checkKey, checkList, checkText, refuse } from "../checks.ts";
import { InputError, messageOf } from "../errors.ts";
import { normalised, type Integer } from "../maths/integer.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import { quoted } from "../words.ts";

/** How a person gives a value, in a form or on the command line. */
export type Field =
  | { readonly kind: "integer"; readonly min: number; readonly max: number }
  | { readonly kind: "boolean" }
  | { readonly kind: "choice"; readonly titles: Readonly<Record<string, string>> }
  | { readonly kind: "text" };

export interface Parameter<Value = unknown> {
  readonly title: string;
  /** The type as the library's declarations write it. */
  readonly declaration: string;
  /** Returns the value as the engine takes it, or refuses it in a sentence that begins with `subject`. */
  readonly check: (subject: string, value: unknown) => Value;
  /** A parameter without a field can be given only by a program. */
  readonly field?: Field;
  /** A typical value, for help and for a dialog to start with. A place such as a simplex has none. */
  readonly example?: Value;
  /** The value that it has when it is left out. Without one, it must be given. */
  readonly fallback?: Value;
}

export type Schema = Readonly<Record<string, Parameter>>;

/** The parameters as an operation's function gets them: checked, and all there. */
export type Checked<Of extends Schema> = { readonly [Name in keyof Of]: ReturnType<Of[Name]["check"]> };

type OptionalIn<Of> = { [Name in keyof Of]: Of[Name] extends { fallback: unknown } ? Name : never }[keyof Of];

/** The parameters as a caller gives them. */
export type Given<Of extends Schema> = Omit<Checked<Of>, OptionalIn<Of>> &
  Partial<Pick<Checked<Of>, OptionalIn<Of>>>;

export function checkParameters(schema: Schema, given: object): Record<string, unknown> {
  const names = Object.keys(schema);
  const values = checkFields("The parameters", given, names) as Record<string, unknown>;
  const checked: Record<string, unknown> = {};
  for (const name of names) {
    const { check, fallback } = schema[name];
    const isLeftOut = fallback !== undefined && (values[name] ?? null) === null;
    if (!isLeftOut && values[name] === undefined)
      throw new InputError(`The parameter ${name} must be given.`);
    checked[name] = isLeftOut ? fallback : check(`The parameter ${name}`, values[name]);
  }
  return checked;
}

/** Reads and checks a value that was typed. Integers are read exactly, however long. */
export function readParameter({ title, field, check }: Parameter, text: string): unknown {
  if (field?.kind === "integer" && /^\s*-?\d+\s*$/.test(text)) return check(title, BigInt(text));
  if (field?.kind === "boolean" && ["true", "false"].includes(text)) return text === "true";
  return check(title, text);
}

/** Reads the arguments that follow a name, each after a colon, as the parameters of a schema in their order. */
export function readArguments(schema: Schema, asked: string): Record<string, unknown> {
  const [name, ...texts] = asked.split(":");
  const parameters = Object.entries(schema);
  if (parameters.length === 0 && texts.length > 0) throw new InputError(`${name} takes no argument.`);
  // Text that comes last may have colons of its own.
  if (parameters.at(-1)?.[1].field?.kind === "text" && texts.length > parameters.length)
    texts.push(texts.splice(parameters.length - 1).join(":"));
  try {
    if (texts.length > parameters.length) throw new InputError(`${quoted(asked)} has too many arguments.`);
    const missing = parameters.slice(texts.length).find(([, { fallback }]) => fallback === undefined);
    if (missing) throw new InputError(`The argument ${missing[0]} is missing.`);
    return Object.fromEntries(
      texts.map((text, at) => [parameters[at][0], readParameter(parameters[at][1], text)]),
    );
  } catch (error) {
    throw new InputError(`${messageOf(error)} Write ${usageOf(name, schema)}.`);
  }
}

/** A name with the arguments that may follow it: "turaevViro[:r][:root]". */
export function usageOf(name: string, schema: Schema): string {
  const parts = Object.entries(schema).map(([key, { fallback }]) =>
    fallback === undefined ? `:${key}` : `[:${key}]`,
  );
  return name + parts.join("");
}

/** Whether a person can give all of these, in a form or on the command line. */
export function canBeTyped(schema: Schema = {}): boolean {
  return Object.values(schema).every(({ field }) => field);
}

/** The values that a parameter takes, and its default, for help and the manual. */
export function describeParameter({ field, declaration, fallback }: Parameter): string {
  const values = field ? describeField(field) : `of the type ${declaration}`;
  if (fallback === undefined) return values;
  return fallback === null
    ? `${values}, or left out`
    : `${values}; by default ${JSON.stringify(fallback).replaceAll('"', "")}`;
}

/** The values that a field takes, in words that can follow "must be". */
function describeField(field: Field): string {
  if (field.kind === "integer") {
    const end = field.max === Infinity ? "up" : `to ${field.max.toLocaleString("en")}`;
    return `a whole number from ${field.min} ${end}`;
  }
  if (field.kind === "choice") return `one of ${Object.keys(field.titles).join(", ")}`;
  return field.kind === "boolean" ? "true or false" : "any text";
}

export function optional<Value, Fallback extends Value | null>(
  parameter: Parameter<Value>,
  fallback: Fallback,
): Parameter<Value | Fallback> & { readonly fallback: Fallback } {
  return { ...parameter, fallback };
}

interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly example?: number;
}

/** A whole number of any size, from 0 up unless its range says otherwise. */
export function bigInteger(
  title: string,
  { min = 0, max = Infinity, example }: Range = {},
): Parameter<Integer> {
  const field = { kind: "integer", min, max } as const;
  function check(subject: string, value: unknown): Integer {
    const whole =
      typeof value === "bigint" ? normalised(value) : Number.isSafeInteger(value) ? Number(value) : NaN;
    return whole >= min && whole <= max ? whole : refuse(subject, describeField(field), value);
  }
  return { title, declaration: "number | bigint", check, field, example };
}

/** A whole number below 2⁵³, from 0 up unless its range says otherwise. */
export function integer(title: string, range: Range = {}): Parameter<number> {
  const { check: checkRange, field } = bigInteger(title, range);
  function check(subject: string, value: unknown): number {
    const whole = checkRange(subject, value);
    return typeof whole === "number" ? whole : refuse(subject, "less than 2⁵³", value);
  }
  return { title, declaration: "number", check, field, example: range.example };
}

export function flag(title: string, example?: boolean): Parameter<boolean> {
  return { title, declaration: "boolean", check: checkBoolean, field: { kind: "boolean" }, example };
}

export function text(title: string): Parameter<string> {
  return { title, declaration: "string", check: checkText, field: { kind: "text" } };
}

/** One of some words, each with its title for the page. */
export function choice<Word extends string>(
  title: string,
  titles: Readonly<Record<Word, string>>,
  example?: NoInfer<Word>,
): Parameter<Word> {
  return {
    title,
    declaration: Object.keys(titles)
      .map((word) => `"${word}"`)
      .join(" | "),
    check: (subject, value) => checkKey(subject, value, titles),
    field: { kind: "choice", titles },
    example,
  };
}

export function choicesOf<Word extends string>({ field }: Parameter<Word>): [word: Word, title: string][] {
  return field?.kind === "choice" ? (Object.entries(field.titles) as [Word, string][]) : [];
}

export function listOf<Item>(
  title: string,
  item: Omit<Parameter<Item>, "field">,
): Parameter<readonly Item[]> {
  const check = (subject: string, value: unknown): Item[] =>
    checkList(subject, value as unknown[]).map((entry) => item.check(item.title, entry));
  return { title, declaration: `readonly ${item.declaration}[]`, check };
}

export const otherTriangulation: Parameter<Triangulation> = {
  title: "Other triangulation",
  declaration: "Triangulation",
  check: (subject, value) =>
    value instanceof Triangulation ? value : refuse(subject, "a triangulation", value),
};

export const seed = integer("Seed", { example: 1 });
