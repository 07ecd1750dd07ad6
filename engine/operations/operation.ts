/**
 * The record of an operation. Reading one is cheap, so the page builds menus and tables from them. The mathematics is
 * imported only when an operation is run, in a worker or on the command line.
 */
import type { LinkDiagram } from "../link/diagram.ts";
import type { ClassOrWord } from "../mapping-class/named-class.ts";
import type { NormalSurface } from "../normal/coordinates.ts";
import type { Typeset } from "../notation/typeset.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Graph } from "../treewidth/graph.ts";
import type { Edited } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { Known } from "../unknown.ts";
import type { Json, JsonType } from "./json.ts";
import type { Checked, Given, Schema } from "./parameters.ts";

/** What an operation can be asked of. */
export interface Subjects {
  triangulation: Triangulation;
  link: LinkDiagram;
  /** A triangulation stands for its dual graph, and a diagram for the graph of its crossings. */
  graph: Graph | Triangulation | LinkDiagram;
  "normal surface": NormalSurface;
  "mapping class": ClassOrWord;
  text: string;
  nothing: null;
}

export type SubjectKind = keyof Subjects;

/** The most that an answer survives. Tests hold every property to this, and edits hand answers on by it. */
export type Survival = "nothing" | "relabelling" | "retriangulation";

/** A case whose answer is known from outside Facetry. The tests run it, and the manual prints it. */
export interface Example<Parameters = object> {
  /** The subject as text: `testing/examples.ts` says how each kind is written. */
  readonly of?: string;
  /** The parameter `other`, written in the same way. */
  readonly and?: string;
  readonly with?: Omit<Parameters, "other">;
  /** Properties of the subject, for an operation that has some, and otherwise of the triangulation that it makes. */
  readonly gives?: Readonly<Record<string, Json>>;
  /** Some fields of the whole value, where no property shows them. */
  readonly value?: unknown;
  /** The theorem, the definition or the program that the answer comes from. */
  readonly source: string;
}

type Work<Module, Subject, Parameters extends Schema, Value> = (
  module: Module,
  subject: Subject,
  options: Checked<Parameters> & { readonly progress?: ProgressTracker },
) => Value;

interface Described<Subject, Parameters extends Schema, Module, Value> {
  readonly title: string;
  /** One sentence, for help, tooltips and the manual. */
  readonly summary: string;
  /** Why it does not apply, where that is seen at no cost. For a deeper reason, `run` throws `PreconditionError`. */
  readonly whyNot?: (subject: Subject) => string | null;
  readonly parameters?: Parameters;
  /** Imports the mathematics. Given the parameters, it may leave out what they do not need. */
  readonly load: (parameters?: Checked<NoInfer<Parameters>>) => Promise<Module>;
  /** Returns the whole value, as data that can be sent between threads, or `Unknown` if a search gives up. */
  readonly run: Work<Module, Subject, NoInfer<Parameters>, Value>;
  readonly example: Example<Given<NoInfer<Parameters>>>;
}

/** A public name for one view of a computation's value. It is a JSON key, so it can never be taken back. */
export interface Property<Value = never, Projected = Json> {
  /** The title and the summary are the computation's, unless they are given here. */
  readonly title?: string;
  readonly summary?: string;
  /** The type allows null if the value can be unknown. */
  readonly type: JsonType<Projected>;
  readonly project: (value: Value) => NoInfer<Projected>;
  /** The formula that the page shows in place of the JSON. */
  readonly show?: (value: Value) => Typeset;
  /** What a reader of this view should know about the value, in a sentence. */
  readonly remark?: (value: Value) => string | false;
  /** A view may survive more than the whole value does. */
  readonly survives?: Survival;
  /** Parameters that the name settles. The others may follow it, each after a colon. */
  readonly fixed?: object;
}

export interface Computation<
  Kind extends SubjectKind,
  Parameters extends Schema,
  Module,
  Value,
  Projections,
> extends Described<Subjects[Kind], Parameters, Module, Value> {
  /** By default the subject is a triangulation. */
  readonly subject?: Kind;
  /** By default the value survives nothing. */
  readonly survives?: Survival;
  /** Whether it lists things whose number may grow exponentially. Such a list is not kept with its subject. */
  readonly exponential?: boolean;
  /** Whether the value is that of the filled manifold. Any other comes with a warning, if there is a filling. */
  readonly seesFillings?: boolean;
  /** Whether the page may compute it without being asked. By default it may. */
  readonly isQuick?: (subject: Subjects[Kind]) => boolean;
  readonly properties?: { readonly [Name in keyof Projections]: Property<Known<Value>, Projections[Name]> };
}

export interface Edit<Parameters extends Schema, Module> extends Described<
  Triangulation,
  Parameters,
  Module,
  Edited
> {
  /**
   * The most that it preserves: the gluings, with their numbers and any peripheral curves; or the manifold of a valid
   * triangulation, with its components and boundary; or only the number of every simplex and vertex; or nothing.
   */
  readonly preserves: "gluings" | "manifold" | "numbers" | "nothing";
  /**
   * The same edit, carrying peripheral curves and fillings along, or "as it is" if `run` does that. Without this, the
   * edit refuses fillings and drops curves.
   */
  readonly withCurves?: Work<Module, Triangulation, NoInfer<Parameters>, Edited> | "as it is";
}

/** The headings under which the page lists the constructions, in order. */
export const CONSTRUCTION_GROUPS = [
  "By hand",
  "Any dimension",
  "Surfaces",
  "Layered",
  "Closed 3-manifolds",
  "3-manifolds with boundary",
  "4-manifolds",
] as const;

export interface Construction<Parameters extends Schema, Module> extends Described<
  null,
  Parameters,
  Module,
  Triangulation
> {
  readonly group: (typeof CONSTRUCTION_GROUPS)[number];
  /** A name for the result. By default it is the title. */
  readonly label?: (parameters: Checked<NoInfer<Parameters>>) => string;
}

type NoParameters = Record<never, never>;

export function computation<
  Module,
  Kind extends SubjectKind = "triangulation",
  // The properties are first checked before the value's type is known, and every projection takes `never`.
  Value = never,
  Parameters extends Schema = NoParameters,
  Projections = NoParameters,
>(
  record: Computation<Kind, Parameters, Module, Value, Projections>,
): Computation<Kind, Parameters, Module, Value, Projections> & {
  readonly kind: "computation";
  readonly subject: Kind;
} {
  return { subject: "triangulation" as Kind, ...record, kind: "computation" };
}

export function edit<Module, Parameters extends Schema = NoParameters>(
  record: Edit<Parameters, Module>,
): Edit<Parameters, Module> & { readonly kind: "edit"; readonly subject: "triangulation" } {
  return { ...record, kind: "edit", subject: "triangulation" };
}

export function construction<Module, Parameters extends Schema = NoParameters>(
  record: Construction<Parameters, Module>,
): Construction<Parameters, Module> & { readonly kind: "construction"; readonly subject: "nothing" } {
  return { ...record, kind: "construction", subject: "nothing" };
}

/** Any record, as the code that serves all of them sees it. */
export type Operation =
  | ReturnType<typeof computation<unknown, SubjectKind, unknown, Schema, Record<string, Json>>>
  | ReturnType<typeof edit<unknown, Schema>>
  | ReturnType<typeof construction<unknown, Schema>>;

/** One module with the exports of all these, each of which may be a promise. */
export type Merged<Modules> = Modules extends readonly [infer First, ...infer Rest]
  ? Awaited<First> & Merged<Rest>
  : unknown;

/** Several imports as one module, for a record's `load`. */
export async function together<const Modules extends readonly Promise<object>[]>(
  ...modules: Modules
): Promise<Merged<Modules>> {
  return Object.assign({}, ...(await Promise.all(modules))) as Merged<Modules>;
}

/** The `load` of an operation that is too simple to need a module. */
export function nothingToLoad(): Promise<null> {
  return Promise.resolve(null);
}

export function onlyInDimensions(
  ...dimensions: number[]
): (subject: { readonly dimension: number }) => string | null {
  const list = dimensions.join(", ").replace(/, (\d+)$/, " or $1");
  return ({ dimension }) =>
    dimensions.includes(dimension) ? null : `This needs a triangulation of dimension ${list}.`;
}
