/** A graph is kept in a document as its .gr text, in what Regina sees as a text packet. */
import { refusalOf } from "../../errors.ts";
import type { GraphContent } from "../../packet/content.ts";
import { readGraph } from "./pace.ts";

/** The kind of PACE file that a text is, if any, by its first line that is not a comment. */
export function paceKind(text: string): "graph" | "decomposition" | null {
  const firstLine = /^[ \t]*([^c#\s].*)/m.exec(text)?.[1] ?? "";
  return /^p\s+tw\b/.test(firstLine) ? "graph" : /^s\s+td\b/.test(firstLine) ? "decomposition" : null;
}

/** Notes that only begin like a graph stay text, where they can still be edited. */
export function isGraph(text: string): boolean {
  return paceKind(text) === "graph" && refusalOf(() => readGraph(text)) === null;
}

export function graphContent(text: string): GraphContent {
  return { type: "graph", text, read: () => readGraph(text) };
}
