/** Bracketed lists of whole numbers, as TypeScript, Python and C++ write them. */
import { InputError } from "../../errors.ts";
import { quoted } from "../../words.ts";
import { faultOnLine, lineAt } from "./lines.ts";

export interface NestedList {
  /** What is called with the list, less any module: "Perm4" in `regina.Perm4(0, 1)`. Otherwise empty. */
  readonly name: string;
  readonly line: number;
  readonly items: (number | NestedList)[];
}

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
export const DEEPEST_BRACKET = 8;

/** Removes comments and the prompts of a pasted Python session. Every line break stays, so lines keep their numbers. */
export function withoutComments(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g, (comment) => comment.replace(/.+/g, " "))
    .replace(/^(?:>>>|\.\.\.)/gm, "");
}

/** Reads the list whose opening bracket is at `start`, and nothing after its end. */
export function readNestedList(code: string, start: number): { list: NestedList; end: number } {
  const tokens = /[\s,\\]+|(-?\d+)(?![\w.])|([a-z][\w.:<>]*)?[ \t]*([([{])|([)\]}])|[\w.]+|[^]/giy;
  tokens.lastIndex = start;
  let line = lineAt(code, start);
  const open: { list: NestedList; closer: string }[] = [];
  for (let token = tokens.exec(code); token; token = tokens.exec(code)) {
    const [text, number, name = "", opener, closer] = token;
    const inner = open.at(-1);
    if (opener) {
      if (open.length === DEEPEST_BRACKET) throw faultOnLine(line, "the brackets are nested too deeply.");
      const list = { name: name.replace(/^.*[.:]/, ""), line, items: [] };
      inner?.list.items.push(list);
      open.push({ list, closer: CLOSERS[opener] });
    } else if (number) inner?.list.items.push(Number(number));
    else if (closer && closer === inner?.closer) {
      open.pop();
      if (open.length === 0) return { list: inner.list, end: tokens.lastIndex };
    } else if (/^[\s,\\]/.test(text)) line += lineAt(text, text.length) - 1;
    else throw faultOnLine(line, `expected a whole number or "${inner?.closer}", not ${quoted(text)}.`);
  }
  throw new InputError(
    `The text is incomplete: the bracket on line ${open.at(-1)?.list.line} is never closed.`,
  );
}
