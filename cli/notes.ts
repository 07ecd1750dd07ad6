import { reportNote } from "./output.ts";

/** Prints each kind of note on a run's rows once, at the first row that has it. */
export function notesOnce(): (place: string, text: string) => void {
  const kinds = new Set<string>();
  return (place, text) => {
    // Notes that differ only in a number, such as that of an edge, are of one kind.
    const kind = text.replace(/(?<=\s)\d[\d,]*/g, "");
    if (kinds.has(kind)) return;
    kinds.add(kind);
    reportNote(`${place}: ${text}`);
  };
}
