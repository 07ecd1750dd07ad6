import { readGluingList } from "../../engine/formats/triangulation/gluing-list.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export function readGluings(code: string): { triangulation: Triangulation; notes: string[] } {
  const notes: string[] = [];
  return { triangulation: readGluingList(code, (note) => notes.push(note)), notes };
}
