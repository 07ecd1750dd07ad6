import { MAX_OUTPUT_CHARACTERS } from "../../engine/limits.ts";
import type { Stream } from "../../workers/python/messages.ts";

export interface Passage {
  /** Besides what Python prints: what was typed at the console, what Facetry says, and the name of a file written. */
  readonly kind: Stream | "input" | "note" | "file";
  readonly text: string;
  readonly file?: File;
}

/** Whole lines, but for the last block of a passage. The browser lays out only the blocks that are in view. */
export interface Block extends Passage {
  /** Rises along the transcript. */
  readonly number: number;
  readonly lines: number;
}

export interface Transcript {
  readonly blocks: readonly Block[];
  /** Whether the start was dropped, to keep within the limits. */
  readonly isCut: boolean;
}

export const EMPTY_TRANSCRIPT: Transcript = { blocks: [], isCut: false };

const BLOCK = /(?:[^\n]*\n){1,100}(?:[^\n]+$)?|[^]+/g;
const MOST_BLOCKS = 1000;

export function extended({ blocks, isCut }: Transcript, { text, ...rest }: Passage): Transcript {
  const { kind } = rest;
  const all = [...blocks];
  let number = (all.at(-1)?.number ?? -1) + 1;
  const isPrinted = kind === "output" || kind === "error";
  const continued = isPrinted && all.at(-1)?.kind === kind ? all.pop() : undefined;
  if (continued) number = continued.number;
  const whole = (continued?.text ?? "") + text;
  for (const part of isPrinted ? (whole.match(BLOCK) ?? []) : [whole])
    all.push({
      ...rest,
      text: part.slice(-MAX_OUTPUT_CHARACTERS),
      number: number++,
      lines: part.trimEnd().split("\n").length,
    });
  let room = MAX_OUTPUT_CHARACTERS;
  const dropped = all.findLastIndex(
    (block, at) => (room -= block.text.length) < 0 || all.length - at > MOST_BLOCKS,
  );
  return {
    blocks: all.slice(dropped + 1),
    isCut: isCut || dropped >= 0 || whole.length > MAX_OUTPUT_CHARACTERS,
  };
}
