/**
 * The catalogue's records. Reading one is cheap, so the page builds menus and tables from them; the mathematics is
 * imported only when a record is loaded, in a worker or on the command line.
 */
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Edited } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** What can be known of a triangulation at no cost. */
export interface Shape {
  readonly dimension: number;
  readonly size: number;
}

interface Entry {
  readonly title: string;
  /** One sentence, for help and tooltips. */
  readonly summary: string;
  /** Why this does not apply, where the shape alone tells. Deeper preconditions throw `PreconditionError`. */
  readonly whyNot?: (shape: Shape) => string | null;
}

/** Of a triangulation, unless another subject is named. */
export interface Computation<Value extends Json = Json, Subject = Triangulation> extends Entry {
  /** The most that the answer survives. Tests hold every computation to this, and edits hand answers on by it. */
  readonly survives: "nothing" | "relabelling" | "retriangulation";
  /** Whether it lists things whose number may grow exponentially, so that tests ask it of small subjects only. */
  readonly exponential?: boolean;
  /** Why the value is null, if it can be where the computation applies. */
  readonly whyUnknown?: string;
  /** Whether the value is that of the filled manifold. Any other value is given with a warning, if there is a filling. */
  readonly seesFillings?: boolean;
  /** What may follow a colon in the name. */
  readonly argument?: { readonly name: string; readonly pattern: RegExp; readonly example: string };
  /** How the page shows the answer in a table; absent if it does not fit in a cell. */
  readonly cell?: "number" | "text" | "code" | "yes-no" | "group";
  /** The function that it gives is called with the same argument; loaded with the example, it takes any. */
  readonly load: (
    argument?: string,
  ) => Promise<(subject: Subject, argument?: string, progress?: ProgressTracker, onRemark?: Remark) => Value>;
}

/** Is told, in a sentence, what a reader of a value should know about it. */
export type Remark = (remark: string) => void;

export type ApplyEdit<Parameters> = (
  triangulation: Triangulation,
  parameters: Parameters,
  progress?: ProgressTracker,
) => Edited;

export interface Edit<Parameters = void> extends Entry {
  /** Whether a valid triangulation stays the same manifold, with the same components and boundary. */
  readonly preservesManifold: boolean;
  /** Its name after `--after`, if it needs no parameters and is offered there. */
  readonly operation?: string;
  readonly load: () => Promise<ApplyEdit<Parameters>>;
  /**
   * The same edit of a SnapPea triangulation, keeping its peripheral curves and fillings; "same gluings" for an edit
   * that leaves them as they are. Without this, the edit refuses fillings, and drops curves.
   */
  readonly withCurves?: "same gluings" | (() => Promise<ApplyEdit<Parameters>>);
}

/** A record's `load`: imports a subject on first use, and picks the function from it. */
export function using<Module, Run>(
  subject: () => Promise<Module>,
  pick: (module: Module) => Run,
): () => Promise<Run> {
  return async () => pick(await subject());
}

export function onlyInDimensions(...dimensions: number[]): (shape: Shape) => string | null {
  const list = dimensions.join(", ").replace(/, (\d+)$/, " or $1");
  return ({ dimension }) =>
    dimensions.includes(dimension) ? null : `This needs a triangulation of dimension ${list}.`;
}
