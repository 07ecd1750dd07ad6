import { InputError } from "../errors.ts";
import { normalised, type Integer } from "../maths/integer.ts";
import { quoted } from "../words.ts";
import type { SurfaceProperties } from "./properties.ts";

/** This says which of true and false a filter lets through, spelled as in a Regina file. */
export type Allowed = "TF" | "T-" | "-F" | "--";

export interface PropertyFilter {
  readonly kind: "properties";
  /** The Euler characteristics that are let through. An empty list lets any through. */
  readonly euler: readonly Integer[];
  readonly orientable: Allowed;
  readonly compact: Allowed;
  readonly realBoundary: Allowed;
}

/** In a document, the parts of a combination are the filters among its packet's children. */
export type SurfaceFilter =
  PropertyFilter | { readonly kind: "and" | "or"; readonly parts: readonly SurfaceFilter[] };

export const EVERY_SURFACE: PropertyFilter = {
  kind: "properties",
  euler: [],
  orientable: "TF",
  compact: "TF",
  realBoundary: "TF",
};

/** As in Regina, a surface passes any test of a property that it does not have. */
export function accepts(filter: SurfaceFilter, surface: SurfaceProperties): boolean {
  if (filter.kind !== "properties") {
    const passes = (part: SurfaceFilter): boolean => accepts(part, surface);
    return filter.kind === "and" ? filter.parts.every(passes) : filter.parts.some(passes);
  }
  const allows = (property: "orientable" | "compact" | "realBoundary"): boolean =>
    surface[property] === null || filter[property].includes(surface[property] ? "T" : "F");
  const eulerFits =
    surface.euler === null || filter.euler.length === 0 || filter.euler.includes(surface.euler);
  return eulerFits && allows("orientable") && allows("compact") && allows("realBoundary");
}

/** Reads integers with commas or spaces between them. */
export function readEulers(text: string): Integer[] {
  const values = (text.replaceAll("−", "-").match(/[^\s,]+/g) ?? []).map((word) => {
    if (!/^[+-]?\d+$/.test(word))
      throw new InputError(`An Euler characteristic is an integer, not ${quoted(word)}.`);
    return normalised(BigInt(word));
  });
  return [...new Set(values)];
}
