/** The bodies of `<link>` and `<spatiallink>`. A strand is written `^3` if it passes over crossing 3, and `_3` if under. */
import { FacetryError, InputError, resultOrRefusal } from "../../errors.ts";
import { checkLimit } from "../../limits.ts";
import {
  crossingOf,
  diagramFromWalks,
  isOver,
  NO_CROSSINGS,
  strandAt,
  walksOf,
  type LinkDiagram,
} from "../../link/diagram.ts";
import type { SpatialLink } from "../../link/spatial-link.ts";
import type { Point } from "../../maths/space.ts";
import type { LinkContent, StoredElement } from "../../packet/content.ts";
import { counted, quoted } from "../../words.ts";
import { childNamed, childrenNamed, parseFragment, type XmlElement } from "../xml/parse.ts";
import { escapeText } from "../xml/text.ts";

const LONGEST_LINK_PART = 20_000_000;

export function readLinkElement({ body }: StoredElement): LinkDiagram {
  const element = parseFragment(body);
  const signs = wordsIn(element, "crossings").map((word) => {
    if (word === "+" || word === "-") return word === "+" ? 1 : -1;
    throw new InputError(`The sign of a crossing is + or -, not ${quoted(word)}.`);
  });
  const strand = (word: string): number => {
    if (/^[_^]\d+$/.test(word) && Number(word.slice(1)) < signs.length)
      return strandAt(Number(word.slice(1)), word[0] === "^");
    throw new InputError(
      `${quoted(word)} is not a strand of a link with ${counted(signs.length, "crossing")}.`,
    );
  };
  // Each crossing lists its upper strand first.
  const next = wordsIn(element, "connections").map((word, at, words) => strand(words[at ^ 1] ?? word));
  if (next.length !== 2 * signs.length || new Set(next).size !== next.length)
    throw new InputError("The link's connections must lead to each strand exactly once.");
  const starts = wordsIn(element, "components").map((word) =>
    word === "(null)" ? NO_CROSSINGS : strand(word),
  );
  return diagramFromWalks(signs, walksOf({ signs, next, starts }));
}

function wordsIn(parent: XmlElement, name: string): string[] {
  const element = childNamed(parent, name);
  checkLimit(element?.text.length ?? 0, LONGEST_LINK_PART, `characters in the ${name} of a link`);
  const words = element?.text.match(/\S+/g) ?? [];
  const declared = element?.attributes.size;
  if (declared !== undefined && Number(declared) !== words.length)
    throw new InputError(`The link declares ${quoted(declared)} ${name}, but lists ${words.length}.`);
  return words;
}

/** The element of a link. A code that cannot be read is kept as a text packet. */
export function linkElement(content: LinkContent): StoredElement {
  const diagram = resultOrRefusal(content.read);
  if (!(diagram instanceof FacetryError)) return diagramElement(diagram);
  if (content.code === undefined) throw diagram;
  return { name: "textdata", attributes: {}, body: escapeText(`${content.code}\n\n${diagram.message}`) };
}

function diagramElement({ signs, next, starts }: LinkDiagram): StoredElement {
  const spell = (strand: number): string =>
    strand === NO_CROSSINGS ? "(null)" : `${isOver(strand) ? "^" : "_"}${crossingOf(strand)}`;
  const body = `
  <crossings size="${signs.length}"> ${signs.map((sign) => (sign > 0 ? "+" : "-")).join(" ")} </crossings>
  <connections> ${next.map((_, strand) => spell(next[strand ^ 1])).join(" ")} </connections>
  <components size="${starts.length}"> ${starts.map(spell).join(" ")} </components>
`;
  return { name: "link", attributes: {}, body };
}

export function readSpatialLinkElement({ attributes, body }: StoredElement): SpatialLink {
  const components = childrenNamed(parseFragment(body), "component").map((component, number) =>
    childrenNamed(component, "node").map(({ text }, node): Point => {
      const coordinates = text.trim().split(/\s+/, 4).map(readReal);
      if (coordinates.length === 3 && coordinates.every(Number.isFinite))
        return [coordinates[0], coordinates[1], coordinates[2]];
      throw new InputError(
        `Node ${node} of component ${number} must be three numbers, but is ${quoted(text.trim())}.`,
      );
    }),
  );
  const radius = readReal(attributes.radius?.trim() ?? "");
  return radius > 0 && Number.isFinite(radius) ? { components, radius } : { components };
}

/** Reads a decimal number, or a hexadecimal one as C writes it: `-0x1.8p+2` is −6. Anything else gives NaN. */
function readReal(word: string): number {
  const hexadecimal = /^([+-]?)0x([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i.exec(word);
  if (!hexadecimal) return word === "" ? NaN : Number(word);
  const [, sign, whole, fraction = "", exponent = "0"] = hexadecimal;
  return (parseInt(sign + whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
}

export function spatialLinkElement({ components, radius }: SpatialLink): StoredElement {
  const nodes = (points: readonly Point[]): string =>
    points.map((point) => `    <node> ${point.join(" ")} </node>\n`).join("");
  return {
    name: "spatiallink",
    attributes: radius === undefined ? {} : { radius: `${radius}` },
    body: `\n${components.map((points) => `  <component>\n${nodes(points)}  </component>\n`).join("")}`,
  };
}
