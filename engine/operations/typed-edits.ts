import { recordsOf } from "./operations.ts";
import { canBeTyped } from "./parameters.ts";

/** An edit's word on the command line: "double-cover". */
export function wordOf(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The edits whose parameters can all be typed. */
export const typedEdits = recordsOf("edit")
  .filter(([, { parameters }]) => canBeTyped(parameters))
  .map(([name, record]) => ({ name, record, word: wordOf(name) }));
