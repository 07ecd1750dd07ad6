import { MAX_OUTPUT_CHARACTERS } from "../../engine/limits.ts";
import type { Stream } from "../../workers/python/messages.ts";

export interface Passage {
  /** Besides what Python prints: what was typed at the console, and what Facetry says. */
  readonly kind: Stream | "input" | "note";
  readonly text: string;
}

export interface Transcript {
  readonly passages: readonly Passage[];
  /** Whether the start was dropped, to keep within the limit. */
  readonly isCut: boolean;
}

export const EMPTY_TRANSCRIPT: Transcript = { passages: [], isCut: false };

/** A program that keeps changing streams would otherwise make an element of every line. */
const MOST_PASSAGES = 2000;

export function extended({ passages, isCut }: Transcript, added: Passage): Transcript {
  const last = passages.at(-1);
  const runsOn = last?.kind === added.kind && (added.kind === "output" || added.kind === "error");
  const all = runsOn ? passages.with(-1, { ...last, text: last.text + added.text }) : [...passages, added];
  const kept: Passage[] = [];
  let room = MAX_OUTPUT_CHARACTERS;
  for (const { kind, text } of all.slice(-MOST_PASSAGES).reverse()) {
    if (room > 0) kept.push({ kind, text: text.slice(-room) });
    room -= text.length;
  }
  return { passages: kept.reverse(), isCut: isCut || room < 0 || all.length > MOST_PASSAGES };
}
