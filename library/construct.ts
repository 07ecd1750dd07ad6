import { checkChoice, checkOptions } from "../engine/checks.ts";
import { namesOf, parameterNames } from "../engine/operations/operations.ts";
import { run } from "../engine/operations/run.ts";
import type { Tracked } from "./common.ts";
import type { Constructions } from "./operation-types.ts";
import { Triangulation } from "./triangulation.ts";

/** Builds a triangulation from the list that "New triangulation" offers. */
export function construct<Name extends keyof Constructions>(
  name: Name,
  ...parameters: object extends Constructions[Name] ? [Tracked?] : [Constructions[Name] & Tracked]
): Promise<Triangulation>;
export async function construct(asked: string, given: Tracked = {}): Promise<Triangulation> {
  const name = checkChoice("The construction", asked, namesOf("construction"));
  const { progress, ...parameters } = checkOptions(given, ...parameterNames(name));
  return new Triangulation(await run(name, null, parameters, progress));
}
