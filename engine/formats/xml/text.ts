import { checkLimit, MAX_ROW_CHARACTERS } from "../../limits.ts";

export type Attributes = Readonly<Record<string, string>>;

const NAMED: Attributes = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const ESCAPES: Attributes = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\n": "&#10;",
  "\t": "&#9;",
};

/** XML 1.0 has no way to write these characters, and Regina would refuse the whole file. */
// oxlint-disable-next-line no-control-regex
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

const PART_LENGTH = 1 << 20;

/** A replacement holds all its matches at once, so a long text is taken in parts. None is cut inside a reference. */
function inParts(text: string, change: (part: string) => string): string {
  if (text.length <= PART_LENGTH) return change(text);
  const cut = /[&\r<>"\t]|(?<!\r)\n|$/g;
  let changed = "";
  for (let start = 0, end; start < text.length; start = end) {
    cut.lastIndex = Math.min(text.length, start + PART_LENGTH);
    end = cut.exec(text)!.index;
    changed += change(text.slice(start, end));
  }
  return changed;
}

export function withPlainLineEnds(text: string): string {
  return text.includes("\r") ? inParts(text, (part) => part.split(/\r\n?/).join("\n")) : text;
}

/** Decodes character references and XML's five entities, in one pass. No other entity is ever expanded. */
export function decodeReferences(text: string): string {
  return text.includes("&") ? inParts(text, decodePart) : text;
}

function decodePart(text: string): string {
  return text.replace(
    /&(?:#x([\da-fA-F]+)|#(\d+)|(amp|lt|gt|quot|apos));/g,
    (whole, hex?: string, decimal?: string, name?: string) => {
      if (name) return NAMED[name];
      const code = hex ? parseInt(hex, 16) : Number(decimal);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

/** A line end or tab that is written as it is in an attribute stands for a space. */
export function decodeAttribute(value: string): string {
  return /[&\t\r\n]/.test(value)
    ? inParts(value, (part) => decodePart(part.split(/\r\n|[\t\r\n]/).join(" ")))
    : value;
}

export function escapeText(text: string): string {
  return escaped(text, /[&<>\r]/g);
}

function escaped(text: string, special: RegExp): string {
  return inParts(text, (part) =>
    part.replace(special, (character) => ESCAPES[character]).replace(UNWRITABLE, "\ufffd"),
  );
}

/** Spells attributes for a tag, with a space before each. */
export function spellAttributes(attributes: Attributes): string {
  let spelled = "";
  for (const name in attributes) spelled += ` ${name}="${escaped(attributes[name], /[&<>"\r\n\t]/g)}"`;
  // The reader also counts the brackets and the name, which is short in any tag that an edit can lengthen.
  checkLimit(spelled.length + 20, MAX_ROW_CHARACTERS, "characters in one XML tag");
  return spelled;
}

export function without(attributes: Attributes, ...names: string[]): Attributes {
  const rest: Record<string, string> = {};
  for (const name in attributes) if (!names.includes(name)) rest[name] = attributes[name];
  return rest;
}
