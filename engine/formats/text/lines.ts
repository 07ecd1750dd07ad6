import { InputError } from "../../errors.ts";

export interface Line {
  /** The line's number, counted from 1. */
  readonly number: number;
  readonly text: string;
}

/** The lines of a text that are not blank, without the spaces at their ends. */
export function* trimmedLines(whole: string): Generator<Line> {
  let number = 0;
  for (const [, content] of whole.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const text = content.trim();
    number++;
    if (text) yield { number, text };
  }
}

/** The number of the line in which a position of a text lies. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function faultOnLine(line: number, reason: string): InputError {
  return new InputError(`Line ${line}: ${reason}`);
}
