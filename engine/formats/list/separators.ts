export const DELIMITERS = { tab: "\t", semicolon: ";", comma: ",", bar: "|" } as const;

/** `first-space` and `last-space` make two cells of a line whose label has spaces in it. */
export const SEPARATORS = [
  "json",
  "tab",
  "semicolon",
  "comma",
  "bar",
  "spaces",
  "first-space",
  "last-space",
] as const;
export type Separator = (typeof SEPARATORS)[number];
