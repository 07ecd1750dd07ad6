/** Gives " Did you mean …?" if a name is one slip away from what was typed, and otherwise "". */
export function suggestion(typed: string, names: Iterable<string>): string {
  const slips = new Set(withSlips(typed));
  const near = [...names].filter((name) => withSlips(name).some((slip) => slips.has(slip)));
  return near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
}

/** Two words share one of these shortened forms if a letter is missing, added, wrong or out of place. */
function withSlips(text: string): string[] {
  const word = text.toLowerCase().slice(0, 100);
  return [word, ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1))];
}
