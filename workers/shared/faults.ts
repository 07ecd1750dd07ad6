import { counted, uncapitalised } from "../../engine/words.ts";

/** What could not be read of a file, or a reader's note on what it could. */
export type Fault = string | { readonly note: string };

const MOST_NOTES = 3;

export function isLoss(fault: Fault): fault is string {
  return typeof fault === "string";
}

/** Describes a file's first fault and its first notes. The text is empty if it has none. */
export function describeFindings(name: string, faults: readonly Fault[]): string {
  const losses = faults.filter(isLoss);
  const notes = faults.flatMap((fault) => (isLoss(fault) ? [] : fault.note));
  const more = notes.length > MOST_NOTES ? [`(And ${counted(notes.length - MOST_NOTES, "more note")}.)`] : [];
  const noted = [...notes.slice(0, MOST_NOTES), ...more].join(" ");
  if (losses.length > 0) return `${describeFaults(name, losses)} ${noted}`.trimEnd();
  return noted && `${name}: ${uncapitalised(noted)}`;
}

/** The first of a file's faults, and how many more there are. */
export function describeFaults(name: string, faults: readonly string[]): string {
  const more = faults.length - 1;
  return `${name}, ${faults[0]}${more > 0 ? ` There ${more > 1 ? "are" : "is"} ${counted(more, "more fault")}.` : ""}`;
}
