/** The one way in to the engine's operations, for the page's workers, the command line, the library and Python. */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Edited } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { Operation } from "./operation.ts";
import {
  recordOf,
  type OperationName,
  type ParametersOf,
  type SubjectOf,
  type ValueOf,
} from "./operations.ts";
import { checkParameters } from "./parameters.ts";
import { prepare } from "./perform.ts";

/** An operation with its parameters settled. */
export type Prepared<Name extends OperationName> = (
  subject: SubjectOf<Name>,
  progress?: ProgressTracker,
) => ValueOf<Name>;

/**
 * The whole value of an operation, or `Unknown` with the reason. A bad parameter throws `InputError`, and a subject
 * that the operation does not apply to throws `PreconditionError`, with the reason.
 */
export async function run<Name extends OperationName>(
  name: Name,
  subject: SubjectOf<Name>,
  parameters: ParametersOf<Name>,
  progress?: ProgressTracker,
): Promise<ValueOf<Name>> {
  return (await load(name, parameters))(parameters)(subject, progress);
}

/**
 * The half of `run` that waits, for a caller that has many subjects or cannot wait later. The function that it gives
 * takes the same parameters, or any if none were given here.
 */
export async function load<Name extends OperationName>(
  name: Name,
  parameters?: ParametersOf<Name>,
): Promise<(parameters: ParametersOf<Name>) => Prepared<Name>> {
  const record = recordOf(name);
  const [module, handOn] = await Promise.all([
    record.load(parameters && checkParameters(record.parameters ?? {}, parameters)),
    preservesManifold(record) ? loadHandOn() : null,
  ]);
  return (given) => {
    const apply = prepare(record, module, given);
    return (subject, progress) => {
      const value = apply(subject, progress);
      handOn?.(subject as Triangulation, value as Edited, progress);
      return value as ValueOf<Name>;
    };
  };
}

export function preservesManifold(record: Operation): boolean {
  return record.kind === "edit" && (record.preserves === "gluings" || record.preserves === "manifold");
}

/** Only a valid triangulation hands its invariants on: subdivision turns a reversed edge into an ideal vertex. */
async function loadHandOn(): Promise<
  (source: Triangulation, edited: Edited, progress?: ProgressTracker) => void
> {
  const isValid = (await load("validity"))({});
  return (source, { triangulation }, progress) => {
    if (triangulation !== source && source.hasInvariants && isValid(source, progress))
      triangulation.inheritInvariants(source);
  };
}
