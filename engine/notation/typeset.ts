/**
 * A formula as plain data, which a worker can send to the page. It is built once from a mathematical value, and is then
 * spelled for Regina, as text or as TeX here, or drawn by the page's `Maths`. Nothing reads a spelling back.
 */
import { subscript, superscript } from "../words.ts";

/** A string is the same in every medium. A negative number gets a true minus sign on a screen. */
export type Typeset =
  | string
  | number
  | bigint
  | readonly Typeset[]
  | { readonly variable: string }
  | { readonly sub: Typeset }
  | { readonly sup: Typeset }
  | { readonly matrix: readonly [Typeset, Typeset, Typeset, Typeset] }
  | Spellings;

/** Something that the media spell differently. A medium without a spelling of its own takes the one that is shown. */
export interface Spellings {
  readonly shown: Typeset;
  readonly regina?: Typeset;
  readonly text?: Typeset;
  readonly tex?: Typeset;
}

/** How one medium writes each kind of formula, given its parts already written. */
export interface Medium<Written> {
  readonly spelling: keyof Spellings;
  readonly minus: string;
  join(parts: (Written | string)[]): Written;
  variable(name: string): Written;
  sub(script: Written | string): Written;
  sup(script: Written | string): Written;
  /** The four entries come row by row. */
  matrix(entries: (Written | string)[]): Written;
}

export function write<Written>(value: Typeset, medium: Medium<Written>): Written | string {
  if (typeof value === "string") return value;
  if (typeof value !== "object") return value < 0 ? medium.minus + -value : `${value}`;
  if ("length" in value) return medium.join(value.map((part) => write(part, medium)));
  if ("shown" in value) return write(value[medium.spelling] ?? value.shown, medium);
  if ("variable" in value) return medium.variable(value.variable);
  if ("sub" in value) return medium.sub(write(value.sub, medium));
  if ("sup" in value) return medium.sup(write(value.sup, medium));
  return medium.matrix(value.matrix.map((entry) => write(entry, medium)));
}

const REGINA: Medium<string> = {
  spelling: "regina",
  minus: "-",
  join: (parts) => parts.join(""),
  variable: (name) => name,
  sub: (script) => script,
  sup: (script) => script,
  matrix: ([a, b, c, d]) => `[ ${a},${b} | ${c},${d} ]`,
};

const TEXT: Medium<string> = { ...REGINA, spelling: "text", minus: "−", sub: subscript, sup: superscript };

const TEX: Medium<string> = {
  ...REGINA,
  spelling: "tex",
  sub: (script) => `_{${script}}`,
  sup: (script) => `^{${script}}`,
  matrix: ([a, b, c, d]) =>
    String.raw`\left[\begin{smallmatrix} ${a} & ${b} \\ ${c} & ${d} \end{smallmatrix}\right]`,
};

/** Regina's spelling, in ASCII, where scripts stay on the line: "S3/Q8". */
export function asRegina(value: Typeset): string {
  return write(value, REGINA);
}

/** Unicode text, for labels, tables and the clipboard: "S³/Q₈". Only the digits of a script leave the line. */
export function asText(value: Typeset): string {
  return write(value, TEXT);
}

/** TeX for mathematics mode, with amsmath and amssymb. */
export function asTex(value: Typeset): string {
  return write(value, TEX);
}

/** The items, with a separator between each two. */
export function separated(items: readonly Typeset[], separator: Typeset): Typeset[] {
  const parts: Typeset[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(separator);
    parts.push(item);
  }
  return parts;
}
