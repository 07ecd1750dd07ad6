/** Bracketed lists of whole numbers, as TypeScript, Python and C++ write them. */
import { InputError } from "../../errors.ts";
import { quoted } from "../../words.ts";

export interface NestedList {
  /** What is called with the list, less any module: "Perm4" in `regina.Perm4(0, 1)`. Otherwise empty. */
  readonly name: string;
  readonly line: number;
  readonly items: (number | NestedList)[];
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const MAX_DEPTH = 8;

/** Keeps every line break, so lines keep their numbers. The prompts of a pasted Python session go too. */
export function withoutComments(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g, (comment) => comment.replace(/.+/g, " "))
    .replace(/^(?:>>>|\.\.\.)/gm, "");
}

/** Reads the list whose opening bracket is at `start`, and nothing after its end. */
export function readNestedList(code: string, start: number): NestedList {
  const tokens = /[\s,\\]+|(-?\d+)(?![\w.])|([a-z][\w.:<>]*)?[ \t]*([([{])|([)\]}])|[\w.]+|[^]/giy;
  tokens.lastIndex = start;
  let line = countLineBreaks(code.slice(0, start)) + 1;
  const open: { list: NestedList; closer: string }[] = [];
  for (let token = tokens.exec(code); token; token = tokens.exec(code)) {
    const [text, number, name = "", opener, closer] = token;
    const inner = open.at(-1);
    if (opener) {
      if (open.length === MAX_DEPTH)
        throw new InputError(`Line ${line}: the brackets are nested too deeply.`);
      const list = { name: name.replace(/^.*[.:]/, ""), line, items: [] };
      inner?.list.items.push(list);
      open.push({ list, closer: CLOSERS[opener] });
    } else if (number) inner?.list.items.push(Number(number));
    else if (closer && closer === inner?.closer) {
      open.pop();
      if (open.length === 0) return inner.list;
    } else if (/^[\s,\\]/.test(text)) line += countLineBreaks(text);
    else
      throw new InputError(
        `Line ${line}: expected a whole number or "${inner?.closer}", not ${quoted(text)}.`,
      );
  }
  throw new InputError(
    `The text is incomplete: the bracket on line ${open.at(-1)?.list.line} is never closed.`,
  );
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
