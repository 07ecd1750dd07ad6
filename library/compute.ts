import { checkFunction, checkOptions, checkText } from "../engine/checks.ts";
import { fillingWarning, findProperty, loadProperty } from "../engine/operations/properties.ts";
import type { Tracked } from "./common.ts";
import { Link } from "./link.ts";
import type { LinkProperties, TriangulationProperties } from "./operation-types.ts";
import { Triangulation } from "./triangulation.ts";

export type SolutionType = TriangulationProperties["solutionType"];

export interface ComputeOptions extends Tracked {
  /** This function hears why the answer is null, or what else its reader should know, such as that it is in doubt. */
  readonly onNote?: (note: string) => void;
}

/** @internal The groups that `withGroup` was given are kept from the engine, so that no other answer rests on one. */
export const SUPPLIED_GROUPS = new WeakMap<Triangulation, TriangulationProperties["group"]>();

/**
 * Computes a property of a triangulation or a link, with any argument after a colon: `"homology:2"`. Its mathematics is
 * loaded on first use. A property that does not apply is refused with the reason.
 */
export function compute<Name extends keyof TriangulationProperties>(
  triangulation: Triangulation,
  property: Name | `${Name}:${string}`,
  options?: ComputeOptions,
): Promise<TriangulationProperties[Name]>;
export function compute<Name extends keyof LinkProperties>(
  link: Link,
  property: Name | `${Name}:${string}`,
  options?: ComputeOptions,
): Promise<LinkProperties[Name]>;
export async function compute(
  subject: Triangulation | Link,
  property: string,
  options: ComputeOptions = {},
): Promise<unknown> {
  const { progress, onNote } = checkOptions(options, "onNote");
  if (onNote !== undefined) checkFunction("onNote", onNote);
  checkText("The property", property);
  progress?.poll();
  if (property === "group" && subject instanceof Triangulation && SUPPLIED_GROUPS.has(subject))
    return structuredClone(SUPPLIED_GROUPS.get(subject));
  const [owner, own] =
    subject instanceof Link
      ? (["link", Link.unwrap(subject)] as const)
      : (["triangulation", Triangulation.unwrap(subject)] as const);
  const { value, remark } = (await loadProperty(owner, property))(own, progress);
  for (const note of [remark, fillingWarning(findProperty(owner, property), own)]) if (note) onNote?.(note);
  // The engine keeps some answers with their subject.
  return typeof value === "object" ? structuredClone(value) : value;
}
