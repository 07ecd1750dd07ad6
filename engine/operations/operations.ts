/** Every operation, under the name that its file exports it by. The names of edits and constructions are public. */
import * as classics from "./classics.ts";
import * as codes from "./codes.ts";
import * as constructions from "./constructions.ts";
import * as decisions from "./decisions.ts";
import * as gluing from "./gluing.ts";
import * as graphs from "./graphs.ts";
import * as groups from "./groups.ts";
import * as hyperbolic from "./hyperbolic.ts";
import * as isomorphisms from "./isomorphisms.ts";
import * as links from "./links.ts";
import * as mappingClasses from "./mapping-classes.ts";
import * as moves from "./moves.ts";
import type { Merged, Operation, SubjectKind, Subjects } from "./operation.ts";
import type { Given, Schema } from "./parameters.ts";
import * as quantum from "./quantum.ts";
import * as recognition from "./recognition.ts";
import * as shapes from "./shapes.ts";
import * as skeleton from "./skeleton.ts";
import * as snapPea from "./snappea.ts";
import * as surfaces from "./surfaces.ts";
import * as transformations from "./transformations.ts";

/** Help and the manual list the files' operations in this order. */
const SUBJECT_FILES = [
  skeleton,
  codes,
  isomorphisms,
  groups,
  recognition,
  decisions,
  surfaces,
  hyperbolic,
  snapPea,
  links,
  quantum,
  graphs,
  mappingClasses,
  shapes,
  gluing,
  moves,
  transformations,
  constructions,
  classics,
] as const;

export type Operations = Merged<typeof SUBJECT_FILES>;
export type OperationName = keyof Operations;

export const operations = Object.assign({}, ...SUBJECT_FILES) as Operations;

type Kind = Operation["kind"];

export type NameOf<Of extends Kind> = {
  [Name in OperationName]: Operations[Name] extends { kind: Of } ? Name : never;
}[OperationName];

export type EditName = NameOf<"edit">;
export type ConstructionName = NameOf<"construction">;

export type SubjectOf<Name extends OperationName> = Subjects[Operations[Name]["subject"] & SubjectKind];
export type ParametersOf<Name extends OperationName> = Operations[Name] extends {
  parameters?: infer Of extends Schema;
}
  ? Given<Of>
  : never;
export type ValueOf<Name extends OperationName> = ReturnType<Operations[Name]["run"]>;

/** A record without its own types, for code that serves all operations alike. */
export function recordOf(name: OperationName): Operation {
  return operations[name] as unknown as Operation;
}

export function namesOf<Of extends Kind>(kind: Of): NameOf<Of>[] {
  return recordsOf(kind).map(([name]) => name);
}

export function parameterNames(name: OperationName): string[] {
  return Object.keys(recordOf(name).parameters ?? {});
}

export function recordsOf<Of extends Kind>(kind: Of): [name: NameOf<Of>, record: Operation & { kind: Of }][] {
  return Object.entries(operations).filter(([, record]) => record.kind === kind) as never;
}
