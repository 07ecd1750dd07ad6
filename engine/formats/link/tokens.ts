import { InputError, PreconditionError } from "../../errors.ts";
import { walksOf, type LinkDiagram } from "../../link/diagram.ts";
import { quoted } from "../../words.ts";

/** A word of a code, and the character at which it starts, from 1. */
export interface Token {
  readonly text: string;
  readonly position: number;
}

/** Spaces, commas and brackets only separate. A name in front, as in `PD[X[…]]` or `DT:`, is passed over. */
export function tokensOf(code: string): Token[] {
  const bare = code
    .replace(/^\s*(PD|DT|Gauss)(Code)?\s*(:|(?=[[({\s]))|X(?=\s*[[(])/gi, (name) => " ".repeat(name.length))
    .replace(/[−–]/g, "-");
  return Array.from(bare.matchAll(/[^\s,;[\](){}]+/g), ({ 0: text, index }) => ({
    text,
    position: index + 1,
  }));
}

export function faultAt({ position }: Pick<Token, "position">, cause: string): InputError {
  return new InputError(`Position ${position}: ${cause}`);
}

export function integerOf(token: Token): number {
  if (/^[+-]?\d{1,15}$/.test(token.text)) return Number(token.text);
  throw faultAt(token, `${quoted(token.text)} is not a whole number.`);
}

/** The strands of a knot in order, for the codes that cannot describe other links. */
export function knotWalk(diagram: LinkDiagram, code: string): number[] {
  if (diagram.starts.length !== 1) throw new PreconditionError(`Only a knot has ${code}.`);
  return walksOf(diagram)[0];
}
