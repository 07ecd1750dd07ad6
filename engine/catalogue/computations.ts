import { InputError, PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { quoted } from "../words.ts";
import * as algebra from "./algebra.ts";
import * as codes from "./codes.ts";
import * as groups from "./groups.ts";
import * as hyperbolic from "./hyperbolic.ts";
import * as pachnerGraph from "./pachner-graph.ts";
import type { Computation, Json, Remark } from "./record.ts";
import * as skeleton from "./skeleton.ts";
import * as structure from "./structure.ts";
import * as surfaces from "./surfaces.ts";
import * as symmetry from "./symmetry.ts";
import * as treewidth from "./treewidth.ts";

/** Every computation, under the name that it is exported by. These names are the command line's JSON keys. */
export const computations = {
  ...skeleton,
  ...algebra,
  ...structure,
  ...pachnerGraph,
  ...symmetry,
  ...groups,
  ...hyperbolic,
  ...codes,
  ...treewidth,
  ...surfaces,
} satisfies Record<string, Computation>;

export type ComputationName = keyof typeof computations;

/** A computation's name, with its argument after a colon if it has one: "homology:2". */
export type Property = ComputationName | `${ComputationName}:${string}`;

export type ValueOf<Asked extends Property> = Asked extends `${infer Name extends ComputationName}:${string}`
  ? ValueOf<Name>
  : Asked extends ComputationName
    ? (typeof computations)[Asked] extends Computation<infer Value>
      ? Value
      : never
    : never;

export function parseProperty(property: string): { computation: Computation; argument: string | undefined } {
  return findProperty<Triangulation>(computations, property);
}

export function findProperty<Subject>(
  records: Readonly<Record<string, Computation<Json, Subject>>>,
  property: string,
): { computation: Computation<Json, Subject>; argument: string | undefined } {
  const [name, argument] = property.split(/:(.*)/s) as [string, string?];
  if (!Object.hasOwn(records, name)) throw new InputError(`There is no property ${quoted(name)}.`);
  const computation = records[name];
  const expected = computation.argument;
  if (argument !== undefined && !expected?.pattern.test(argument)) {
    throw new InputError(
      expected
        ? `${quoted(argument)} is not a ${expected.name} for ${name}; write ${name}:${expected.example}, for example.`
        : `The property ${name} takes no argument.`,
    );
  }
  return { computation, argument };
}

export type Evaluate = (triangulation: Triangulation, progress?: ProgressTracker, onRemark?: Remark) => Json;

/** The function for a property. It throws `PreconditionError` for a triangulation that it does not apply to. */
export async function loadProperty(property: string): Promise<Evaluate> {
  const { computation, argument } = parseProperty(property);
  const run = await computation.load(argument);
  return (triangulation, progress, onRemark) => {
    const reason = computation.whyNot?.(triangulation);
    if (reason) throw new PreconditionError(reason);
    const compute = (): Json => run(triangulation, argument, progress, onRemark);
    // A value that was kept or handed on would come without its remark.
    return computation.survives === "retriangulation" && !onRemark
      ? triangulation.invariant(`property ${property}`, compute)
      : compute();
  };
}
