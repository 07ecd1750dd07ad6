/** Properties are the public views of computations, asked for by name, with any arguments after colons: "homology:2". */
import { InputError, isRefusal, messageOf, type ErrorKind } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import { isUnknown } from "../unknown.ts";
import { quoted } from "../words.ts";
import type { Json, JsonType } from "./json.ts";
import type { Operation, Property, Subjects } from "./operation.ts";
import { recordsOf, type NameOf, type Operations } from "./operations.ts";
import { readArguments, type Schema } from "./parameters.ts";
import { load } from "./run.ts";

/** The kinds of subject that have properties. Both have those of their graphs too. */
export type Owner = "triangulation" | "link";

type PropertiesIn<Record, Of> = Record extends { subject: Of | "graph"; properties?: infer Properties }
  ? (properties: NonNullable<Properties>) => void
  : never;
type AllProperties<Of> =
  PropertiesIn<Operations[NameOf<"computation">], Of> extends (properties: infer All) => void ? All : never;

/** The type of each property's JSON. */
export type PropertyValues<Of extends Owner> = {
  -readonly [Name in keyof AllProperties<Of>]: AllProperties<Of>[Name] extends { type: JsonType<infer Value> }
    ? Value
    : never;
};

/** A property, with what it takes from its computation filled in. */
export interface PropertyRecord extends Property<unknown> {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly operation: NameOf<"computation">;
  readonly computation: Operation & { kind: "computation" };
  /** The parameters that may follow its name, in order. */
  readonly free: Schema;
}

function listProperties(owner: Owner): PropertyRecord[] {
  return recordsOf("computation").flatMap(([operation, computation]) => {
    const { subject, title, summary, survives, parameters = {}, properties = {} } = computation;
    if (subject !== owner && subject !== "graph") return [];
    return Object.entries(properties).map(([name, property]) => {
      const free = Object.entries(parameters).filter(([key]) => !(key in (property.fixed ?? {})));
      return {
        title,
        summary,
        survives,
        ...property,
        name,
        operation,
        computation,
        free: Object.fromEntries(free),
      };
    });
  });
}

export const properties: Readonly<Record<Owner, readonly PropertyRecord[]>> = {
  triangulation: listProperties("triangulation"),
  link: listProperties("link"),
};

export interface AskedProperty extends PropertyRecord {
  /** The name with its arguments, as it was written. */
  readonly asked: string;
  readonly parameters: object;
}

export function findProperty(owner: Owner, asked: string): AskedProperty {
  const [name] = asked.split(":");
  const record = properties[owner].find((property) => property.name === name);
  if (!record) {
    const other = owner === "link" ? "triangulation" : "link";
    const isOthers = properties[other].some((property) => property.name === name);
    throw new InputError(
      `There is no property ${quoted(name)}${isOthers ? ` of a ${owner}, only of a ${other}` : ""}.`,
    );
  }
  return { ...record, asked, parameters: { ...record.fixed, ...readArguments(record.free, asked) } };
}

/** A property's value for one subject. */
export interface Reading {
  /** The JSON, which is null if the value is unknown. */
  readonly value: Json;
  /** Why the JSON is null, or what its reader should know about it. */
  readonly remark: string | null;
  /** The computation's whole value, if it is known. */
  readonly whole?: unknown;
}

/** A refusal of one of the given kinds becomes a null with its reason, since a table has no room for an error. */
export type Reader<Of extends Owner> = (
  subject: Subjects[Of],
  progress?: ProgressTracker,
  refusals?: readonly ErrorKind[],
) => Reading;

export async function loadProperty<Of extends Owner>(owner: Of, asked: string): Promise<Reader<Of>> {
  const property = findProperty(owner, asked);
  return readerOf(property, (await load(property.operation, property.parameters))(property.parameters));
}

export function readerOf(
  { asked, computation, survives, project, remark }: AskedProperty,
  prepared: (subject: never, progress?: ProgressTracker) => unknown,
): Reader<Owner> {
  // A view that survives more than its whole value is handed on under its own name, where no other view can see it.
  const key = survives === "retriangulation" && computation.survives !== survives && `property ${asked}`;
  return (subject, progress, refusals = []) => {
    const compute = (): unknown => prepared(subject as never, progress);
    try {
      const whole = key && subject instanceof Triangulation ? subject.invariant(key, compute) : compute();
      if (isUnknown(whole)) return { value: null, remark: whole.unknown };
      return { value: project(whole), remark: remark?.(whole) || null, whole };
    } catch (error) {
      if (refusals.some((kind) => isRefusal(error, kind))) return { value: null, remark: messageOf(error) };
      throw error;
    }
  };
}

/** The warning that goes with a property of a filled triangulation, if the property takes no account of the filling. */
export function fillingWarning({ computation }: PropertyRecord, subject: Subjects[Owner]): string | null {
  const isIgnored = subject instanceof Triangulation && subject.isFilled && !computation.seesFillings;
  return isIgnored ? "The Dehn filling is ignored, so the value is that of the unfilled manifold." : null;
}
