import { isKeyword } from "../../../workers/shared/python-names.ts";

/** A first suggestion for a packet's variable, from the first two words of its label. */
export function nameFor(label: string, taken: readonly string[]): string {
  const words = label
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z][a-z\d]*/g);
  const stem = words?.slice(0, 2).join("_") ?? "packet";
  const isFree = (name: string): boolean => name !== "root" && !isKeyword(name) && !taken.includes(name);
  let name = stem;
  for (let count = 2; !isFree(name); count++) name = `${stem}${count}`;
  return name;
}
