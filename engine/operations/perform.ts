/** What running any operation involves: checking its parameters, asking whether it applies, and keeping its value. */
import { isRefusal, PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { inPlace, type Edited } from "../triangulation/edit.ts";
import { Triangulation } from "../triangulation/triangulation.ts";
import type { Operation, SubjectKind, Subjects } from "./operation.ts";
import { canBeTyped, checkParameters, type Given, type Schema } from "./parameters.ts";

interface Typed<Kind, Parameters, Module, Value> {
  readonly subject: Kind;
  readonly parameters?: Parameters;
  readonly load: () => Promise<Module>;
  readonly run: (module: never, subject: never, options: never) => Value;
}

/**
 * Runs an operation whose module is at hand, as `run` does once it has loaded one. A function of the library that
 * cannot wait imports the module itself.
 */
export function perform<Kind extends SubjectKind, Parameters extends Schema, Module, Value>(
  record: Typed<Kind, Parameters, Module, Value>,
  module: NoInfer<Module>,
  subject: Subjects[NoInfer<Kind>],
  parameters: Given<NoInfer<Parameters>>,
  progress?: ProgressTracker,
): Value {
  return prepare(record as unknown as Operation, module, parameters)(subject, progress) as Value;
}

/** Does once all that does not depend on the subject, since a census asks the same of very many. */
export function prepare(
  operation: Operation,
  module: unknown,
  given: object,
): (subject: unknown, progress?: ProgressTracker) => unknown {
  const parameters = checkParameters(operation.parameters ?? {}, given);
  const isKept = operation.kind === "computation" && isWorthKeeping(operation);
  const isHandedOn = isKept && operation.survives === "retriangulation";
  const key = isKept && `operation ${numberOf(operation)} ${JSON.stringify(parameters)}`;
  return (subject, progress) => {
    const reason = operation.whyNot?.(subject as never);
    if (reason) throw new PreconditionError(reason);
    progress?.poll();
    const options = progress ? { ...parameters, progress } : parameters;
    if (operation.kind === "edit") return applyEdit(operation, module, subject as Triangulation, options);
    const compute = (): unknown => operation.run(module, subject as never, options);
    if (!key) return compute();
    if (!(subject instanceof Triangulation)) return keptWith(subject as object, key, compute);
    return isHandedOn ? subject.invariant(key, compute) : subject.derived(key, compute);
  };
}

/** A value is kept if its parameters are few words or numbers, and it cannot fill the memory of one who loops over a census. */
function isWorthKeeping({ subject, exponential, parameters }: Operation & { kind: "computation" }): boolean {
  return subject !== "text" && !exponential && canBeTyped(parameters);
}

const numbers = new Map<object, number>();

/** A value is kept under its record's own number, so that two records can never be given each other's. */
function numberOf(record: object): number {
  if (!numbers.has(record)) numbers.set(record, numbers.size);
  return numbers.get(record)!;
}

const kept = new WeakMap<object, Map<string, unknown>>();

/** Does for a subject that is plain data what `Triangulation.derived` does for a triangulation. */
function keptWith(subject: object, key: string, compute: () => unknown): unknown {
  const values = kept.get(subject) ?? kept.set(subject, new Map()).get(subject)!;
  if (!values.has(key)) values.set(key, compute());
  return values.get(key);
}

function applyEdit(
  { title, preserves, run, withCurves }: Operation & { kind: "edit" },
  module: unknown,
  source: Triangulation,
  options: { readonly progress?: ProgressTracker },
): Edited {
  const { peripheral, isFilled } = source;
  if (peripheral && preserves === "gluings")
    return inPlace(source, run(module, source, options).triangulation.withPeripheral(peripheral));
  if (isFilled && !withCurves)
    throw new PreconditionError(
      `"${title}" cannot keep a Dehn filling. To edit the unfilled manifold, clear the fillings first.`,
    );
  try {
    if (peripheral && withCurves)
      return (withCurves === "as it is" ? run : withCurves)(module, source, options);
  } catch (error) {
    // Without its curves, an unfilled manifold is still the same manifold.
    if (isFilled || !isRefusal(error, "precondition")) throw error;
  }
  return run(module, source.withPeripheral(undefined), options);
}
