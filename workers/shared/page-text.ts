/** What the writers of pictures for a paper share. */
import type { Spot } from "./geometry.ts";

/** The text of LaTeX's `article` is 345 by 550 points. This leaves room for an indent and a caption. */
export const PAGE: Spot = [325, 490];

/** The most paths in a picture without a warning. With its usual memory, pdfLaTeX holds somewhat more. */
const MOST_PATHS = 20_000;

/** The comment, if one is needed, that goes above a TikZ picture of so many paths. */
export function memoryWarning(paths: number): string[] {
  return paths > MOST_PATHS ? ["% This may pass the memory of pdfLaTeX. If so, use LuaLaTeX."] : [];
}

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

const TEX_NAMES: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

/** The text with nothing left in it that TeX would take for a command. */
export function texText(text: string): string {
  return oneLine(text).replace(/[\\^~<>|#$%&_{}]/g, (mark) =>
    mark in TEX_NAMES ? `\\${TEX_NAMES[mark]}{}` : `\\${mark}`,
  );
}
