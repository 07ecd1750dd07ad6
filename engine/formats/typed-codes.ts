/** Reads what a person has typed or pasted into a field: a triangulation's signature, or the codes of links. */
import { InputError } from "../errors.ts";
import type { LinkDiagram } from "../link/diagram.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { looksLikeLinkCodes, readLinkCode, readLinkCodes } from "./link/codes.ts";
import { firstReading } from "./link/tokens.ts";
import { isCode, NOTATIONS, readCode } from "./list/codes.ts";
import { describeRival } from "./list/read.ts";

/** Without a dimension, it takes the likeliest in which the text can be read. It gives null for a link's code. */
export function readTypedSignature(
  signature: string,
  dimension: number | null,
): { triangulation: Triangulation; doubt: string | null } | null {
  const code = signature.trim();
  if (!code) throw new InputError("The signature is empty.");
  const [notation, rival] = dimension === null ? NOTATIONS.filter((one) => isCode(code, one)) : [dimension];
  if (!notation && looksLikeLinkCodes(code)) return null;
  return {
    triangulation: readCode(code, notation ?? 3),
    doubt: rival ? describeRival(notation, rival) : null,
  };
}

export interface TypedLinks {
  /** The label is empty where the text gives none. */
  readonly links: readonly { readonly label: string; readonly diagram: LinkDiagram }[];
  readonly notes: readonly string[];
}

/** Several lines are a list or a table, or else one code. One bad line refuses them all, since it can be corrected. */
export function readTypedLinks(text: string): TypedLinks {
  const notes = new Set<string>();
  const onNote = (note: string): unknown => notes.add(note);
  function asOneCode(): TypedLinks["links"] {
    notes.clear();
    return [{ label: "", diagram: readLinkCode(text, onNote) }];
  }
  function asList(): TypedLinks["links"] {
    return [...readLinkCodes(text, onNote).walk()].flatMap(({ packet: { label, content } }) =>
      content.type === "link" ? [{ label, diagram: content.read() }] : [],
    );
  }
  return {
    links: text.trim().includes("\n") ? firstReading(asList, asOneCode) : asOneCode(),
    notes: [...notes],
  };
}
