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
