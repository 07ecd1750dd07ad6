/** The words and brackets of a link's code. Every character is accounted for, or the code is refused with its place. */
import { InputError, LimitError, PreconditionError, type OnNote } from "../../errors.ts";
import { walksOf, type LinkDiagram } from "../../link/diagram.ts";
import { quoted } from "../../words.ts";
import { CLOSERS, DEEPEST_BRACKET } from "../text/nested-list.ts";

/** A word of a code, or a bracket with what it holds. */
export interface Token {
  /** The word, or the opening bracket. */
  readonly text: string;
  /** The character at which it starts, from 1. */
  readonly position: number;
  /** The spaces and punctuation before it. */
  readonly gap: string;
  /** The tokens inside a bracket. A word has none. */
  readonly items?: Token[];
}

export const MAX_CODE_LENGTH = 2_000_000;
const MAX_COMPONENTS = 10_000;

export function checkCodeLength(code: string): void {
  if (code.length > MAX_CODE_LENGTH)
    throw new LimitError("The code is past the limit of 2 million characters.");
}

export function checkComponentCount(count: number, noun = "components"): void {
  if (count > MAX_COMPONENTS) throw new LimitError(`The code is past the limit of 10,000 ${noun}.`);
}

/** A refusal that knows its place, so that a list can name the line. */
export class CodeFault extends InputError {
  readonly position: number;
  readonly reason: string;

  constructor(position: number, reason: string) {
    super(`Position ${position}: ${reason}`);
    this.position = position;
    this.reason = reason;
  }
}

export function faultAt({ position }: Pick<Token, "position">, reason: string): CodeFault {
  return new CodeFault(position, reason);
}

/** Matches a notation's name at the start of a code, as in `PD[…]`, `DT: …` or `GaussCode[…]`. */
export function namePattern(names: string): RegExp {
  return new RegExp(`^\\s*(${names})(Code)?(\\s*:|(?=[[({\\s]))`, "i");
}

/**
 * The tokens after the `name`, if the code has it, without brackets that enclose them all. A word ends at a space,
 * punctuation or a bracket, or sooner if it matches `shortWord`.
 */
export function tokensOf(code: string, name: RegExp, shortWord = /(?!)/): Token[] {
  checkCodeLength(code);
  const pattern = new RegExp(`([\\s,;|]*)([[\\](){}]|${shortWord.source}|[^\\s,;|[\\](){}]+)`, "gy");
  pattern.lastIndex = name.exec(code)?.[0].length ?? 0;
  const whole: Token[] = [];
  const open: Token[] = [];
  for (const { 1: gap, 2: text, index } of code.replace(/[−–]/g, "-").matchAll(pattern)) {
    const token = { text, gap, position: index + gap.length + 1, items: /[[({]/.test(text) ? [] : undefined };
    if (/[\])}]/.test(text)) checkCloses(token, open.pop());
    else (open.at(-1)?.items ?? whole).push(token);
    if (token.items && open.push(token) > DEEPEST_BRACKET)
      throw faultAt(token, "the brackets are nested too deeply.");
  }
  if (open.length > 0) throw faultAt(open.at(-1)!, "this bracket is never closed.");
  return unwrapped(whole);
}

function checkCloses(closer: Token, opener: Token | undefined): void {
  if (!opener) throw faultAt(closer, `${quoted(closer.text)} closes no bracket.`);
  if (CLOSERS[opener.text] !== closer.text)
    throw faultAt(closer, `expected ${quoted(CLOSERS[opener.text])}, not ${quoted(closer.text)}.`);
}

/** The tokens, without any brackets that enclose all of them. */
export function unwrapped(tokens: Token[]): Token[] {
  return tokens.length === 1 && tokens[0].items ? unwrapped(tokens[0].items) : tokens;
}

/** The words, however deep in brackets they are. */
export function wordsOf(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.items ? wordsOf(token.items) : [token]));
}

/**
 * The entries of each component. Components have a bracket each, or lie between bars or semicolons. KnotInfo writes
 * semicolons for commas, so by default they part components only if some entries have none between them.
 */
export function componentsOf(tokens: Token[], onNote?: OnNote, parting?: RegExp): Token[][] {
  const odd = tokens.find((token) => !token.items !== !tokens[0].items);
  if (odd) throw faultAt(odd, "either every component has its own brackets, or none has.");
  if (tokens[0]?.items) return tokens.map((token) => oneComponent(unwrapped(token.items!)));
  const cut = parting ?? semicolonRule(tokens);
  const components: Token[][] = [[]];
  tokens.forEach((token, at) => {
    if (at > 0 && cut.test(token.gap)) components.push([]);
    components.at(-1)!.push(token);
  });
  const marks = components.flatMap((entries) => entries.slice(1).map(({ gap }) => gap.includes(",") || !gap));
  if (marks.includes(true) && marks.includes(false))
    onNote?.("Spaces and commas were not taken to part components. For that, put each one in brackets.");
  return components;
}

function semicolonRule(tokens: readonly Token[]): RegExp {
  return tokens.slice(1).every(({ gap }) => /[;|]/.test(gap)) ? /\|/ : /[;|]/;
}

/** Refuses a mark that would part components where the code has room for just one. */
export function oneComponent(tokens: Token[]): Token[] {
  const cut = semicolonRule(tokens);
  const parted = tokens.slice(1).find(({ gap }) => cut.test(gap));
  if (parted) throw faultAt(parted, `${quoted(parted.gap.trim())} cannot come before this entry.`);
  return tokens;
}

export function integerOf(token: Token): number {
  if (/^[+-]?\d{1,15}$/.test(token.text)) return Number(token.text);
  throw faultAt(token, `${quoted(token.text)} is not a whole number.`);
}

/** The first reading that is not refused. If all are, the first one's refusal stands. */
export function firstReading<Value>(likeliest: () => Value, ...others: (() => Value)[]): Value {
  let refusal: InputError | undefined;
  for (const read of [likeliest, ...others]) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw refusal && error instanceof LimitError ? refusal : error;
      refusal ??= error;
    }
  }
  throw refusal;
}

/** The strands of a knot in order, for the codes that are written only for knots. */
export function knotWalk(diagram: LinkDiagram, code: string): number[] {
  if (diagram.starts.length !== 1)
    throw new PreconditionError(`Facetry writes ${code} only for a knot, which has one component.`);
  return walksOf(diagram)[0];
}
