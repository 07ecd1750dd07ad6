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

/** XML 1.0 has no way to write these, and Regina would refuse the whole file. */
// oxlint-disable-next-line no-control-regex
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

/** Decodes character references and XML's five entities, in one pass. No other entity is ever expanded. */
export function decodeReferences(text: string): string {
  if (!text.includes("&")) return text;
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
  return /[&\t\r\n]/.test(value) ? decodeReferences(value.replace(/\r\n|[\t\r\n]/g, " ")) : value;
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character]).replace(UNWRITABLE, "\ufffd");
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\r\n\t]/g, (character) => ESCAPES[character]).replace(UNWRITABLE, "\ufffd");
}

/** With a space before each. */
export function spellAttributes(attributes: Attributes): string {
  let spelled = "";
  for (const name in attributes) spelled += ` ${name}="${escapeAttribute(attributes[name])}"`;
  return spelled;
}

export function without(attributes: Attributes, ...names: string[]): Attributes {
  const rest: Record<string, string> = {};
  for (const name in attributes) if (!names.includes(name)) rest[name] = attributes[name];
  return rest;
}
