import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Edited } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import * as gluing from "./gluing.ts";
import * as hyperbolic from "./hyperbolic-edits.ts";
import * as moves from "./moves.ts";
import type { Edit } from "./record.ts";
import * as transformations from "./transformations.ts";

/** Every edit, under the name that it is exported by. */
export const edits = { ...gluing, ...hyperbolic, ...moves, ...transformations } satisfies Record<
  string,
  Edit<never>
>;

export type EditName = keyof typeof edits;

export type ParametersOf<Name extends EditName> =
  (typeof edits)[Name] extends Edit<infer Parameters> ? Parameters : never;

export type Apply<Name extends EditName> = (
  triangulation: Triangulation,
  parameters: ParametersOf<Name>,
  progress?: ProgressTracker,
) => Edited;

export async function loadEdit<Name extends EditName>(name: Name): Promise<Apply<Name>> {
  const edit = edits[name] as Edit<ParametersOf<Name>>;
  const [run, handOn] = await Promise.all([edit.load(), edit.preservesManifold ? loadHandOn() : null]);
  return (triangulation, parameters, progress) => {
    const reason = edit.whyNot?.(triangulation);
    if (reason) throw new PreconditionError(reason);
    const edited = run(triangulation.withPeripheral(undefined), parameters, progress);
    handOn?.(triangulation, edited.triangulation, progress);
    return edited;
  };
}

/** Only a valid triangulation hands its invariants on: subdivision turns a reversed edge into an ideal vertex. */
async function loadHandOn(): Promise<
  (source: Triangulation, result: Triangulation, progress?: ProgressTracker) => void
> {
  const { isValid } = await import("../algebra/manifold-conditions.ts");
  return (source, result, progress) => {
    if (
      result !== source &&
      source.hasInvariants &&
      source.invariant("valid", () => isValid(source, progress))
    )
      result.inheritInvariants(source);
  };
}

/** The edits that need no parameters. */
export type PlainEditName = { [Name in EditName]: ParametersOf<Name> extends void ? Name : never }[EditName];

/** The edits that the command line offers after `--after`, by their names there. */
export function operations(): Map<string, PlainEditName> {
  const names = Object.keys(edits) as PlainEditName[];
  return new Map(names.flatMap((name) => (edits[name].operation ? [[edits[name].operation, name]] : [])));
}
