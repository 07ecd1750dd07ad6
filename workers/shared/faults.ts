import { counted } from "../../engine/words.ts";

/** The first of a file's faults, and how many more there are. */
export function describeFaults(name: string, faults: readonly string[]): string {
  const more = faults.length - 1;
  return `${name}, ${faults[0]}${more > 0 ? ` There ${more > 1 ? "are" : "is"} ${counted(more, "more fault")}.` : ""}`;
}
