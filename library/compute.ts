import { loadProperty, type ComputationName, type ValueOf } from "../engine/catalogue/computations.ts";
import { loadLinkProperty, type linkComputations } from "../engine/catalogue/links.ts";
import { checkOptions, checkText, type Agrees } from "./checks.ts";
import type { Tracked } from "./common.ts";
import { Link } from "./link.ts";
import type { LinkProperties, TriangulationProperties } from "./properties.ts";
import { Triangulation } from "./triangulation.ts";

/** @internal What `withGroup` was given. The engine never sees it, so no other answer can rest on it. */
export const SUPPLIED_GROUPS = new WeakMap<Triangulation, TriangulationProperties["group"]>();

/**
 * A property of a triangulation or a link, with any argument after a colon: `"homology:2"`. Its mathematics is loaded
 * on first use. One that does not apply is refused with the reason.
 */
export function compute<Name extends keyof TriangulationProperties>(
  triangulation: Triangulation,
  property: Name | `${Name}:${string}`,
  options?: Tracked,
): Promise<TriangulationProperties[Name]>;
export function compute<Name extends keyof LinkProperties>(
  link: Link,
  property: Name | `${Name}:${string}`,
  options?: Tracked,
): Promise<LinkProperties[Name]>;
export async function compute(
  subject: Triangulation | Link,
  property: string,
  options: Tracked = {},
): Promise<unknown> {
  const { progress } = checkOptions(options);
  checkText("The property", property);
  progress?.poll();
  if (property === "group" && subject instanceof Triangulation && SUPPLIED_GROUPS.has(subject))
    return structuredClone(SUPPLIED_GROUPS.get(subject));
  const answer =
    subject instanceof Link
      ? (await loadLinkProperty(property))(Link.unwrap(subject), progress)
      : (await loadProperty(property))(Triangulation.unwrap(subject), progress);
  // The engine keeps some answers with their subject.
  return typeof answer === "object" ? structuredClone(answer) : answer;
}

type LinkValues = {
  [Name in keyof typeof linkComputations]: ReturnType<
    Awaited<ReturnType<(typeof linkComputations)[Name]["load"]>>
  >;
};

/** @internal The type checker stops here if the catalogue gains a property that `properties.ts` lacks, or changes one. */
export type Agreement = [
  Agrees<TriangulationProperties, { [Name in ComputationName]: ValueOf<Name> }>,
  Agrees<LinkProperties, LinkValues>,
];
