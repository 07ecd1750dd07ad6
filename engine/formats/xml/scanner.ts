/**
 * Steps from tag to tag without building anything. A tree-building parser cannot report progress, be cancelled, notice
 * that a file was cut short, or keep up with a census; so this finds where elements are, and `parse.ts` reads the
 * ones that are needed.
 */
import { InputError } from "../../errors.ts";
import { checkLimit, MAX_ROW_CHARACTERS } from "../../limits.ts";
import { quoted } from "../../words.ts";
import { lineAt } from "../text/lines.ts";
import { decodeAttribute, type Attributes } from "./text.ts";

const MOST_ATTRIBUTES = 1000;
const DEEPEST_ELEMENT = 1000;
const ATTRIBUTE = String.raw`(?:\s+[^\s<>="'/]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))`;
const ATTRIBUTES_AND_CLOSE = new RegExp(String.raw`${ATTRIBUTE}{0,${MOST_ATTRIBUTES}}\s*/?>`, "y");
const TOO_MANY_ATTRIBUTES = new RegExp(`^${ATTRIBUTE}{${MOST_ATTRIBUTES + 1}}`);
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];
const [SPACE, BANG, SLASH, EQUALS, CLOSE, QUESTION] = Array.from(" !/=>?", (character) =>
  character.charCodeAt(0),
);

export function checkElementDepth(depth: number): void {
  checkLimit(depth, DEEPEST_ELEMENT, "nested XML elements");
}

export class XmlScanner {
  readonly text: string;
  /** The present tag: `<a>` opens, `</a>` closes, and `<a/>` does both. */
  opens = false;
  closes = false;
  start = 0;
  end = 0;
  #nameStart = 0;
  #nameEnd = 0;

  constructor(text: string) {
    this.text = text;
  }

  get name(): string {
    return this.text.slice(this.#nameStart, this.#nameEnd);
  }

  get hasAttributes(): boolean {
    return this.end - this.#nameEnd > 2;
  }

  /** Moves to the next tag, past text, comments and the like. Returns false if there is none. */
  next(): boolean {
    const { text } = this;
    for (;;) {
      this.start = text.indexOf("<", this.end);
      if (this.start < 0) return false;
      const first = text.charCodeAt(this.start + 1);
      if (first !== BANG && first !== QUESTION) break;
      this.#skipMarkup();
    }
    this.#readTag();
    return true;
  }

  /** Moves to the next tag inside an element that must still be closed, and refuses a text that ends first. */
  nextInside(): void {
    if (!this.next()) throw this.#incomplete();
  }

  /** The tag is known to be well formed, so the delimiters are enough to go by. */
  attributes(): Attributes {
    const { text } = this;
    const attributes: Record<string, string> = {};
    for (let at = this.#nameEnd; ;) {
      const start = at;
      while (at < this.end && text.charCodeAt(at) !== EQUALS) at++;
      if (at === this.end) return attributes;
      const name = text.slice(start, at).trim();
      while (text[at] !== '"' && text[at] !== "'") at++;
      const close = text.indexOf(text[at], at + 1);
      attributes[name] = decodeAttribute(text.slice(at + 1, close));
      at = close + 1;
    }
  }

  /** From an opening tag, moves to the tag that closes it. */
  skipElement(): void {
    if (this.closes) return;
    const open = [this.name];
    while (open.length > 0) {
      this.nextInside();
      if (!this.opens) this.checkCloses(open.pop()!);
      else if (!this.closes) checkElementDepth(open.push(this.name));
    }
  }

  checkCloses(name: string): void {
    if (this.#nameEnd - this.#nameStart !== name.length || !this.text.startsWith(name, this.#nameStart)) {
      throw this.malformed(`${quoted(`</${this.name}>`)} stands where ${quoted(`</${name}>`)} should`);
    }
  }

  malformed(cause: string): InputError {
    return new InputError(`The XML is damaged at line ${lineAt(this.text, this.start)}: ${cause}.`);
  }

  #readTag(): void {
    const { text } = this;
    this.opens = text.charCodeAt(this.start + 1) !== SLASH;
    let at = (this.#nameStart = this.start + (this.opens ? 1 : 2));
    let code = text.charCodeAt(at);
    while (code > SPACE && code !== CLOSE && code !== SLASH) code = text.charCodeAt(++at);
    this.#nameEnd = at;
    ATTRIBUTES_AND_CLOSE.lastIndex = at;
    if (at === this.#nameStart || (code !== CLOSE && !ATTRIBUTES_AND_CLOSE.test(text))) {
      if (TOO_MANY_ATTRIBUTES.test(text.slice(at)))
        checkLimit(Infinity, MOST_ATTRIBUTES, "attributes of one XML element");
      throw text.includes("<", this.start + 1)
        ? this.malformed("this is not a well-formed tag")
        : this.#incomplete();
    }
    this.end = code === CLOSE ? at + 1 : ATTRIBUTES_AND_CLOSE.lastIndex;
    checkLimit(this.end - this.start, MAX_ROW_CHARACTERS, "characters in one XML tag");
    this.closes = !this.opens || text.charCodeAt(this.end - 2) === SLASH;
  }

  #skipMarkup(): void {
    const { text, start } = this;
    const [opening, closing] = SKIPPED.find(([prefix]) => text.startsWith(prefix, start)) ?? ["<!", ">"];
    const found = text.indexOf(closing, start + opening.length);
    if (found < 0) throw this.#incomplete();
    this.end = found + closing.length;
    if (opening === "<!" && text.slice(start, this.end).includes("[")) {
      throw new InputError(
        "The file defines XML entities or elements of its own, which Facetry never expands.",
      );
    }
  }

  #incomplete(): InputError {
    return new InputError(
      `The file is incomplete: it breaks off at line ${lineAt(this.text, this.text.length)}.`,
    );
  }
}

/** Takes the elements with one of the given names out of a fragment. */
export function extractElements(fragment: string, ...names: string[]): { found: string; rest: string } {
  const scanner = new XmlScanner(fragment);
  let [found, rest, position] = ["", "", 0];
  while (scanner.next()) {
    const { start, name } = scanner;
    scanner.skipElement();
    if (!names.includes(name)) continue;
    found += fragment.slice(start, scanner.end);
    rest += fragment.slice(position, start);
    position = scanner.end;
  }
  return { found, rest: rest + fragment.slice(position) };
}
