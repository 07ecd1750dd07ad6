import { checkXmlParts } from "../../limits.ts";
import { checkElementDepth, XmlScanner } from "./scanner.ts";
import { decodeReferences, withPlainLineEnds, type Attributes } from "./text.ts";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  /** The characters before the first child, which is all that Regina reads of an element's text. */
  readonly text: string;
  readonly children: readonly XmlElement[];
}

const NO_ATTRIBUTES: Attributes = {};
const NO_CHILDREN: readonly XmlElement[] = [];
const MARKUP = /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|<![^>]*>/gs;

/** Parses the inside of an element that the scanner has found to be well formed. */
export function parseFragment(fragment: string): XmlElement {
  const scanner = new XmlScanner(fragment);
  let parts = 0;
  const count = (more: number): void => checkXmlParts((parts += more));

  function readInside(name: string, attributes: Attributes, depth: number): XmlElement {
    checkElementDepth(depth);
    count(1 + Object.keys(attributes).length);
    if (scanner.closes) return { name, attributes, text: "", children: NO_CHILDREN };
    const start = scanner.end;
    let isAtTag = scanner.next();
    const text = charactersOf(fragment.slice(start, isAtTag ? scanner.start : undefined), count);
    const children: XmlElement[] = [];
    for (; isAtTag && scanner.opens; isAtTag = scanner.next())
      children.push(
        readInside(scanner.name, scanner.hasAttributes ? scanner.attributes() : NO_ATTRIBUTES, depth + 1),
      );
    return { name, attributes, text, children: children.length > 0 ? children : NO_CHILDREN };
  }
  return readInside("fragment", NO_ATTRIBUTES, 0);
}

export function childNamed(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child) => child.name === name);
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

/** What the text between two tags stands for. */
function charactersOf(written: string, count: (parts: number) => void): string {
  const text = withPlainLineEnds(written);
  if (!text.includes("<")) return decodeReferences(text);
  let [characters, position] = ["", 0];
  for (const { 0: markup, 1: literal = "", index } of text.matchAll(MARKUP)) {
    count(1);
    characters += decodeReferences(text.slice(position, index)) + literal;
    position = index + markup.length;
  }
  return characters + decodeReferences(text.slice(position));
}
