import { MAX_OUTPUT_CHARACTERS } from "../../engine/limits.ts";
import type { Stream } from "../../workers/python/messages.ts";

export interface Passage {
  /** A passage is what Python prints, what was typed at the console, what Facetry says, or a written file's name. */
  readonly kind: Stream | "input" | "note" | "file";
  readonly text: string;
  readonly file?: File;
}

/** A block is whole lines, unless it ends a passage. The browser lays out only the blocks that are in view. */
export interface OutputBlock extends Passage {
  /** The number rises along the transcript, and so identifies a block after earlier ones are dropped. */
  readonly number: number;
  readonly lines: number;
}

export interface Transcript {
  readonly blocks: readonly OutputBlock[];
  /** Whether the start was dropped, to keep within the limits. */
  readonly isCut: boolean;
}

export const EMPTY_TRANSCRIPT: Transcript = { blocks: [], isCut: false };

const BLOCK = /(?:[^\n]*\n){1,100}(?:[^\n]+$)?|[^]+/g;
/** The most blocks that are kept, since each is an element of the page. */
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
