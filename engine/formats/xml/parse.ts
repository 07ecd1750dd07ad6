import { XMLParser } from "fast-xml-parser";
import { InputError, messageOf } from "../../errors.ts";
import { decodeAttribute, decodeReferences, type Attributes } from "./text.ts";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  /** The characters before the first child, which is all that Regina reads of an element's text. */
  readonly text: string;
  readonly children: readonly XmlElement[];
}

/** The parser's ordered form: one key for the node's name, and one for its attributes. */
type ParsedNode = Record<string, unknown>;
const [ATTRIBUTES, TEXT, CDATA] = [":@", "#text", "#cdata"];

// By default the parser trims text and turns "007" into 7, and it leaves numeric references as they are.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  ignorePiTags: true,
  cdataPropName: CDATA,
});

/** Parses the inside of an element that the scanner has found to be well formed. */
export function parseFragment(fragment: string): XmlElement {
  // The parser takes text a character at a time, which is slow for an attachment.
  if (!fragment.includes("<"))
    return { name: "fragment", attributes: {}, children: [], text: charactersOf({ [TEXT]: fragment })! };
  try {
    const [wrapper] = parser.parse(`<fragment>${fragment}</fragment>`) as ParsedNode[];
    return toElement(wrapper);
  } catch (error) {
    throw new InputError(`The XML cannot be read: ${messageOf(error)}.`);
  }
}

export function childNamed(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child) => child.name === name);
}

function toElement(node: ParsedNode): XmlElement {
  const name = Object.keys(node).find((key) => key !== ATTRIBUTES)!;
  const children: XmlElement[] = [];
  let text = "";
  for (const child of node[name] as ParsedNode[]) {
    const characters = charactersOf(child);
    if (characters === null) children.push(toElement(child));
    else if (children.length === 0) text += characters;
  }
  const raw = Object.entries((node[ATTRIBUTES] ?? {}) as Attributes);
  return {
    name,
    text,
    children,
    attributes: Object.fromEntries(raw.map(([key, value]) => [key, decodeAttribute(value)])),
  };
}

function charactersOf(node: ParsedNode): string | null {
  const lines = (text: unknown): string => (text as string).replace(/\r\n?/g, "\n");
  if (TEXT in node) return decodeReferences(lines(node[TEXT]));
  return CDATA in node ? lines((node[CDATA] as ParsedNode[])[0]?.[TEXT] ?? "") : null;
}
