/** Respells an element of Regina 7 as the `<packet typeid>` of Regina 6 and earlier: the reverse of `upgrade`. */
import { resultOrRefusal } from "../../errors.ts";
import type { StoredElement, TriangulationContent } from "../../packet/content.ts";
import type { PacketContent } from "../../packet/packet.ts";
import { parseFragment } from "../xml/parse.ts";
import { XmlScanner } from "../xml/scanner.ts";
import { escapeText, spellAttributes, without, type Attributes } from "../xml/text.ts";
import { ENCODING } from "./list-element.ts";
import { olderSpelling } from "./older-generation.ts";
import { toImagePack } from "./permutation-codes.ts";
import { simplexElements } from "./triangulation-element.ts";
import { elementOf } from "./write.ts";

/** The coordinate systems without vertex pieces, and how many of those a simplex has. */
const REDUCED = {
  surfaces: { coordinates: ["1", "10", "101", "110"], vertexPieces: 4 },
  hypersurfaces: { coordinates: ["1"], vertexPieces: 5 },
};

export function olderPacket(typeid: number, type: string, body: string): StoredElement {
  return { name: "packet", attributes: { type, typeid: `${typeid}` }, body };
}

/** What the older generation has no spelling for stays as it is. */
export function olderElement(content: PacketContent): StoredElement {
  if (content.type === "triangulation") return triangulation(content);
  const element = elementOf(content);
  const { name, attributes, body } = element;
  const wrapped = (tag: string, own: Attributes = {}): string =>
    `\n  <${tag}${spellAttributes(own)}>${escapeText(parseFragment(body).text)}</${tag}>\n`;
  switch (name) {
    case "container":
      return olderPacket(1, "Container", body);
    case "textdata":
      return olderPacket(2, "Text", wrapped("text"));
    case "snappeadata":
      return olderPacket(16, "SnapPea Triangulation", wrapped("snappea"));
    case "attachment":
      return olderPacket(10, "PDF", wrapped("pdf", attributes));
    case "link":
      return olderPacket(17, "Link", body);
    case "surfaces":
      return olderPacket(6, "Normal Surface List", surfaceList(element, REDUCED.surfaces));
    case "hypersurfaces":
      return olderPacket(13, "Normal Hypersurface List", surfaceList(element, REDUCED.hypersurfaces));
    case "angles":
      return olderPacket(
        9,
        "Angle Structure List",
        `\n  <angleparams${spellAttributes(without(attributes, "tri"))}/>${body}`,
      );
    case "filterplain":
    case "filterprop":
    case "filtercomb":
      return olderPacket(8, "Surface Filter", filter(element));
    default:
      return element;
  }
}

function triangulation(content: TriangulationContent): StoredElement {
  const { dimension } = content;
  const [typeid, list, count, simplex] = olderSpelling(dimension);
  const body = resultOrRefusal(() => {
    const value = content.read();
    return `\n<${list} ${count}="${value.size}">${simplexElements(value, simplex, toImagePack)}</${list}>\n`;
  });
  if (typeof body === "string") return olderPacket(typeid, `${dimension}-Manifold Triangulation`, body);
  if (content.stored) return content.stored;
  throw body;
}

/** Before Regina 7 a vector was in the list's own coordinates, and did not name an encoding. */
function surfaceList({ attributes, body }: StoredElement, reduced: typeof REDUCED.surfaces): string {
  const { type, algorithm = "0", coords = "" } = attributes;
  const parts = [`\n  <params${spellAttributes({ ...(type && { type }), algorithm, flavourid: coords })}/>`];
  const scanner = new XmlScanner(body);
  let position = 0;
  while (scanner.next()) {
    const { name, start, end, opens, closes } = scanner;
    const own = opens && name.endsWith("surface") ? scanner.attributes() : {};
    if (!own.enc) continue;
    const vectorEnd = closes ? end : body.indexOf("<", end);
    const block = Number(own.enc) & ENCODING.blockSize;
    const dropped =
      reduced.coordinates.includes(coords) && Number(own.enc) & ENCODING.triangles ? reduced.vertexPieces : 0;
    const len = `${(Number(own.len) / block) * (block - dropped)}`;
    parts.push(
      body.slice(position, start),
      `<${name}${spellAttributes({ ...without(own, "enc"), len })}${closes ? "/" : ""}>`,
      withoutFirstOfEachBlock(body.slice(end, vectorEnd), block, dropped),
    );
    position = vectorEnd;
  }
  return parts.join("") + body.slice(position);
}

/** A vector is written as pairs of a position and a value. */
function withoutFirstOfEachBlock(vector: string, block: number, dropped: number): string {
  return vector.replace(/(\d+)\s+(\S+)\s*/g, (_, position: string, value: string) => {
    const [simplex, piece] = [Math.floor(Number(position) / block), Number(position) % block];
    return piece < dropped ? "" : `${simplex * (block - dropped) + piece - dropped} ${value} `;
  });
}

function filter({ name, attributes }: StoredElement): string {
  const [typeid, type, details] =
    name === "filtercomb"
      ? [2, "Combination filter", `<op${spellAttributes({ type: attributes.op ?? "and" })}/>`]
      : name === "filterprop"
        ? [1, "Filter by basic properties", filterProperties(attributes)]
        : [0, "Default filter", ""];
  return `\n  <filter type="${type}" typeid="${typeid}">${details}</filter>\n`;
}

function filterProperties(attributes: Attributes): string {
  const euler = attributes.euler
    ? `<euler> ${escapeText(attributes.euler.replaceAll(",", " "))} </euler>`
    : "";
  const flags = ["orbl", "compact", "realbdry"].filter((flag) => flag in attributes);
  return euler + flags.map((flag) => `<${flag}${spellAttributes({ value: attributes[flag] })}/>`).join("");
}
