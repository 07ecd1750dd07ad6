import { isRefusal, PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import * as gluing from "./gluing.ts";
import * as hyperbolic from "./hyperbolic-edits.ts";
import * as moves from "./moves.ts";
import type { ApplyEdit, Edit } from "./record.ts";
import * as transformations from "./transformations.ts";

/** Every edit, under the name that it is exported by. */
export const edits = { ...gluing, ...hyperbolic, ...moves, ...transformations } satisfies Record<
  string,
  Edit<never>
>;

export type EditName = keyof typeof edits;

export type ParametersOf<Name extends EditName> =
  (typeof edits)[Name] extends Edit<infer Parameters> ? Parameters : never;

export type Apply<Name extends EditName> = ApplyEdit<ParametersOf<Name>>;

export async function loadEdit<Name extends EditName>(name: Name): Promise<Apply<Name>> {
  const edit = edits[name] as Edit<ParametersOf<Name>>;
  const [run, handOn] = await Promise.all([edit.load(), edit.preservesManifold ? loadHandOn() : null]);
  const runWithCurves = edit.withCurves === "same gluings" ? keepingCurves(run) : await edit.withCurves?.();
  return (triangulation, parameters, progress) => {
    const reason = edit.whyNot?.(triangulation);
    if (reason) throw new PreconditionError(reason);
    if (triangulation.peripheral) {
      try {
        if (runWithCurves) return runWithCurves(triangulation, parameters, progress);
        throw new PreconditionError(
          `"${edit.title}" cannot keep a Dehn filling. To edit the unfilled manifold, clear the fillings first.`,
        );
      } catch (error) {
        // Without its curves, an unfilled manifold is still the same manifold.
        if (triangulation.isFilled || !isRefusal(error, "precondition")) throw error;
      }
    }
    const edited = run(triangulation.withPeripheral(undefined), parameters, progress);
    handOn?.(triangulation, edited.triangulation, progress);
    return edited;
  };
}

function keepingCurves<Parameters>(run: ApplyEdit<Parameters>): ApplyEdit<Parameters> {
  return (source, parameters, progress) => {
    const { triangulation, destinations } = run(source, parameters, progress);
    return { triangulation: triangulation.withPeripheral(source.peripheral), destinations };
  };
}

/** Only a valid triangulation hands its invariants on: subdivision turns a reversed edge into an ideal vertex. */
async function loadHandOn(): Promise<
  (source: Triangulation, result: Triangulation, progress?: ProgressTracker) => void
> {
  const { isValid } = await import("../topology/manifold-conditions.ts");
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
