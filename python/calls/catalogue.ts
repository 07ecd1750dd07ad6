/** The catalogue's computations, edits and constructions. Python cannot wait, so all of them are loaded beforehand. */
import { computations, findProperty } from "../../engine/catalogue/computations.ts";
import { constructions, type ConstructionName } from "../../engine/catalogue/constructions.ts";
import { edits, loadEdit, type EditName } from "../../engine/catalogue/edits.ts";
import { linkComputations } from "../../engine/catalogue/links.ts";
import type { Computation, Json } from "../../engine/catalogue/record.ts";
import { isRefusal, PreconditionError } from "../../engine/errors.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import type { Move } from "../../engine/triangulation/moves/moves.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Calls, Context } from "../context.ts";
import { Draft, type Skeleton } from "../draft.ts";
import { held, integerOf } from "../wire.ts";

const KEEPING_GLUINGS: readonly EditName[] = [
  "describeSimplex",
  "lockSimplex",
  "lockFacet",
  "lockBoundary",
  "unlockAll",
];

async function loadAll<Name extends string, Loaded>(
  records: Readonly<Record<Name, unknown>>,
  load: (name: Name) => Promise<Loaded>,
): Promise<Record<Name, Loaded>> {
  const names = Object.keys(records) as Name[];
  const loaded = await Promise.all(names.map(async (name) => [name, await load(name)]));
  return Object.fromEntries(loaded) as Record<Name, Loaded>;
}

async function loadComputations<Subject>(
  records: Readonly<Record<string, Computation<Json, Subject>>>,
  context: Context,
): Promise<(subject: Subject, property: string) => Json> {
  const loaded = await loadAll(records, (name) => records[name].load(records[name].argument?.example));
  return (subject, property) => {
    const { argument } = findProperty(records, property);
    return loaded[property.split(":")[0]](subject, argument, context.progress);
  };
}

export async function catalogueCalls(context: Context): Promise<Calls> {
  const [compute, computeOfLink, apply, build] = await Promise.all([
    loadComputations<Triangulation>(computations, context),
    loadComputations<LinkDiagram>(linkComputations, context),
    loadAll(edits, loadEdit),
    loadAll(constructions, (name) => constructions[name].load()),
  ]);

  /** Says whether anything changed, and where the simplices went that the script holds. */
  function edit(
    draft: Draft,
    name: EditName,
    parameters: unknown,
    watched: readonly number[],
  ): [boolean, number[]] {
    const before = draft.plain;
    const { triangulation, destinations } = apply[name](before, parameters as never, context.progress);
    draft.replace(triangulation, KEEPING_GLUINGS.includes(name));
    return [triangulation !== before, watched.map((simplex) => destinations[simplex] ?? -1)];
  }

  function remembered(value: Triangulation, property: string): Json {
    const reason = findProperty<Triangulation>(computations, property).computation.whyNot?.(value);
    if (reason) throw new PreconditionError(reason);
    return value.derived(`script ${property}`, () => compute(value, property));
  }

  return {
    compute: ({ value }: Draft, property: string) => remembered(value, property),
    computePlain: ({ plain }: Draft, property: string) => remembered(plain, property),
    computeOfLink,
    edit,
    combine: (draft: Draft, name: EditName, other: Draft, watched: number[]) =>
      edit(draft, name, { other: other.plain }, watched),
    /** Null if the move is not legal. */
    afterMove(skeleton: Skeleton, move: Move) {
      const source = skeleton().withPeripheral(undefined);
      try {
        return held(apply.move(source, move as never, context.progress));
      } catch (error) {
        if (isRefusal(error, "precondition")) return null;
        throw error;
      }
    },
    construct(name: ConstructionName, given: Record<string, string | boolean>) {
      const values = Object.entries(given).map(([key, value]) => [
        key,
        typeof value === "string" ? integerOf(value) : value,
      ]);
      return held(
        new Draft(build[name](Object.fromEntries(values) as Record<string, number>, context.progress)),
      );
    },
  };
}
