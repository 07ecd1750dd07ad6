import { recordsOf } from "./operations.ts";
import { canBeTyped } from "./parameters.ts";

/** The edits whose parameters can all be typed, each with its word on the command line: "double-cover". */
export const typedEdits = recordsOf("edit")
  .filter(([, { parameters }]) => canBeTyped(parameters))
  .map(([name, record]) => ({
    name,
    record,
    word: name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  }));
