import type { Filling } from "../../triangulation/triangulation.ts";

/** A packet keeps the decorated signature that it was read from in a tag, since the decorations refer to its labelling. */
export const DECORATED_TAG = "decorated: ";

export function taggedCode(tags: readonly string[]): string | null {
  return tags.find((tag) => tag.startsWith(DECORATED_TAG))?.slice(DECORATED_TAG.length) ?? null;
}

/**
 * The signature in a packet's tag, if it has a filling. On a plain triangulation, as older documents have it, that
 * filling is not applied.
 */
export function taggedFilling(tags: readonly string[]): string | null {
  const code = taggedCode(tags);
  const brackets = code?.indexOf("(") ?? -1;
  return brackets > 0 && /[1-9]/.test(code!.slice(brackets)) ? code : null;
}

/** A tag that only repeats its packet's label is not worth the room to show it. */
export function shownTags(label: string, tags: readonly string[] = []): string[] {
  return tags.filter((tag) => tag !== DECORATED_TAG + label);
}

export function spellFillings(fillings: readonly Filling[]): string {
  return fillings.map((filling) => `(${filling.join(",")})`).join("");
}

/** A packet's label and tags, with new fillings in the signature that it was read from. Its curves are still the same. */
export function refilled(
  { label, tags }: { readonly label: string; readonly tags: readonly string[] },
  fillings: readonly Filling[],
): { label: string; tags: readonly string[] } {
  const code = taggedCode(tags);
  if (code === null) return { label, tags };
  // Without brackets or an underscore, a signature would have no curves.
  const needsBrackets = fillings.flat().some(Boolean) || !/_\w/.test(code);
  const changed = code.split("(")[0].trimEnd() + (needsBrackets ? spellFillings(fillings) : "");
  return {
    label: label === code ? changed : label,
    tags: tags.map((tag) => (tag === DECORATED_TAG + code ? DECORATED_TAG + changed : tag)),
  };
}
