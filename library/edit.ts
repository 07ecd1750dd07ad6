import { checkChoice, checkOptions } from "../engine/checks.ts";
import { namesOf, parameterNames } from "../engine/operations/operations.ts";
import { run } from "../engine/operations/run.ts";
import type { Tracked } from "./common.ts";
import type { Edits } from "./operation-types.ts";
import { Triangulation } from "./triangulation.ts";

/** A local change that keeps the manifold, at a face as `skeleton` numbers it. */
export type Move = Edits["move"];

export interface Edited {
  readonly triangulation: Triangulation;
  /** Each old simplex has its new number here, or −1 if it is gone. */
  readonly destinations: number[];
}

/**
 * Makes a new triangulation by an edit; the given one stays as it is. An edit that keeps the manifold hands on what is
 * known of it. Peripheral curves and fillings are kept by simplify, randomise, subdivide, the relabellings and the
 * locks. An edit that cannot keep them refuses a triangulation with fillings, and drops the curves of one without.
 */
export function edit<Name extends keyof Edits>(
  triangulation: Triangulation,
  name: Name,
  ...parameters: object extends Edits[Name] ? [(Edits[Name] & Tracked)?] : [Edits[Name] & Tracked]
): Promise<Edited>;
export async function edit(
  triangulation: Triangulation,
  asked: string,
  given: Tracked & { readonly other?: Triangulation } = {},
): Promise<Edited> {
  const source = Triangulation.unwrap(triangulation);
  const name = checkChoice("The edit", asked, namesOf("edit"));
  const { progress, other, ...rest } = checkOptions(given, ...parameterNames(name));
  const parameters = other === undefined ? rest : { ...rest, other: Triangulation.unwrap(other) };
  const edited = await run(name, source, parameters, progress);
  return {
    triangulation: new Triangulation(edited.triangulation),
    destinations: Array.from(edited.destinations),
  };
}
